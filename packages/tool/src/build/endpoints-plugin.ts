import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { definesEndpoint, guessCommands, listFiles } from "@njia/cli/internal";
import type { Plugin } from "rolldown";
import { type Node, nodesIn, parseIn, replaced } from "./syntax.js";

const PATH_FUNCTIONS: Readonly<Record<string, (...parts: string[]) => string>> = {
  join,
  resolve,
  dirname,
  fileURLToPath: (url = "") => fileURLToPath(url),
};

/** Works out an expression that names a folder, as far as that can be done without running the module. */
function evaluate(node: Node | undefined, file: string, constants: readonly Node[]): string {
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

/** What `discoverEndpoints` takes in a folder's place: its files, each with an import that the bundler can follow. */
function listing(location: string): string {
  const folder = location.startsWith("file:") ? fileURLToPath(location) : resolve(location);
  const files = listFiles(folder).map((file) => {
    const facts = {
      path: relative(dirname(folder), file.path),
      commands: guessCommands(file),
      isEndpoint: definesEndpoint(file),
    };
    return `{ ...${JSON.stringify(facts)}, load: () => import(${JSON.stringify(file.path)}) }`;
  });
  return `[${files.join(", ")}]`;
}

/** Brings the files that `discoverEndpoints` would find into the bundle. */
export const endpointsPlugin: Plugin = {
  name: "endpoints",
  transform: {
    filter: { id: /\.[cm]?[jt]sx?$/, code: /\.\s*discoverEndpoints\s*\(/ },
    handler(code, file) {
      const tree = parseIn(this, code, file);
      const constants = nodesIn(tree, (node) => node.type === "VariableDeclarator");
      const folders: Node[] = nodesIn(
        tree,
        (node) => node.type === "CallExpression" && node.callee.property?.name === "discoverEndpoints",
      )
        .flatMap((call) => call.arguments.slice(0, 1))
        .sort((a, b) => a.start - b.start);
      const edits = folders.map((node) => {
        // The lines stay where they were, so that the source map still holds.
        const breaks = code.slice(node.start, node.end).replace(/[^\n]/g, "");
        return { start: node.start, end: node.end, text: listing(evaluate(node, file, constants)) + breaks };
      });
      return { code: replaced(code, edits), map: null };
    },
  },
};
