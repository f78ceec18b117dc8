// A path with parts that only a run knows: a variable's value, a glob, or a library's placeholder.

import { existsSync } from "node:fs";
import { foldersFrom } from "./manifest.js";
import { ANY } from "./static-value.js";

const GLOB = String.raw`\*\*[\\/]?|[@!]\([^()\\/]*\)|[*?]|\[[^\]\\/]+\](?=.)`;
/** As in `{{lng}}`, `${name}`, `<name>`, `:name`, `__lng__` and `%s`. At a path's end, `__cache__` or `[draft]` is a name. */
const PLACEHOLDER = String.raw`[$%#]?\{+[^{}*\\/]*\}+|<\w+>|(?<![^\\/]):\w+|__[a-z]+__(?=.)|%[sd]`;
const UNKNOWN = new RegExp(`(${ANY}|${GLOB}|${PLACEHOLDER})`);

/** Where the first unknown part of a path starts, or -1. What exists is meant as it is written. */
export function unknownAt(path: string): number {
  const known = (foldersFrom(path).find(existsSync) ?? "").length;
  const at = path.slice(known).search(UNKNOWN);
  return at < 0 ? at : known + at;
}

const IN_NAME = String.raw`[^\\/]*`;

function shapeOfUnknown(part: string, any: string): string {
  const listed = /^(?:[@!]\(|\{(?=[^{]*,))(.*).$/.exec(part)?.[1]?.split(/[,|]/);
  const choices = listed?.map((choice) => shapeOf(choice, any)).join("|");
  if (listed) return part[0] === "!" ? `(?!(?:${choices})\\b)${IN_NAME}` : `(?:${choices})`;
  if (part.startsWith("**")) return part === "**" ? ".*" : String.raw`(?:.*[\\/])?`;
  return /^[*?[]/.test(part) ? IN_NAME : any;
}

/** A way as the source of a regular expression, with `any` for a variable or a placeholder. */
export function shapeOf(way: string, any: string): string {
  const parts = way.split(UNKNOWN);
  return parts.map((part, at) => (at % 2 === 0 ? part.replace(/[^\w]/g, "\\$&") : shapeOfUnknown(part, any))).join("");
}

/** Whether a name has no letter that is written out, as `*` or `*.*`. */
export function isAnyName(name: string): boolean {
  return name === "*.*" || name.split(UNKNOWN).every((part, at) => (at % 2 === 0 ? part === "" : !part.includes(",")));
}
