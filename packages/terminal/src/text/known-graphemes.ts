// Graphemes of several units whose end and width are known without a library. See `known-widths.ts`.

import { isSyllable, lazily, simpleWidth } from "./known-widths.js";

/** For each first letter from A to Z, the second letters that make a flag with it. Any other pair is narrow. */
const FLAGS =
  "CDEFGILMOQRSTUWXZ ABDEFGHIJLMNOQRSTVWYZ ACDFGHIKLMNOPRUVWXYZ EGJKMOZ ACEGHRSTU IJKMOR ABDEFGHILMNPQRSTUWY KMNRTU " +
  "CDELMNOQRST EMOP EGHIMNPRWYZ ABCIKRSTUVY ACDEFGHKLMNOPQRSTUVWXYZ ACEFGILOPRUZ M AEFGHKLMNRSTWY A EOSUW " +
  "ABCDEGHIJKLMNORSTVXYZ ACDFGHJKLMNORTVWZ AGMNSYZ ACEGINU FS K ET AMW";
const FLAG_A = 0x1f1e6;

function flagPattern(): string {
  const regional = (letter: string): string => String.fromCodePoint(FLAG_A + letter.charCodeAt(0) - 0x41);
  return FLAGS.split(" ")
    .map((seconds, first) => `${String.fromCodePoint(FLAG_A + first)}[${seconds.replace(/./g, regional)}]`)
    .join("|");
}

/** An emoji that joins nothing before it but a ZWJ: no digit, no letter of a flag and no skin tone. */
const PICTURE = String.raw`(?![#*\d\u{1f1e6}-\u{1f1ff}\u{1f3fb}-\u{1f3ff}])\p{Emoji}`;
const TONED = String.raw`\p{Emoji_Modifier_Base}[\u{1f3fb}-\u{1f3ff}]`;

const MARK = String.raw`(?:(?=[\u0300-\u08ff\u3099\u309a\ufe0e])\p{Mn}|\u200c)`;

const flag = lazily(flagPattern, "uy");
const picture = lazily(() => PICTURE, "uy");
const toned = lazily(() => TONED, "uy");
const wideByItself = lazily(
  () => String.raw`\p{Emoji_Presentation}|[\u3030\u303d\u3297\u3299\u{1f202}\u{1f237}]`,
  "uy",
);
const marks = lazily(() => `${MARK}{1,8}`, "uy");
const KEYCAP = /[#*\d]\ufe0f?\u20e3/y;
/** The marks of direction, the space without width and the byte-order mark. */
const INVISIBLE = /[\u061c\u200b\u200e\u200f\u2066-\u2069\ufeff]/y;
const MOST_JOINED = 4;

/** Where a sticky pattern's match at `index` ends, or 0. */
function endOf(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Where a picture ends, with its skin tone or the selector that asks for colour; 0 if there is none. */
function pictureEnd(text: string, index: number): number {
  const end = endOf(picture(), text, index);
  if (end > 0 && text[end] === "\ufe0f") return end + 1;
  return (end > 0 && text[end] === "\ud83c" && endOf(toned(), text, index)) || end;
}

/** A grapheme that ends at `end`, unless what follows joins it. */
export interface Known {
  readonly end: number;
  readonly width: number;
}

function emojiAt(text: string, index: number): Known | undefined {
  let end = pictureEnd(text, index);
  if (end === 0) return undefined;
  for (let count = 1; count < MOST_JOINED && text[end] === "\u200d"; count++) end = pictureEnd(text, end + 1) || end;
  const isAlone = end === endOf(picture(), text, index);
  return { end, width: isAlone && endOf(wideByItself(), text, index) === 0 ? 1 : 2 };
}

/** What starts at `index`, if it is an emoji, a flag, a keycap, a simple character with marks or an invisible one. */
export function knownAt(text: string, index: number): Known | undefined {
  const code = text.codePointAt(index) ?? 0;
  if (isSyllable(text.charAt(index))) return undefined;
  const known = (pattern: RegExp, width: number, start = index): Known | undefined => {
    const end = endOf(pattern, text, start);
    return end > 0 ? { end, width } : undefined;
  };
  if (code >= FLAG_A && code < FLAG_A + 26) return known(flag(), 2);
  const width = simpleWidth(text.charCodeAt(index));
  if (width < 0) return known(INVISIBLE, 0) ?? emojiAt(text, index);
  const isEmoji = text[index + 1] === "\ufe0f" || text[index + 1] === "\u200d" || text[index + 1] === "\ud83c";
  return known(KEYCAP, 2) ?? (isEmoji ? emojiAt(text, index) : known(marks(), width, index + 1));
}
