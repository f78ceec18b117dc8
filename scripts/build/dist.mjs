import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { rolldown } from "rolldown";
import { ROOT } from "../commands.mjs";

export const DIST = join(ROOT, "dist");

/**
 * @param {string} file
 * @param {string} text
 * @returns {void}
 */
export function writeDist(file, text) {
  mkdirSync(dirname(join(DIST, file)), { recursive: true });
  writeFileSync(join(DIST, file), text);
}

/**
 * Bundles our own files, and leaves dependencies outside.
 * @param {import("rolldown").InputOptions} input
 * @param {import("rolldown").OutputOptions} [output]
 * @returns {Promise<import("rolldown").OutputChunk[]>}
 */
export async function bundle(input, output) {
  const build = await rolldown({
    cwd: ROOT,
    platform: "neutral",
    external: (id) => !isAbsolute(id) && !/^(?:\.|\0|@njia\/|packages\/)/.test(id),
    transform: { target: "node20.19" },
    preserveEntrySignatures: "strict",
    onwarn(warning) {
      throw new Error(warning.message);
    },
    ...input,
  });
  return (await build.generate({ comments: { jsdoc: false }, ...output })).output.filter(
    (file) => file.type === "chunk",
  );
}
