// What one of the author's modules asks for when it runs, by the paths that it builds from its own place.

import { isBuiltin } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { type Locations, locationsIn } from "./locations.js";
import { identifiersBoundBy, type SourceFile } from "./source-file.js";
import { ANY, asPath, evaluate, isMeta, metaFieldOf, pathStep } from "./static-value.js";
import { type Node, nameOf } from "./syntax.js";

/** What is done with a path: it is read, started in a thread or process of its own, required, or imported. */
export type Role = "data" | "script" | "require" | "import";

export interface Need {
  readonly node: Node;
  /** An absolute path that may hold `ANY`, or a package's specifier. */
  readonly target: string;
  readonly role: Role;
}

/** Something that the build cannot follow. */
export interface Doubt {
  readonly node: Node;
  readonly kind: "path" | "meta" | "module" | "identity";
}

const STARTERS = /^(?:Worker|fork|spawn|spawnSync|execFile|execFileSync|execa|execaNode|Piscina|Tinypool)$/;
const OWN_PLACE = /^(?:url|dirname|filename)$/;

export class Survey {
  readonly file: SourceFile;
  readonly locations: Locations;
  readonly needs: Need[] = [];
  readonly doubts: Doubt[] = [];
  /** The expressions that stand for the module's own file, rather than for a way to others. */
  readonly selves: Node[] = [];

  constructor(file: SourceFile) {
    this.file = file;
    this.locations = locationsIn(file);
    const { metas, names, requires, imports, evaluators, moduleFields } = this.locations;
    const starts = [...metas.flatMap((meta) => this.#startsAt(meta)), ...names];
    for (const end of new Set(starts.flatMap((start) => this.#endsOf(start)))) this.#notePath(end);
    for (const node of requires) this.#noteRequire(node);
    for (const node of imports) this.#noteModule(node, node.source, "import");
    for (const node of evaluators) this.#noteEvaluated(node);
    for (const node of moduleFields) this.doubts.push({ node, kind: "identity" });
  }

  /** The expressions in which `import.meta`, or a constant that holds it, first gives a path. */
  #startsAt(meta: Node): Node[] {
    const { file } = this;
    const parent = file.parentOf(meta);
    if (parent?.object === meta) return this.#startsAtField(parent);
    const variables = parent?.init === meta ? identifiersBoundBy(parent.id) : [];
    const isFollowed = (variable: Node): boolean => isMeta(variable, file) || metaFieldOf(variable, file) !== undefined;
    if (variables.length > 0 && variables.every(isFollowed))
      return variables
        .flatMap(({ name }) => file.uses(name))
        .flatMap((use) => (isMeta(use, file) ? this.#startsAt(use) : this.#startsAtField(use)));
    this.doubts.push({ node: meta, kind: parent?.arguments?.includes(meta) ? "meta" : "path" });
    return [];
  }

  #startsAtField(node: Node): Node[] {
    const name = metaFieldOf(node, this.file);
    const call = this.file.parentOf(node);
    if (OWN_PLACE.test(name ?? "")) return [node];
    if (name === "resolve" && call && call.callee === node) {
      if (evaluate(call.arguments[0], this.file).startsWith(".")) return [call];
      this.#noteModule(call, call.arguments[0], "script");
    } else if (name === "resolve" || !name) this.doubts.push({ node, kind: "path" });
    return [];
  }

  /** The largest expressions that are built from this one by known steps, also by way of constants. */
  #endsOf(node: Node, seen: readonly Node[] = []): Node[] {
    const { file } = this;
    const parent = file.parentOf(node);
    if (!parent || seen.includes(node)) return [];
    const further = (next: Node): Node[] => this.#endsOf(next, [...seen, node]);
    const step = [parent, file.parentOf(parent)].find((outer) => outer && pathStep(outer, file)?.parts.includes(node));
    if (step) return further(step);
    if (parent.init !== node || file.constantNamed(parent.id.name) !== parent) return [node];
    const isExported = file.parentOf(file.parentOf(parent) ?? parent)?.type === "ExportNamedDeclaration";
    return [...file.uses(parent.id.name).flatMap(further), ...(isExported ? [node] : [])];
  }

  /** The name of the function that a value is passed to, also inside a list or as a setting. */
  #consumerOf(node: Node): string | undefined {
    const parent = this.file.parentOf(node);
    if (parent?.type === "ImportExpression") return "import";
    if (parent?.arguments?.includes(node)) return nameOf(parent.callee);
    return parent && /^(?:ArrayExpression|ObjectExpression|Property)$/.test(parent.type)
      ? this.#consumerOf(parent)
      : undefined;
  }

  #notePath(node: Node): void {
    const { file } = this;
    const parent = file.parentOf(node);
    const target = asPath(evaluate(node, file));
    const consumer = this.#consumerOf(node) ?? "";
    const isCompared = /^[!=]==?$/.test(parent?.operator ?? "");
    if (consumer === "createRequire" && parent) {
      for (const made of this.#endsOf(parent)) this.#noteRequire(made, target);
    } else if (consumer === "register" && target === file.path) {
      this.#noteModule(parent?.arguments?.[0] ?? node, parent?.arguments?.[0], "script");
    } else if (target === file.path) {
      this.selves.push(node);
      if (STARTERS.test(consumer) || consumer === "realpathSync") this.needs.push({ node, target, role: "script" });
      else if (!isCompared && consumer !== "basename") this.doubts.push({ node, kind: "path" });
    } else if (!isCompared && consumer !== "import" && consumer !== "require") {
      if (isAbsolute(target))
        this.needs.push({ node, target: resolve(target), role: STARTERS.test(consumer) ? "script" : "data" });
      else this.doubts.push({ node, kind: "path" });
    }
  }

  #noteRequire(node: Node, from: string = this.file.path): void {
    const parent = this.file.parentOf(node);
    const isResolve = parent?.object === node && nameOf(parent) === "resolve";
    const call = isResolve ? this.file.parentOf(parent) : parent;
    if (call && call.callee === (isResolve ? parent : node) && isAbsolute(from))
      this.#noteModule(call, call.arguments[0], isResolve ? "script" : "require", from);
    else this.doubts.push({ node, kind: parent?.object === node ? "identity" : "module" });
  }

  /** What an `import()` in evaluated text loads is written in that text, or is given to the function that it makes. */
  #noteEvaluated(call: Node): void {
    const text = evaluate(call.arguments.at(-1), this.file);
    if (text === ANY) this.doubts.push({ node: call, kind: "module" });
    for (const [, , specifier] of text.matchAll(/\bimport\s*\(\s*(?:(["'`])([^"'`$]*)\1\s*[,)])?/g)) {
      if (specifier !== undefined) this.#noteSpecifier(call, asPath(specifier), "require");
      else for (const made of this.#endsOf(call)) this.#noteRequire(made);
    }
  }

  #noteModule(node: Node, specifier: Node | undefined, role: Role, from?: string): void {
    this.#noteSpecifier(node, asPath(evaluate(specifier, this.file)), role, from);
  }

  #noteSpecifier(node: Node, value: string, role: Role, from: string = this.file.path): void {
    if (isBuiltin(value) || /^(?:node|data):/.test(value)) return;
    const isPath = value.startsWith(".") || isAbsolute(value);
    const packageName = /^(?:@[^/]*\/)?[^/]*/.exec(value)?.[0] ?? "";
    if (isPath) this.needs.push({ node, target: resolve(dirname(`${from}.`), value), role });
    else if (packageName.includes(ANY)) this.doubts.push({ node, kind: "module" });
    else this.needs.push({ node, target: packageName, role });
  }
}
