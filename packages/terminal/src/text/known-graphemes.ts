// Graphemes of several units whose end and width are known without a library. See `known-widths.ts`.

import { lazily, simpleWidth } from "./known-widths.js";

/** For each first letter from A to Z, the second letters that make a flag with it. Any other pair is narrow. */
const FLAGS =
  "CDEFGILMOQRSTUWXZ ABDEFGHIJLMNOQRSTVWYZ ACDFGHIKLMNOPRUVWXYZ EGJKMOZ ACEGHRSTU IJKMOR ABDEFGHILMNPQRSTUWY KMNRTU " +
  "CDELMNOQRST EMOP EGHIMNPRWYZ ABCIKRSTUVY ACDEFGHKLMNOPQRSTUVWXYZ ACEFGILOPRUZ M AEFGHKLMNRSTWY A EOSUW " +
  "ABCDEGHIJKLMNORSTVXYZ ACDFGHJKLMNORTVWZ AGMNSYZ ACEGINU FS K ET AMW";
const FLAG_A = 0x1f1e6;
let secondLetters: readonly string[] | undefined;

/** An emoji that joins nothing before it but a ZWJ: no digit, no letter of a flag and no skin tone. */
const picture = lazily(() => String.raw`(?![#*\d\u{1f1e6}-\u{1f1ff}\u{1f3fb}-\u{1f3ff}])\p{Emoji}`, "u");
const widePicture = lazily(() => String.raw`[\p{Emoji_Presentation}\u3030\u303d\u3297\u3299\u{1f202}\u{1f237}]`, "u");
const toned = lazily(() => String.raw`\p{Emoji_Modifier_Base}[\u{1f3fb}-\u{1f3ff}]`, "uy");
const marks = lazily(() => String.raw`(?:(?=[\u0300-\u08ff\u3099\u309a\ufe0e])\p{Mn}|\u200c){1,8}`, "uy");
const KEYCAP = /[#*\d]\ufe0f?\u20e3/y;
/** The soft hyphen, the marks of direction, the spaces without width and the byte-order mark. */
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/y;

const ZWJ = 0x200d;
/** The selector that asks for a picture in colour. */
const IN_COLOR = 0xfe0f;
/** The first unit of a skin tone, among others. */
const TONE_START = 0xd83c;
const MOST_JOINED = 4;

/** A grapheme that ends at `end`, unless what follows joins it. */
export interface Known {
  readonly end: number;
  readonly width: number;
}

function matchOf(pattern: RegExp, text: string, index: number, width: number): Known | undefined {
  pattern.lastIndex = index;
  return pattern.test(text) ? { end: pattern.lastIndex, width } : undefined;
}

const pictureWidths: Map<number, number> = new Map();

/** The width of a picture by itself, or 0 for any other character. */
function pictureWidth(code: number): number {
  let width = pictureWidths.get(code);
  if (width === undefined) {
    const character = String.fromCodePoint(code);
    width = !picture().test(character) ? 0 : widePicture().test(character) ? 2 : 1;
    if (width > 0) pictureWidths.set(code, width);
  }
  return width;
}

/** A picture, with its skin tone or its selector. */
function pictureAt(text: string, index: number): Known | undefined {
  const code = text.codePointAt(index) ?? 0;
  const width = pictureWidth(code);
  if (width === 0) return undefined;
  const end = index + (code > 0xffff ? 2 : 1);
  const next = text.charCodeAt(end);
  if (next === IN_COLOR) return { end: end + 1, width: 2 };
  return (next === TONE_START && matchOf(toned(), text, index, 2)) || { end, width };
}

function emojiAt(text: string, index: number): Known | undefined {
  let emoji = pictureAt(text, index);
  for (let count = 1; emoji && count < MOST_JOINED && text.charCodeAt(emoji.end) === ZWJ; count++) {
    const joined = pictureAt(text, emoji.end + 1);
    emoji = joined && { end: joined.end, width: 2 };
  }
  return emoji;
}

function flagAt(text: string, index: number, first: number): Known | undefined {
  secondLetters ??= FLAGS.split(" ");
  const second = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[(text.codePointAt(index + 2) ?? 0) - FLAG_A];
  return second && secondLetters[first - FLAG_A]?.includes(second) ? { end: index + 4, width: 2 } : undefined;
}

/** What starts at `index`, if it is an emoji, a flag, a keycap, a simple character with marks or an invisible one. */
export function knownAt(text: string, index: number): Known | undefined {
  const code = text.codePointAt(index) ?? 0;
  if (code > 0xffff) return code >= FLAG_A && code < FLAG_A + 26 ? flagAt(text, index, code) : emojiAt(text, index);
  const width = simpleWidth(code);
  // No emoji comes before the punctuation, but for two that are simple.
  if (width < 0) return matchOf(INVISIBLE, text, index, 0) ?? (code > 0x2000 ? emojiAt(text, index) : undefined);
  const next = text.charCodeAt(index + 1);
  const isEmoji = next === IN_COLOR || next === ZWJ || next === TONE_START;
  const found = isEmoji ? emojiAt(text, index) : matchOf(marks(), text, index + 1, width);
  return found ?? matchOf(KEYCAP, text, index, 2);
}
