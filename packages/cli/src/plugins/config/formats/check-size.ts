import { MAX_VALUES, tooMany } from "../problem.js";

/**
 * The YAML and TOML parsers build all before they return, so a file that could exhaust memory is refused
 * first, by its separators: a value has up to two. Only comment lines that cannot end a string are not counted.
 */
export function checkSize(text: string, separator: RegExp): void {
  const pattern = new RegExp(`^[ \\t]*#[^"'\\n]*$|(${separator.source})`, "gm");
  let count = 0;
  for (const [, found] of text.matchAll(pattern)) {
    if (found && ++count > 2 * MAX_VALUES) throw tooMany();
  }
}
