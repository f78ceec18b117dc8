import { readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { tsc } from "../commands.mjs";
import { ENTRIES, WORKSPACE_IMPORTS } from "../entries.mjs";
import { DIST, writeDist } from "./dist.mjs";

const IMPORT_OR_COMMENT = /\/\*\*.*?\*\/|(from |import\(|import )"((?:\.|@njia\/)[^"]*)"/gs;

/**
 * A source file's declarations, as a path inside `dist` that imports spell with `.js`.
 * @param {string} source
 * @returns {string}
 */
function declarationsOf(source) {
  return source.replace(/^packages/, "types").replace(/\.ts$/, ".js");
}

/**
 * Emits declarations, keeps those that the entry points reach, and links them by relative paths.
 * @returns {void}
 */
export function buildDeclarations() {
  const emitted = join(DIST, "emitted");
  tsc(["-p", "tsconfig.build.json", "--outDir", join(emitted, "types")]);
  const reached = new Set(Object.values(ENTRIES).map(declarationsOf));
  for (const file of reached) {
    const path = file.replace(/\.js$/, ".d.ts");
    const text = readFileSync(join(emitted, path), "utf8").replace(IMPORT_OR_COMMENT, (found, lead, specifier) => {
      if (!specifier) return found;
      const source = WORKSPACE_IMPORTS[specifier];
      const target = source ? declarationsOf(source) : posix.join(posix.dirname(file), specifier);
      reached.add(target);
      return `${lead}"${posix.relative(posix.dirname(file), target).replace(/^(?!\.)/, "./")}"`;
    });
    writeDist(path, text);
  }
  rmSync(emitted, { recursive: true });
}
