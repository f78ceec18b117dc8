// A path with parts that only a run knows: a variable's value, a glob, or a library's placeholder.

import { existsSync } from "node:fs";
import { foldersFrom } from "./manifest.js";
import { ANY } from "./static-value.js";

const GLOB = String.raw`\*\*[\\/]|[@?*+!]\([^()]*\)|[*?]|\[[^\]]+\]`;
/** As in `{{lng}}`, `${name}`, `<name>`, `:name`, `__lng__` and `%s`. Braces are also a glob's choices. */
const PLACEHOLDER = String.raw`[$%#]?\{+[^{}]*\}+|<\w+>|(?<![^\\/]):\w+|__[a-z]+__|%[sd]`;
const UNKNOWN = new RegExp(`(${ANY}|${GLOB}|${PLACEHOLDER})`);

/** Where the first unknown part of a path starts, or -1. What exists is meant as it is written. */
export function unknownAt(path: string): number {
  const known = (foldersFrom(path).find(existsSync) ?? "").length;
  const at = path.slice(known).search(UNKNOWN);
  return at < 0 ? at : known + at;
}

/** A way as the source of a regular expression, with `any` for each unknown name. */
export function shapeOf(way: string, any: string): string {
  const shapes = way.split(UNKNOWN).map((part, at) => {
    const choices = /^\{([^{}]*,[^{}]*)\}$/.exec(part)?.[1]?.split(",");
    if (choices) return `(?:${choices.map((choice) => shapeOf(choice, any)).join("|")})`;
    return at % 2 === 0 ? part.replace(/[^\w]/g, "\\$&") : part.startsWith("**") ? "(?:.*[\\\\/])?" : any;
  });
  return shapes.join("");
}
