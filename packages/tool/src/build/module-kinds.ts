import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { PluginContext } from "rolldown";
import { identifiersBoundBy, SCRIPT, SourceFile } from "./source-file.js";
import type { Node } from "./syntax.js";

interface Facts {
  readonly awaits: boolean;
  readonly imports: readonly string[];
  readonly names: readonly string[];
  /** The specifiers after `export * from`. */
  readonly stars: readonly string[];
}

function namesExportedBy({ exported, specifiers = [], declaration }: Node): string[] {
  const declared: Node[] = (declaration?.declarations ?? [declaration ?? {}]).flatMap(({ id }: Node) =>
    identifiersBoundBy(id),
  );
  return [exported ?? [], specifiers.map((one: Node) => one.exported), declared]
    .flat()
    .map((one) => one.name ?? one.value);
}

function factsOf(path: string): Facts | undefined {
  const file = SCRIPT.test(path) ? new SourceFile(path, readFileSync(path, "utf8")) : undefined;
  if (!file || file.isCommonJs) return undefined;
  const isAtTop = (node: Node | undefined): boolean =>
    !node || (!node.type.includes("Function") && isAtTop(file.parentOf(node)));
  const exports = file.nodes.filter(({ type }) => type === "ExportNamedDeclaration" || type === "ExportAllDeclaration");
  return {
    awaits: file.nodes.some((node) => (node.type === "AwaitExpression" || node.await === true) && isAtTop(node)),
    imports: file.nodes.flatMap(({ type, source }) => (source && type !== "ImportExpression" ? source.value : [])),
    names: exports.flatMap(namesExportedBy),
    stars: exports.flatMap(({ type, exported, source }) =>
      type === "ExportAllDeclaration" && !exported ? source.value : [],
    ),
  };
}

/** How a module that stays outside the bundle can be loaded. */
export class ModuleKinds {
  readonly #facts: Map<string, Facts | undefined> = new Map();

  isEsModule(path: string): boolean {
    return this.#factsOf(path) !== undefined;
  }

  /** Whether it, or anything that it imports, has a top-level await. */
  async awaits(path: string, bundler: PluginContext): Promise<boolean> {
    return (await this.#reached(path, "imports", bundler)).some(({ awaits }) => awaits);
  }

  async exportedNames(path: string, bundler: PluginContext): Promise<string[]> {
    return [...new Set((await this.#reached(path, "stars", bundler)).flatMap(({ names }) => names))];
  }

  async #reached(path: string, by: "imports" | "stars", bundler: PluginContext): Promise<Facts[]> {
    const reached = new Set([path]);
    for (const module of reached) {
      for (const specifier of this.#factsOf(module)?.[by] ?? []) {
        const found = await bundler.resolve(specifier, module, { custom: { outside: "skip" } });
        if (found && isAbsolute(found.id)) reached.add(found.id);
      }
    }
    return [...reached].flatMap((module) => this.#factsOf(module) ?? []);
  }

  #factsOf(path: string): Facts | undefined {
    if (!this.#facts.has(path)) this.#facts.set(path, factsOf(path));
    return this.#facts.get(path);
  }
}
