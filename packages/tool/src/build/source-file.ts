import { parseAst } from "rolldown/parseAst";
import { manifestIn, scopeOf } from "./manifest.js";
import { type Node, nodesIn } from "./syntax.js";

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
/** What Node cannot run as it is. */
export const NEEDS_COMPILING = /\.(?:[cm]?ts|[jt]sx)$/;

/** For each kind of node, the fields in which an identifier is a declaration, and those in which it is only a name. */
const DECLARING: Readonly<Record<string, readonly string[]>> = {
  VariableDeclarator: ["id"],
  FunctionDeclaration: ["id", "params"],
  FunctionExpression: ["id", "params"],
  ArrowFunctionExpression: ["params"],
  CatchClause: ["param"],
  ImportDeclaration: ["specifiers"],
};
const NAMING = ["property", "key", "label", "exported", "imported", "meta"];

function isInModuleScope(path: string): boolean {
  const scope = scopeOf(path);
  return scope !== undefined && manifestIn(scope)?.type === "module";
}

/** A module, parsed as Node would read it. */
export class SourceFile {
  readonly path: string;
  readonly code: string;
  /** Whether it has `require` and `__dirname`. TypeScript may have them beside `import`. */
  readonly isCommonJs: boolean;
  /** Whether it is CommonJS without "use strict". */
  readonly isSloppy: boolean;
  readonly nodes: readonly Node[];
  readonly #parents: Map<Node, Node> = new Map();
  readonly #identifiers: Map<string, Node[]> = new Map();
  readonly #declarations: Map<string, Node[]> = new Map();

  constructor(path: string, code: string) {
    this.path = path;
    this.code = code;
    const lang = /\.[cm]?ts$/.test(path) ? "ts" : path.endsWith(".tsx") ? "tsx" : "jsx";
    const parse = (sourceType: "module" | "commonjs"): Node => Object(parseAst(code, { lang, sourceType }, path));
    const isTyped = NEEDS_COMPILING.test(path);
    const isStated = /\.[cm][jt]s$/.test(path);
    let isModule = isStated ? /\.m.s$/.test(path) : isInModuleScope(path);
    let tree: Node;
    try {
      tree = parse(isModule ? "module" : "commonjs");
    } catch {
      tree = parse("module");
      isModule ||= !isTyped;
    }
    isModule ||= !isTyped && tree.body.some(({ type }: Node) => /^(?:Import|Export)/.test(type));
    this.isCommonJs = !isModule;
    this.isSloppy = !isModule && !isTyped && !tree.body.some(({ directive }: Node) => directive === "use strict");
    this.nodes = nodesIn(tree, () => true);
    for (const node of this.nodes) this.#note(node);
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  lineOf({ start }: Node): number {
    return this.code.slice(0, start).split("\n").length;
  }

  declares(name: string): boolean {
    return this.#declarations.has(name);
  }

  /** What holds the name of a variable where it is declared, if the file has no other of that name and never assigns to it. */
  declarationOf(name: string): Node | undefined {
    const [identifier, another] = this.#declarations.get(name) ?? [];
    const isAssigned = (use: Node): boolean =>
      this.parentOf(use)?.left === use && this.parentOf(use)?.type === "AssignmentExpression";
    return identifier && !another && !this.uses(name).some(isAssigned) ? this.parentOf(identifier) : undefined;
  }

  /** The same for a variable that is declared by itself, and not in a pattern. */
  constantNamed(name: string): Node | undefined {
    const declarator = this.declarationOf(name);
    return declarator?.type === "VariableDeclarator" ? declarator : undefined;
  }

  /** The places where a variable of this name is used, in any scope. */
  uses(name: string): Node[] {
    return (this.#identifiers.get(name) ?? []).filter((node) => {
      if (this.#declarations.get(name)?.includes(node)) return false;
      const parent = this.parentOf(node);
      return parent?.computed || !NAMING.some((field) => parent?.[field] === node);
    });
  }

  #note(node: Node): void {
    for (const child of Object.values(node).flat()) if (child?.type) this.#parents.set(child, node);
    if (node.type === "Identifier") listByName(this.#identifiers, node);
    for (const field of DECLARING[node.type] ?? [])
      for (const identifier of [node[field] ?? []].flat().flatMap(identifiersBoundBy))
        listByName(this.#declarations, identifier);
  }
}

function listByName(lists: Map<string, Node[]>, identifier: Node): void {
  const known = lists.get(identifier.name);
  if (known) known.push(identifier);
  else lists.set(identifier.name, [identifier]);
}

export function identifiersBoundBy(pattern: Node | null | undefined): Node[] {
  if (!pattern || pattern.type === "Identifier") return pattern ? [pattern] : [];
  const parts =
    pattern.local ?? pattern.left ?? pattern.argument ?? pattern.value ?? pattern.properties ?? pattern.elements;
  return [parts ?? []].flat().flatMap(identifiersBoundBy);
}
