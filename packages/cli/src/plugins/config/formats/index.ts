import { parseJson } from "./json.js";
import { parseToml } from "./toml.js";
import { parseYaml } from "./yaml.js";

/** The parsers, by file extension. An empty file gives `undefined` or an empty object. */
export const FORMATS: ReadonlyMap<string, (text: string) => unknown> = new Map([
  [".json", parseJson],
  [".jsonc", parseJson],
  [".yaml", parseYaml],
  [".yml", parseYaml],
  [".toml", parseToml],
]);

/** The parser for a file whose name does not tell, by its first line that is neither blank nor a `#` comment. */
export function formatOf(text: string): ((text: string) => unknown) | undefined {
  const start = text.search(/^[ \t]*[^\s#]/m);
  if (start < 0) return parseYaml;
  const head = text.slice(start, start + 4096).trimStart();
  if (/^\[\[?[\p{L}\p{N}_ \t.'"-]+\]\]?[ \t]*(?:#|\n|$)|^(?:[\p{L}\p{N}_ \t.-]|"[^"\n]*"|'[^'\n]*')+=/u.test(head))
    return parseToml;
  // YAML may have braces too, but then as a rule no quotes around its keys.
  if (/^\{\s*["}/]|^\{\s*$|^\[|^\/[/*]/.test(head)) return parseJson;
  return /^(?:\{|%YAML|-(?:--)?(?:\s|$)|[^\n]+?:(?:\s|$))/.test(head) ? parseYaml : undefined;
}
