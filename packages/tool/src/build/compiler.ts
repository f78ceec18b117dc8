// A module that is copied is run by Node, which knows neither TypeScript nor the paths of a tsconfig.json.

import { readFileSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { build } from "rolldown";
import { transformSync } from "rolldown/utils";
import { requiredBy } from "./locations.js";
import { compiledName } from "./own-files.js";
import type { Project } from "./project.js";
import { NEEDS_COMPILING, SourceFile } from "./source-file.js";
import { type Edit, literalIn, type Node, replaced } from "./syntax.js";

/** Node's own conditions, to which the bundler adds `import` or `require`. */
export const RESOLVE = { conditionNames: ["node", "node-addons", "module-sync", "default"] };

/** The texts that name what a module imports or requires. */
export function specifiersIn(file: SourceFile): Node[] {
  return file.nodes.flatMap((node) => {
    const isRequire = node.name === "require" && !file.declares("require") && requiredBy(node, file) !== undefined;
    const text = isRequire ? file.parentOf(node)?.arguments[0] : node.importKind !== "type" && node.source;
    return text && literalIn(text) !== undefined ? [text] : [];
  });
}

/** The files that the bundler would take for these specifiers. It resolves only within a build, so an empty one is made. */
async function resolved(specifiers: readonly string[], importer: string): Promise<(string | undefined)[]> {
  let files: (string | undefined)[] = [];
  await build({
    input: "\0empty",
    platform: "node",
    write: false,
    resolve: RESOLVE,
    logLevel: "silent",
    plugins: {
      name: "resolver",
      resolveId: (id) => (id === "\0empty" ? id : undefined),
      async load() {
        const found = await Promise.all(specifiers.map((one) => this.resolve(one, importer).catch(() => undefined)));
        files = found.map((one) => (one && isAbsolute(one.id) ? one.id : undefined));
        return "";
      },
    },
  });
  return files;
}

export class Compiler {
  readonly #project: Project;
  readonly #imports: Map<string, Promise<{ node: Node; target: string }[]>> = new Map();

  constructor(project: Project) {
    this.#project = project;
  }

  /** A module as JavaScript that finds the author's others by their real paths, for the tracer to follow. */
  forTracing(path: string): Promise<string> {
    return this.#compile(path, (target) => target);
  }

  /** The same, for its place among the copies. */
  forCopying(path: string): Promise<string> {
    const placeOf = (file: string): string => `/${this.#project.placeOf(compiledName(file))}`;
    return this.#compile(path, (target) => {
      const way = posix.relative(posix.dirname(placeOf(path)), placeOf(target));
      return way.startsWith("../") ? way : `./${way}`;
    });
  }

  async #compile(path: string, specifierFor: (target: string) => string): Promise<string> {
    const source = readFileSync(path, "utf8");
    const imports = this.#imports.get(path) ?? this.#ownImportsOf(new SourceFile(path, source));
    this.#imports.set(path, imports);
    const edits = (await imports).map(
      ({ node, target }): Edit => ({ ...node, text: JSON.stringify(specifierFor(target)) }),
    );
    const code = replaced(source, edits);
    if (!NEEDS_COMPILING.test(path)) return code;
    const result = transformSync(path, code, { target: "es2023" });
    if (result.errors[0]) throw result.errors[0];
    return result.code;
  }

  /** The imports that Node may not find as they are written. */
  async #ownImportsOf(file: SourceFile): Promise<{ node: Node; target: string }[]> {
    const nodes = specifiersIn(file).filter((node) => !literalIn(node)?.startsWith("node:"));
    const targets =
      nodes.length > 0
        ? await resolved(
            nodes.map((node) => literalIn(node) ?? ""),
            file.path,
          )
        : [];
    return nodes.flatMap((node, at) => {
      const target = targets[at];
      const isOwn = target && !this.#project.packageOf(target) && !this.#project.installedAt(target);
      return isOwn && [file.path, target].some((path) => NEEDS_COMPILING.test(path)) ? [{ node, target }] : [];
    });
  }
}
