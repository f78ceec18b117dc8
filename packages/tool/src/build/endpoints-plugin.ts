import { dirname, relative, resolve } from "node:path";
import { definesEndpoint, guessCommands, listFiles } from "@njia/cli/internal";
import type { Plugin } from "rolldown";
import { SourceFile } from "./source-file.js";
import { ANY, asPath, evaluate } from "./static-value.js";
import { type Node, replaced } from "./syntax.js";

/** What `discoverEndpoints` takes in a folder's place: its files, each with an import that the bundler can follow. */
function listing(location: string): string {
  if (location.includes(ANY))
    throw new Error(
      `the folder of discoverEndpoints() cannot be known before the app runs. Write it as new URL("./endpoints", import.meta.url).`,
    );
  const folder = resolve(asPath(location));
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
    handler(code, path) {
      const file = new SourceFile(path, code);
      const folders: Node[] = file.nodes
        .filter((node) => node.type === "CallExpression" && node.callee.property?.name === "discoverEndpoints")
        .flatMap((call) => call.arguments.slice(0, 1));
      const edits = folders.map((node) => {
        // The lines stay where they were, so that the source map still holds.
        const breaks = code.slice(node.start, node.end).replace(/[^\n]/g, "");
        return { start: node.start, end: node.end, text: listing(evaluate(node, file)) + breaks };
      });
      return { code: replaced(code, edits), map: null };
    },
  },
};
