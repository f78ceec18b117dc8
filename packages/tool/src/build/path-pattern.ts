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

/** A way as the source of a regular expression. `any` stands for a variable or a placeholder; with `""`, only what is written out is left. */
export function shapeOf(way: string, any: string): string {
  const inName = any && "[^\\\\/]*";
  const shapes = way.split(UNKNOWN).map((part, at) => {
    if (at % 2 === 0) return part.replace(/[^\w]/g, "\\$&");
    const choices = `(?:${part
      .replace(/^.\(|^\{|.$/g, "")
      .split(/[,|]/)
      .map((one) => shapeOf(one, any))
      .join("|")})`;
    if (/^@|^\{[^{]*,/.test(part)) return choices;
    if (part[0] === "!") return any && `(?!${choices}\\b)${inName}`;
    if (part.startsWith("**")) return any && (part === "**" ? ".*" : "(?:.*[\\\\/])?");
    return /^[*?[]/.test(part) ? inName : any;
  });
  return shapes.join("");
}
