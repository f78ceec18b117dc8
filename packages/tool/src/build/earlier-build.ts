// What stands where a build is about to write. Only what a build wrote, of any release, may be replaced.

import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CliError } from "@njia/cli";
import { isFolder } from "./own-files.js";
import { IMPORT } from "./wrapper.js";
import type { Layout } from "./write-folder.js";

const LAUNCHER = /^#!.*\r?\n\/\/ Starts the program that .* with the code that V8 compiled for it/;
const PROGRAM = `module.exports = function (require, __filename, __dirname, ${IMPORT})`;

function contentOf(path: string): Buffer {
  return existsSync(path) && !isFolder(path) ? readFileSync(path) : Buffer.alloc(0);
}

function refuseUnless(isOurs: boolean, path: string): void {
  if (isOurs || !lstatSync(path, { throwIfNoEntry: false })) return;
  throw new CliError(`${path} is in the way, and no build has made it`, {
    code: "build_failed",
    hint: "Move it, or name another folder with --out.",
  });
}

export function checkExecutable(path: string): void {
  const content = contentOf(path);
  refuseUnless(content.includes("NODE_SEA_BLOB") && content.includes(PROGRAM), path);
}

/** Throws if a file of the author's is in the way. It gives the entry that the earlier build was made from, if that is known. */
export function checkFolder(layout: Layout, hasCopies: boolean): string | undefined {
  const launcher = String(contentOf(layout.launcher));
  const program = layout.program(false);
  refuseUnless(LAUNCHER.test(launcher), layout.launcher);
  refuseUnless(contentOf(program).indexOf(PROGRAM) === 0, program);
  refuseUnless(contentOf(`${program}.map`).includes('"mappings":";'), `${program}.map`);
  if (hasCopies) refuseUnless(existsSync(join(layout.copies, layout.resolver)), layout.copies);
  return /^\/\/ Built from "(.*)"\.$/m.exec(launcher)?.[1];
}
