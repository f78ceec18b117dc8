// Looks at each module on its way into the bundle: what it needs is noted, and what it asks of its place is rewritten.

import { existsSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import type { Plugin } from "rolldown";
import { obstacleIn } from "./locations.js";
import { wayTo } from "./manifest.js";
import { compiledName, filesMatching, sourceOfCompiled } from "./own-files.js";
import { isLinked, packageName } from "./packages.js";
import { isNjia, type Project } from "./project.js";
import { sloppyModule } from "./sloppy-module.js";
import { NEEDS_COMPILING, SCRIPT, SourceFile } from "./source-file.js";
import { ANY } from "./static-value.js";
import { type Need, Survey } from "./survey.js";
import { type Edit, type Node, replaced } from "./syntax.js";
import { RUNTIME } from "./wrapper.js";

/** What the bundler has met so far. */
export interface Findings {
  /** Those of the author's modules, by their paths. */
  readonly surveys: Map<string, Survey>;
  /** Modules that cannot be bundled. */
  readonly obstacles: Set<string>;
  /** The modules of packages that are linked, not installed. They are needed, whether or not npm would publish them. */
  readonly linked: Set<string>;
}

/** The modules that an `import()` of a computed path may mean, as an object of imports that the bundler can follow. */
function importTable({ target }: Need, { path }: SourceFile, project: Project): string {
  const exact = [target, sourceOfCompiled(target) ?? target].filter(existsSync).slice(0, 1);
  const files = target.includes(ANY) ? (filesMatching(target, path, project)?.files ?? []) : exact;
  const entries = files
    .filter((file) => (SCRIPT.test(file) || file.endsWith(".json")) && !/\.(?:d|test|spec)\.\w+$/.test(file))
    .flatMap((file) => [...new Set([file, compiledName(file)])].map((name) => [wayTo(dirname(path), name), file]))
    .map(([key, file]) => `${JSON.stringify(key)}: () => import(${JSON.stringify(file)})`);
  return `{ ${entries.join(", ")} }`;
}

function editsFor({ file, locations, needs, selves }: Survey, project: Project): Edit[] {
  const place = `${RUNTIME}.at(${JSON.stringify(project.placeOf(file.path))})`;
  const instead = (node: Node, text: string): Edit => {
    const key = file.parentOf(node)?.shorthand ? `${node.name}: ` : "";
    return { start: node.start, end: node.end, text: key + text };
  };
  const around = (node: Node, before: string, after: string): Edit[] => [
    { start: node.start, end: node.start, text: before },
    { start: node.end, end: node.end, text: after },
  ];
  const through = (name: string, node: Node): Edit[] => around(node, `${RUNTIME}.${name}(`, ")");
  const isEntry = file.path === project.entry;
  // `{ name }` and `export { name }` have no room for a call.
  const isSpelledOut = (node: Node): boolean => !file.parentOf(node)?.shorthand && file.parentOf(node)?.local !== node;
  // A function that is given the entry's `import.meta` may compare it with what Node was started with.
  const metaFor = (node: Node): string =>
    isEntry && file.parentOf(node)?.arguments?.includes(node) ? "mainMeta" : "meta";
  const startsTypeScript = ({ node, target, role }: Need): boolean =>
    role === "script" && NEEDS_COMPILING.test(target) && !(isEntry && selves.includes(node));
  return [
    ...locations.metas.map((node) => instead(node, `${place}.${metaFor(node)}`)),
    ...locations.names.map((node) => instead(node, `${place}.meta.${node.name.slice(2)}`)),
    ...locations.requires.map((node) => instead(node, `${place}.require`)),
    ...locations.probes.map((node) => instead(node, "undefined")),
    ...locations.imports.map((node) => {
      const need = needs.find((known) => known.node === node && isAbsolute(known.target));
      const text = `${place}.importing(${need && !file.isSloppy ? importTable(need, file, project) : "{}"})`;
      return { start: node.start, end: node.start + "import".length, text };
    }),
    // A direct `eval` must stay one, to see the variables around it.
    ...locations.evaluators.flatMap(({ callee, arguments: [text] }) =>
      callee.name === "eval" && text
        ? around(text, `${place}.withImports(`, ")")
        : around(callee, `(${place}.natively((`, ")))"),
    ),
    // The entry's own file is the one that Node was started with.
    ...(isEntry ? selves.filter(isSpelledOut).flatMap((node) => through("asLauncher", node)) : []),
    ...needs
      .filter((need) => startsTypeScript(need) && isSpelledOut(need.node))
      .flatMap(({ node }) => through("asCompiled", node)),
  ];
}

/** `forced` names the packages that are bundled whatever they do. */
export function modulesPlugin(project: Project, findings: Findings, forced: readonly string[]): Plugin {
  return {
    name: "modules",
    load: {
      filter: { id: { include: /\.\w+$/, exclude: /^\0|\.(?:[cm]?[jt]s|[jt]sx|json)$/ } },
      handler(path) {
        if (!path.endsWith(".node") && !project.packageOf(path)) return undefined;
        findings.obstacles.add(path);
        return { code: "module.exports = {};", moduleType: "js" };
      },
    },
    transform: {
      filter: { id: { include: /\.(?:[cm]?[jt]s|[jt]sx)$|[\\/][^.\\/]+$/, exclude: /^\0/ } },
      handler(code, path) {
        const folder = project.packageOf(path);
        if (folder && isNjia(folder)) return undefined;
        const file = new SourceFile(path, code);
        const survey = folder ? undefined : new Survey(file);
        if (folder && isLinked(folder)) findings.linked.add(path);
        if (survey) findings.surveys.set(path, survey);
        if (folder && !forced.includes(packageName(folder)) && obstacleIn(file)) findings.obstacles.add(path);
        const edits = survey ? editsFor(survey, project) : [];
        const changed = file.isSloppy
          ? sloppyModule(file, edits, project.wayTo(path))
          : edits.length > 0 && replaced(code, edits);
        // Node ignores `sideEffects` in package.json. Only a package from a registry is taken at its word.
        return {
          ...(changed && { code: changed, map: null }),
          moduleSideEffects: project.installedAt(path) ? null : true,
        };
      },
    },
  };
}
