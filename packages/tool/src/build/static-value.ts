import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { SourceFile } from "./source-file.js";
import { type Node, nameOf } from "./syntax.js";

/** Stands for text that is known only when the program runs. Its letters pass through a URL unchanged. */
export const ANY = "0njia0any0";

const PATH_FUNCTIONS: Readonly<Record<string, (...parts: string[]) => string>> = {
  join,
  // Without an absolute part, it starts from a folder that only the run knows.
  resolve: (...parts) => (parts.some(isAbsolute) ? resolve(...parts) : join(...parts)),
  dirname,
  normalize: join,
  String: (text = "") => text,
  fileURLToPath: (url = "") => fileURLToPath(url),
  pathToFileURL: (path = "") => pathToFileURL(path).href,
};
const WRAPPERS = /^(?:TS(?:As|Satisfies|NonNull)|Parenthesized|Chain)Expression$/;

/** Whether an expression is `import.meta`, or a constant that holds it. */
export function isMeta(node: Node | undefined, file: SourceFile): boolean {
  const meant = node?.type === "Identifier" ? file.constantNamed(node.name)?.init : node;
  return meant?.type === "MetaProperty" && meant.meta.name === "import";
}

/** The member of `import.meta` that an expression stands for, also after `const { dirname } = import.meta`. */
export function metaFieldOf(node: Node | undefined, file: SourceFile): string | undefined {
  if (node?.type === "MemberExpression") return isMeta(node.object, file) ? nameOf(node) : undefined;
  const property = node?.type === "Identifier" ? file.declarationOf(node.name) : undefined;
  const declarator = property?.type === "Property" ? file.parentOf(file.parentOf(property) ?? property) : undefined;
  return isMeta(declarator?.init, file) && !property?.computed ? property?.key.name : undefined;
}

/** How an expression makes a path or a URL of its parts; `undefined` if it is not one that does. */
export function pathStep(
  node: Node,
  file: SourceFile,
): { parts: Node[]; make(...values: string[]): string } | undefined {
  const name = nameOf(node.callee ?? node) ?? "";
  const same = (value = ""): string => value;
  if (WRAPPERS.test(node.type)) return { parts: [node.expression], make: same };
  if (node.type === "BinaryExpression" && node.operator === "+")
    return { parts: [node.left, node.right], make: (...values) => values.join("") };
  if (node.type === "TemplateLiteral") {
    const make = (...values: string[]): string =>
      node.quasis.map((part: Node, at: number) => part.value.cooked + (values[at] ?? "")).join("");
    return { parts: node.expressions, make };
  }
  if (node.type === "NewExpression" && name === "URL")
    return { parts: node.arguments, make: (url = "", base) => new URL(url, base).href };
  if (node.type === "MemberExpression" && name === "href") return { parts: [node.object], make: same };
  if (node.type === "MemberExpression" && name === "pathname")
    return { parts: [node.object], make: (url = "") => fileURLToPath(url) };
  if (node.type !== "CallExpression") return undefined;
  if (name === "toString" && node.callee.object) return { parts: [node.callee.object], make: same };
  if (metaFieldOf(node.callee, file) === "resolve")
    return {
      parts: node.arguments,
      make: (to = "") => (to.startsWith(".") ? new URL(to, pathToFileURL(file.path)).href : ANY),
    };
  const make = Object.hasOwn(PATH_FUNCTIONS, name) ? PATH_FUNCTIONS[name] : undefined;
  const owner = nameOf(node.callee.object);
  return make && (!node.callee.object || /path|url|posix/i.test(owner ?? literalOf(node.callee.object)))
    ? { parts: node.arguments, make }
    : undefined;
}

/** The module in `require("node:path")`. */
function literalOf(node: Node): string {
  return String(node.arguments?.[0]?.value);
}

/** Works out a text, as far as that can be done without running the module. What cannot be known becomes `ANY`. */
export function evaluate(node: Node | undefined, file: SourceFile, within: readonly Node[] = []): string {
  if (!node || within.includes(node)) return ANY;
  const inner = (part: Node | undefined): string => evaluate(part, file, [...within, node]);
  const own: Readonly<Record<string, string>> = {
    url: pathToFileURL(file.path).href,
    dirname: dirname(file.path),
    filename: file.path,
  };
  if (node.type === "Literal") return String(node.value);
  const field = metaFieldOf(node, file);
  if (field) return own[field] ?? ANY;
  if (node.type === "Identifier") {
    if (file.declares(node.name)) return inner(file.constantNamed(node.name)?.init);
    return (node.name.startsWith("__") && own[node.name.slice(2)]) || ANY;
  }
  try {
    const step = pathStep(node, file);
    return step ? step.make(...step.parts.map(inner)) : ANY;
  } catch {
    // It is no URL, as far as it is known.
    return ANY;
  }
}

/** A value as a path, if it is a file's URL. */
export function asPath(value: string): string {
  return value.startsWith("file:") && URL.canParse(value) ? fileURLToPath(value) : value;
}
