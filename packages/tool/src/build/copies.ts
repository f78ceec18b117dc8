// The copies that go with a bundle: which there are, and where each stands.

import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { type Compiler, specifiersIn } from "./compiler.js";
import { isWithin, manifestIn, scopeOf, wayTo } from "./manifest.js";
import type { Findings } from "./modules-plugin.js";
import { Needs, surveyOnDisk } from "./needs.js";
import { compiledName, isFolder, isPrivate } from "./own-files.js";
import { filesOfPackage, findPackage, layOut, packageName, withDependencies } from "./packages.js";
import type { Project } from "./project.js";
import { NEEDS_COMPILING, SCRIPT } from "./source-file.js";
import { literalIn } from "./syntax.js";
import type { Tracer } from "./tracer.js";
import { DOUBTS, type Warning } from "./warnings.js";

/** A file to copy, a text to write, or an empty folder. */
export type Content = { readonly from: string } | { readonly text: string } | undefined;

/** A file of the author's, or a package. */
export interface Copied {
  readonly kind: "file" | "package";
  readonly name: string;
  readonly bytes: number;
}

export interface Copies {
  /** By their ways from the root of the copy. */
  readonly contents: ReadonlyMap<string, Content>;
  /** The places of the modules and packages that are loaded from there instead of being bundled, by their paths. */
  readonly places: ReadonlyMap<string, string>;
  readonly copied: readonly Copied[];
  readonly warnings: readonly Warning[];
}

export const NO_COPIES: Copies = { contents: new Map(), places: new Map(), copied: [], warnings: [] };

export interface CopySettings {
  readonly project: Project;
  readonly compiler: Compiler;
  readonly tracer: Tracer | undefined;
  readonly cwd: string;
  /** The words of `--copy`. */
  readonly stated: readonly string[];
  readonly external: readonly string[];
}

export function bytesOf(content: Content): number {
  return !content ? 0 : "text" in content ? Buffer.byteLength(content.text) : statSync(content.from).size;
}

/** A path such as `${name}.json` fits whatever lies in a package's root, keys included. Data there must be spelled out. */
function isNamedBy(path: string, modules: readonly string[], root: string | undefined): boolean {
  const isSpelledOut = (module: string): boolean => readFileSync(module, "utf8").includes(parse(path).name);
  return dirname(path) !== root || SCRIPT.test(path) || modules.some(isSpelledOut);
}

/** Adds what the copied modules need in turn, until they need nothing new. It gives the files of packages that were named. */
async function followModules(
  needs: Needs,
  obstacles: readonly string[],
  { project, tracer, external }: CopySettings,
): Promise<Set<string>> {
  const loadsUnknown = (path: string): unknown => surveyOnDisk(path)?.doubts.some(({ kind }) => kind === "module");
  let mayPackageLoad: boolean | undefined;
  const named: Set<string> = new Set();
  const surveyed: Set<string> = new Set();
  for (let size = -1; size < needs.modules.size + needs.shared.size; ) {
    size = needs.modules.size + needs.shared.size;
    for (const [path, site] of needs.modules) {
      const survey = surveyed.has(`${needs.shared.has(path)} ${path}`) ? undefined : surveyOnDisk(path);
      surveyed.add(`${needs.shared.has(path)} ${path}`);
      if (!survey) continue;
      await needs.addSurvey(survey, false, tracer);
      const importsMore = specifiersIn(survey.file).some((node) => !literalIn(node)?.startsWith("node:"));
      if (!tracer && importsMore) needs.warn(site, DOUBTS.untraced(project.wayTo(path)));
    }
    needs.loadCopiedScripts(() => {
      mayPackageLoad ??= external.length > 0 || obstacles.some(loadsUnknown);
      return mayPackageLoad;
    });
    for (const isShared of [true, false]) {
      const modules = [...needs.modules.keys()].filter((path) => needs.shared.has(path) === isShared);
      const traced = await tracer?.filesNeededBy(isShared ? [...modules, ...obstacles] : modules);
      for (const [path, { isLoaded, by }] of traced ?? []) {
        const folder = project.packageOf(path);
        if (folder && isNamedBy(path, by, folder)) named.add(path);
        // What a package finds in the project, such as its config file, is the business of the user's run.
        // A module that asks for its own file is listed as one of its parents.
        const parents = by.filter((parent) => parent !== path);
        const isAsked = folder !== undefined || parents.some((parent) => needs.modules.has(parent));
        if (isLoaded && isAsked && parents.length > 0)
          needs.addModule(path, isShared, needs.modules.get(parents[0] ?? ""));
      }
    }
  }
  return named;
}

/**
 * Node reads a module by the `package.json` above it, and libraries look there for the program's name and version. The
 * rest of that file is not the build's to publish.
 */
