import { readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { tsc } from "../commands.mjs";
import { ENTRIES } from "../entries.mjs";
import { DIST, writeDist } from "./dist.mjs";
import { skipBarrels } from "./skip-barrels.mjs";

const IMPORT_OR_COMMENT = /\/\*\*.*?\*\/|(?:from |import\(|import )"((?:\.|@njia\/)[^"]*)"/gs;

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
    const relative = (/** @type {string} */ source) =>
      posix.relative(posix.dirname(file), declarationsOf(source)).replace(/^(?!\.)/, "./");
    const text = skipBarrels(readFileSync(join(emitted, path), "utf8"), relative);
    for (const [, specifier] of text.matchAll(IMPORT_OR_COMMENT)) {
      if (specifier?.startsWith("@"))
        throw new Error(`${path} refers to ${specifier}: annotate the type that it infers`);
      if (specifier) reached.add(posix.join(posix.dirname(file), specifier));
    }
    writeDist(path, text);
  }
  rmSync(emitted, { recursive: true });
}
