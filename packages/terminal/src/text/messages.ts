import { sanitize } from "./escapes.js";
import { balance } from "./styled-text.js";

const NAMED_CONTROLS: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Characters that take no space, or that turn the direction of the text around them. */
const INVISIBLE = "[\\p{Default_Ignorable_Code_Point}\\u2028\\u2029\\ufff9-\\ufffb]";
/** Emoji, keycaps and many scripts are written with some of those: joiners, marks, selectors and the tags of a flag. */
const IN_GOOD_USE =
  "(?<=[^\\0-\\u058f\\p{Default_Ignorable_Code_Point}]\\ufe0f?)[\\u061c\\u200c-\\u200f\\ufe00-\\ufe0f]|\\ufe0f\\u20e3|\\u{1f3f4}[\\u{e0061}-\\u{e007a}]{2,6}\\u{e007f}";
let invisible: RegExp | undefined;

function spell(character: string): string {
  const code = character.codePointAt(0)?.toString(16) ?? "";
  return code.length <= 2
    ? `\\x${code.padStart(2, "0")}`
    : code.length <= 4
      ? `\\u${code.padStart(4, "0")}`
      : `\\u{${code}}`;
}

function showInvisible(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  invisible ??= new RegExp(`(${IN_GOOD_USE})|${INVISIBLE}`, "gu");
  return text.replace(invisible, (found, inGoodUse?: string) => inGoodUse ?? spell(found));
}

/** Spells out controls (`\x1b`), invisible characters and odd spaces, for quoting input in a message. */
export function showControls(text: string): string {
  const controlsAndSpaces = /[\0-\x1f\x7f-\xa0\u2000-\u200a\u202f\u205f]/g;
  return showInvisible(text.replace(controlsAndSpaces, (found) => NAMED_CONTROLS[found] ?? spell(found)));
}

/** A message that hides nothing, and leaves no style open for the text after it. */
export function safeMessage(text: string): string {
  return balance(showInvisible(sanitize(text)));
}