function manifestAbove(path: string, project: Project): [string, Content] {
  const nearest = scopeOf(path);
  const { name, version, description, bin, type, imports } = (nearest && manifestIn(nearest)) || {};
  const isOwn = nearest && isWithin(project.rootOf(path), nearest);
  const kept = isOwn ? { name, version, description, bin, type, imports } : { type, imports };
  return [project.placeOf(join(isOwn ? nearest : project.root, "package.json")), { text: `${JSON.stringify(kept)}\n` }];
}

async function ownContents(needs: Needs, { project, compiler }: CopySettings): Promise<Map<string, Content>> {
  const contents: Map<string, Content> = new Map();
  for (const path of needs.modules.keys()) {
    // A script that cannot be read as one, such as a template, is copied as it is.
    const text = await compiler
      .forCopying(path)
      .catch((error) => (NEEDS_COMPILING.test(path) ? Promise.reject(error) : undefined));
    const isSame = text === undefined || text === readFileSync(path, "utf8");
    contents.set(project.placeOf(compiledName(path)), isSame ? { from: path } : { text });
  }
  for (const from of needs.files) contents.set(project.placeOf(from), { from });
  return contents;
}

export async function planCopies(findings: Findings, settings: CopySettings): Promise<Copies> {
  const { project, tracer, external } = settings;
  const needs = new Needs(project);
  for (const word of settings.stated) needs.addStated(word, settings.cwd);
  for (const path of findings.obstacles) needs.addModule(path, true);
  for (const survey of findings.surveys.values()) await needs.addSurvey(survey, true, tracer);
  const named = await followModules(needs, [...findings.obstacles], settings);
  const warnings = needs.finalWarnings();

  const home = dirname(project.entry);
  const leftOut = new Set(external.map((name) => findPackage(name, home)));
  const packages = [...needs.packages].filter(
    (folder) => (!leftOut.has(folder) && !isWithin(folder, project.root)) || packageName(folder) === "njia",
  );
  const layout = [...layOut(packages, home)].filter(([, folder]) => !leftOut.has(folder));
  const shared = withDependencies(packages.filter((folder) => needs.shared.has(folder)));

  // The bundler has read these, and no tracer yet.
  const linked = [...findings.linked].filter((path) => shared.has(project.packageOf(path) ?? ""));
  for (const path of linked) named.add(path);
  for (const [path, { by }] of (await tracer?.filesNeededBy(linked)) ?? [])
    if (isNamedBy(path, by, project.packageOf(path))) named.add(path);

  const own = await ownContents(needs, settings);
  const copied: Copied[] = Array.from(own, ([name, content]) => ({ kind: "file", name, bytes: bytesOf(content) }));
  const contents: Map<string, Content> = new Map([
    ...Array.from(needs.folders, (folder): [string, Content] => [project.placeOf(folder), undefined]),
    ...(layout.length > 0 || needs.lendsPlace ? [manifestAbove(join(project.root, "file"), project)] : []),
    ...Array.from(needs.modules.keys(), (path) => manifestAbove(path, project)),
    ...own,
  ]);
  for (const [place, folder] of layout) {
    const isKept = (path: string): boolean =>
      project.packageOf(path) === folder &&
      !isPrivate(wayTo(folder, path)) &&
      isWithin(folder, realpathSync(path)) &&
      !isFolder(path);
    const files = [...new Set([...(await filesOfPackage(folder, project.out)), ...[...named].filter(isKept)])];
    for (const from of files) contents.set(`${place}/${wayTo(folder, from)}`, { from });
    copied.push({
      kind: "package",
      name: packageName(folder),
      bytes: files.reduce((sum, from) => sum + bytesOf({ from }), 0),
    });
  }
  // A path such as `${__dirname}/../a` needs the module's own folder, and npm packs no empty one.
  for (const { file, needs: asked } of contents.size > 0 ? findings.surveys.values() : []) {
    const way = `${project.placeOf(dirname(file.path))}/`;
    const isMissing =
      way !== "/" &&
      !way.startsWith("..") &&
      ![...contents].some(([known, content]) => content && known.startsWith(way));
    if (asked.length > 0 && isMissing) contents.set(`${way}folder.keep`, { text: "" });
  }
  const places = new Map([
    ...[...needs.shared]
      .filter((path) => !needs.packages.has(path))
      .map((path) => [path, project.placeOf(compiledName(path))] as const),
    ...layout.toReversed().flatMap(([place, folder]) => (shared.has(folder) ? [[folder, place] as const] : [])),
  ]);
  return {
    contents,
    places,
    copied: copied.sort((a, b) => (a.kind + a.name < b.kind + b.name ? -1 : 1)),
    warnings,
  };
}
