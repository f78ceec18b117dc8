// From what the bundled modules ask for to the files and packages that must be copied.

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, isAbsolute, resolve } from "node:path";
import { UsageError } from "@njia/cli";
import { specifiersIn } from "./compiler.js";
import { foldersFrom, isWithin } from "./manifest.js";
import {
  type Found,
  filesBelow,
  filesMatching,
  isFolder,
  isPrivate,
  isTooWide,
  sourceOfCompiled,
} from "./own-files.js";
import { findPackage } from "./packages.js";
import { unknownAt } from "./path-pattern.js";
import type { Project } from "./project.js";
import { NEEDS_COMPILING, SCRIPT, SourceFile } from "./source-file.js";
import { ANY, isMeta } from "./static-value.js";
import { type Need, type Role, Survey } from "./survey.js";
import { literalIn } from "./syntax.js";
import type { Tracer } from "./tracer.js";
import { DOUBTS, type Site, textsAround, type Warning, warningAt } from "./warnings.js";

const LOADABLE = new RegExp(`${SCRIPT.source}|\\.(?:json|node)$`);

/** A doubt that `--copy` may answer. */
type Open = { readonly site: Site; readonly kind: "path" | "meta" | "module" | "wide"; readonly folder: string };

/** What `require` would load for a path. */
export function completed(path: string): string | undefined {
  try {
    return createRequire(path).resolve(path);
  } catch {
    return undefined;
  }
}

function moduleAt(path: string): string | undefined {
  return completed(path) ?? sourceOfCompiled(path);
}

function packageFor(specifier: string, importer: string): string | undefined {
  const name = /^(?:@[^/]*\/)?[^./][^/]*/.exec(specifier)?.[0];
  return name && findPackage(name, dirname(importer));
}

export class Needs {
  /** The author's files that are copied as they are. */
  readonly files: Set<string> = new Set();
  readonly folders: Set<string> = new Set();
  /** The author's modules that run from their copies, each with what asked for it. */
  readonly modules: Map<string, Site | undefined> = new Map();
  readonly packages: Set<string> = new Set();
  /** The modules and packages that are loaded into the program's own thread. Bundling them too would make two. */
  readonly shared: Set<string> = new Set();
  /** Whether a module gives its `import.meta` to a library as a setting, which may look for `package.json` from there. */
  lendsPlace = false;
  readonly #project: Project;
  readonly #warnings: Warning[] = [];
  readonly #leftOut: Map<string, Site | undefined> = new Map();
  /** The paths that `--copy` has named, a package's too. */
  readonly #stated: string[] = [];
  #loadsUnknown = false;
  readonly #open: Map<Warning, Open> = new Map();
  /** How often the build was in doubt, also where the same warning stood already. */
  #doubts = 0;

  constructor(project: Project) {
    this.#project = project;
  }

  addPackage(folder: string | undefined, isShared: boolean): void {
    if (folder) this.packages.add(folder);
    if (folder && isShared) this.shared.add(folder);
  }

