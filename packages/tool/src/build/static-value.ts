import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Node } from "./syntax.js";

const PATH_FUNCTIONS: Readonly<Record<string, (...parts: string[]) => string>> = {
  join,
  resolve,
  dirname,
  fileURLToPath: (url = "") => fileURLToPath(url),
};

/** Works out an expression that names a folder, as far as that can be done without running the module. */
export function evaluate(node: Node | undefined, file: string, constants: readonly Node[]): string {
  const inner = (part: Node | undefined): string => evaluate(part, file, constants);
  const name: string | undefined =
    node?.name ?? node?.property?.name ?? node?.callee?.name ?? node?.callee?.property?.name;
  const own: Readonly<Record<string, string>> = {
    url: pathToFileURL(file).href,
    dirname: dirname(file),
    filename: file,
  };
  if (node?.type === "Literal") return String(node.value);
  if (node?.type === "TemplateLiteral")
    return node.quasis
      .map((part: Node, at: number) => part.value.cooked + (part.tail ? "" : inner(node.expressions[at])))
      .join("");
  if (node?.type === "BinaryExpression" && node.operator === "+") return inner(node.left) + inner(node.right);
  if (node?.type === "NewExpression" && name === "URL")
    return new URL(inner(node.arguments[0]), inner(node.arguments[1])).href;
  if (node?.type === "CallExpression" && name && Object.hasOwn(PATH_FUNCTIONS, name))
    return PATH_FUNCTIONS[name]?.(...node.arguments.map(inner)) ?? "";
  if (node?.object?.type === "MetaProperty" && name && Object.hasOwn(own, name)) return own[name] ?? "";
  const [declared, another] = constants.filter(({ id }) => node?.type === "Identifier" && id.name === name);
  if (declared && !another) return inner(declared.init);
  if (name === "__dirname") return dirname(file);
  throw new Error(
    `the folder of discoverEndpoints() cannot be known before the app runs. Write it as new URL("./endpoints", import.meta.url).`,
  );
}
