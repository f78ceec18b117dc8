import type { CompiledRoute } from "../routes/compiled-route.js";
import type { Line } from "./line.js";
import { readOptionWord } from "./option-word.js";

/** What word processors, web pages and input methods put in the place of a hyphen. */
export const TYPOGRAPHIC_DASH: RegExp = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/;
const ANY_DASH = new RegExp(`-|${TYPOGRAPHIC_DASH.source}`, "g");
const EM_DASH = /^[\u2014\u2015\ufe58]/;

/** The option that a word would be with plain hyphens; `undefined` if it has no other dash, or would be none. */
export function optionMeantBy(word: string, route: CompiledRoute, line: Line): string | undefined {
  return TYPOGRAPHIC_DASH.test(word) ? withHyphens(word, route, line) : undefined;
}

function withHyphens(word: string, route: CompiledRoute, line: Line): string | undefined {
  const [, name = "", value = ""] = /^([^=]*)(.*)$/s.exec(word) ?? [];
  const plain = name.replace(ANY_DASH, "-");
  if (plain === name || !plain.startsWith("-")) return undefined;
  // One dash may have stood for one hyphen or for two.
  const bare = plain.replace(/^--?/, "") + value;
  if (readOptionWord(route, `--${bare}`) || line.isBuiltIn(`--${bare}`) || line.isClaimed(`--${bare}`))
    return `--${bare}`;
  const uses = readOptionWord(route, `-${bare}`);
  // An em dash starts prose more often than it starts a short option with its value glued on.
  const isProse = EM_DASH.test(word) && value === "" && uses?.at(-1)?.inline !== undefined;
  return (uses && !isProse) || line.isBuiltIn(`-${bare}`) ? `-${bare}` : undefined;
}