  /** A file that something loads or starts. */
  addModule(path: string, isShared: boolean, site?: Site): void {
    const folder = this.#project.packageOf(path);
    if (folder) return void this.addPackage(folder, isShared);
    if (!this.#mayCopy(path, site)) return;
    if (SCRIPT.test(path)) this.modules.set(path, this.modules.get(path) ?? site);
    else this.files.add(path);
    if (isShared && path !== this.#project.entry) this.shared.add(path);
  }

  /** A word of `--copy`: a path, or else a package. */
  addStated(word: string, cwd: string): void {
    const { out, entry } = this.#project;
    const path = resolve(realpathSync(cwd), word);
    const root = this.#project.rootOf(path);
    const folder = existsSync(path) ? this.#project.installedAt(path) : findPackage(word, dirname(entry));
    this.#stated.push(folder ? realpathSync(folder) : path);
    if (folder) return void this.addPackage(realpathSync(folder), true);
    const refuse = (reason: string): never => {
      throw new UsageError(`cannot copy '${word}': ${reason}`, { code: "invalid_value" });
    };
    if (!existsSync(path)) refuse("there is no such file, folder or package");
    if (isWithin(path, root) || !isWithin(root, path))
      refuse("it must lie inside the project, or inside a package beside it");
    if (isFolder(path))
      this.#addFound(
        filesBelow(path, root, (inner) => inner === out),
        "data",
      );
    else this.files.add(path);
  }

  async addSurvey(survey: Survey, isBundled: boolean, tracer: Tracer | undefined): Promise<void> {
    const { file, needs, doubts } = survey;
    const isShared = isBundled || this.shared.has(file.path);
    const before = this.#doubts;
    for (const need of needs) this.#addNeed(need, file, isBundled, isShared);
    for (const { node, kind } of doubts)
      if (kind !== "identity") this.#doubt({ file, node }, kind);
      else if (isBundled) this.warn({ file, node }, DOUBTS.identity());
    this.lendsPlace ||= doubts.some(({ node }) => isMeta(node, file) && file.parentOf(node)?.type === "Property");
    this.#loadsUnknown ||= doubts.some(({ kind }) => kind === "module");

    const named = await tracer?.namedBy(file.path);
    const plain = new Set(specifiersIn(file).map(literalIn));
    for (const specifier of named?.specifiers ?? []) {
      const isKnown =
        isAbsolute(specifier) ||
        plain.has(specifier) ||
        plain.has(specifier.replace(/js$/, "ts")) ||
        isBuiltin(specifier);
      // The bundler and the survey have seen to the paths that are imported.
      if (!isKnown && !needs.some(({ role }) => role === "import" && specifier.startsWith(".")))
        this.#addSpecifier(specifier, file);
    }
    // The tracer cannot tell a path that was meant from one that merely exists, so it is only asked to fill a gap.
    for (const path of this.#doubts > before ? (named?.files ?? []) : []) {
      const isPlain =
        isWithin(this.#project.rootOf(file.path), path) && !/(?:^|\/)\./.test(this.#project.placeOf(path));
      if (isPlain && path !== file.path && !NEEDS_COMPILING.test(path)) this.files.add(path);
    }
  }

  /**
   * Where the program loads what cannot be known, any copied script may be that. Elsewhere a script may be a template, so
   * it is a module only if it imports a file that is not copied. What else it needs counts if a package may load it.
   */
  loadCopiedScripts(mayPackageLoad: () => boolean): void {
    const templates = [...this.files]
      .filter((path) => /package\.json/.test(basename(path)))
      .map((path) => dirname(path));
    const readsOutside = ({ target }: Need): boolean =>
      isAbsolute(target) && !foldersFrom(target).some((folder) => this.folders.has(folder));
    for (const path of this.files) {
      if (!SCRIPT.test(path) || NEEDS_COMPILING.test(path) || this.shared.has(path)) continue;
      const isTemplate = templates.some((folder) => folder !== this.#project.root && isWithin(folder, path));
      const { file, needs = [] } = (!this.#loadsUnknown && !isTemplate && surveyOnDisk(path)) || {};
      if (this.#loadsUnknown || (needs.some(readsOutside) && mayPackageLoad())) this.addModule(path, true);
      for (const specifier of file ? specifiersIn(file).map((node) => literalIn(node) ?? "") : []) {
        const target = specifier.startsWith(".") ? moduleAt(resolve(dirname(path), specifier)) : undefined;
        const folder = isBuiltin(specifier) ? undefined : packageFor(specifier, path);
        if (specifier.startsWith("#") || (target && !this.files.has(target))) this.addModule(path, true);
        else if (folder && mayPackageLoad()) this.addPackage(folder, true);
      }
    }
  }

  /** Last of all, since the code may yet name what a folder's copy has left out. */
  finalWarnings(): Warning[] {
    for (const [path, site] of this.#leftOut)
      if (![this.files, this.folders, this.modules].some((known) => known.has(path)))
        this.warn(site, DOUBTS.leftOut(this.#project.wayTo(path)));
    const answered = [...this.#open].filter(([, open]) => this.#isAnswered(open)).map(([warning]) => warning);
    return this.#warnings.filter((warning) => !answered.includes(warning));
  }

  warn(site: Site | undefined, message: string): Warning {
    this.#doubts++;
    const warning = site
      ? warningAt(site, message, this.#project)
      : { file: this.#project.wayTo(this.#project.entry), line: 1, message };
    const known = this.#warnings.find((other) => JSON.stringify(other) === JSON.stringify(warning));
    if (!known) this.#warnings.push(warning);
    return known ?? warning;
  }

  /** Warns, unless `--copy` turns out to have answered that. `folder` holds what the code could mean. */
  #doubt(site: Site, kind: Open["kind"], folder: string = this.#project.rootOf(site.file.path)): void {
    this.#open.set(this.warn(site, DOUBTS[kind](this.#project.wayTo(folder))), { site, kind, folder });
  }

  /** Whether `--copy` has named something that the code could mean, and nothing that the code spells out is left behind. */
  #isAnswered({ site, kind, folder }: Open): boolean {
    const project = this.#project;
    const copied = [...this.files, ...this.modules.keys()];
    const copiedIn = (path: string): string[] => copied.filter((file) => isWithin(path, file));
    const answers = (path: string): boolean => {
      // Such a file has had a warning of its own, which is why it is named.
      if (this.#leftOut.has(path) || isPrivate(project.wayTo(path))) return false;
      if (this.packages.has(path)) return kind === "module" || (isWithin(folder, path) && !project.installedAt(path));
      return isWithin(folder, path) && (kind !== "module" || copiedIn(path).some((file) => LOADABLE.test(file)));
    };
    if (!this.#stated.some(answers)) return false;
    const isLeftBehind = (path: string): boolean =>
      existsSync(path) && !isTooWide(path, site.file.path, project) && copiedIn(path).length === 0;
    const bases = [folder, dirname(site.file.path)];
    const spelled = textsAround(site).flatMap((text) => bases.map((base) => resolve(base, `./${text}`)));
    return !spelled.some(isLeftBehind);
  }

  #addSpecifier(specifier: string, file: SourceFile): void {
    if (!specifier.startsWith(".")) return void this.addPackage(packageFor(specifier, file.path), false);
    const found = moduleAt(resolve(dirname(file.path), specifier));
    if (found) this.addModule(found, false);
  }

  #addNeed({ node, target, role }: Need, file: SourceFile, isBundled: boolean, isShared: boolean): void {
    const project = this.#project;
    const site = { file, node };
    const isInTable = isBundled && role === "import" && !file.isSloppy;
    const joins = isShared && (role === "require" || role === "import");
    if (!isAbsolute(target)) return void this.addPackage(findPackage(target, dirname(file.path)), joins);
    const installed = project.installedAt(target);
    if (installed && existsSync(installed)) return void this.addPackage(realpathSync(installed), joins);

    if (target.includes(ANY) || (role === "data" && unknownAt(target) >= 0)) {
      const found = filesMatching(target, file.path, project);
      if (!found) this.#loadsUnknown ||= joins;
      if (!found)
        this.#doubt(site, role === "data" ? "path" : "module", dirname(`${target.slice(0, unknownAt(target))}.`));
      else if (isPrivate(project.wayTo(target)))
        this.warn(site, DOUBTS.private(project.wayTo(found.folders[0] ?? target)));
      else if (found.files.length === 0) this.warn(site, DOUBTS.missing(project.wayTo(target).replaceAll(ANY, "*")));
      else if (!isInTable) this.#addFound(found, role, site, joins);
      return;
    }
    const path =
      (role === "require" && completed(target)) ||
      [target, sourceOfCompiled(target) ?? target].find(existsSync) ||
      (role === "script" && completed(target));
    if (!path) this.warn(site, DOUBTS.missing(project.wayTo(target)));
    else if (isInTable || (isBundled && role === "script" && path === project.entry)) return;
    else if (isFolder(path)) this.#addFolder(resolve(path), site);
    else if (role !== "data" || (SCRIPT.test(path) && (path !== target || !NEEDS_COMPILING.test(path)))) {
      this.addModule(path, joins, site);
      if (!isBundled && NEEDS_COMPILING.test(target)) this.warn(site, DOUBTS.uncompiled(project.wayTo(path)));
    } else if (this.#mayCopy(path, site)) this.files.add(path);
  }

  #addFolder(path: string, site: Site): void {
    const project = this.#project;
    const root = project.rootOf(site.file.path);
    if (isWithin(root, path) && isTooWide(path, site.file.path, project)) this.#doubt(site, "wide", path);
    else if (this.#mayCopy(path, site))
      this.#addFound(
        filesBelow(path, root, (inner) => inner === project.out),
        "data",
        site,
      );
  }

  #addFound({ files, folders, leftOut }: Found, role: Role, site?: Site, isShared = false): void {
    if (site && folders[0] && !this.#mayCopy(folders[0], site)) return;
    for (const path of files) {
      if (role === "data") this.files.add(path);
      else this.addModule(path, isShared, site);
    }
    for (const folder of folders) this.folders.add(folder);
    for (const path of leftOut) if (!this.#leftOut.has(path)) this.#leftOut.set(path, site);
  }

  #mayCopy(path: string, site: Site | undefined): boolean {
    const project = this.#project;
    const forms = [path, realpathSync(path)];
    // Code reads only in its own package, but may import the TypeScript of another.
    const root = project.rootOf(site && !NEEDS_COMPILING.test(path) ? site.file.path : path);
    if (this.files.has(path)) return true;
    if (forms.some((form) => !isWithin(root, form))) this.warn(site, DOUBTS.outside(project.wayTo(path)));
    else if (forms.some((form) => isPrivate(project.wayTo(form)))) this.warn(site, DOUBTS.private(project.wayTo(path)));
    else return !isWithin(project.out, path) || project.out === project.root;
    return false;
  }
}

/** The survey of a module that is copied; `undefined` if it is none that can be read. */
export function surveyOnDisk(path: string): Survey | undefined {
  try {
    return new Survey(new SourceFile(path, readFileSync(path, "utf8")));
  } catch {
    return undefined;
  }
}
