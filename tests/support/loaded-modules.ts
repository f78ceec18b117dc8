import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fixture, node } from "./processes.js";

/** Runs Node, and gives the files that it loaded and their text. */
export function loadedBy(args, options) {
  const { stdout, stderr, status } = node(["--import", fixture("list-modules.mjs"), ...args], options);
  const files = JSON.parse(stderr.slice(stderr.lastIndexOf("\n"))).map((url) => fileURLToPath(url));
  return { status, stdout, files, code: files.map((file) => readFileSync(file, "utf8")).join("\n") };
}
