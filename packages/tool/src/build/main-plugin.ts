import { realpathSync } from "node:fs";
import type { Plugin } from "rolldown";
import { SourceFile } from "./source-file.js";
import { replaced } from "./syntax.js";

const ASKS_IF_MAIN =
  /^(?:import\.meta\.main|require\.main\s*(?<operator>[!=])==?\s*module|module\s*===?\s*require\.main)$/;

/** Answers a module that asks whether it is the one that Node was started with, which in a bundle it could not tell. */
export function mainPlugin(entry: string): Plugin {
  const main = realpathSync(entry);
  return {
    name: "main",
    transform: {
      filter: { id: /\.[cm]?[jt]sx?$/, code: /(?:import\.meta|require)\.main\b/ },
      handler(code, file) {
        const tests = new SourceFile(file, code).nodes.filter(
          ({ type }) => type === "MemberExpression" || type === "BinaryExpression",
        );
        const edits = tests.flatMap(({ start, end }) => {
          const found = ASKS_IF_MAIN.exec(code.slice(start, end));
          return found
            ? { start, end, text: String((file === main) !== (found.groups?.operator === "!")).padEnd(end - start) }
            : [];
        });
        return { code: replaced(code, edits), map: null };
      },
    },
  };
}
