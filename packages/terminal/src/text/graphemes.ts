import { loadStringWidth } from "./libraries.cjs";

/** A user-perceived character and the terminal cells it takes. */
export interface Grapheme {
  readonly text: string;
  readonly width: number;
}

/** › ℹ ▶ ★ ⚠ ❯ */
const COMMON_SYMBOLS: readonly number[] = [0x203a, 0x2139, 0x25b6, 0x2605, 0x26a0, 0x276f];

/**
 * The width of a UTF-16 unit that never joins another such unit in a grapheme, or -1. These are
 * Latin, Greek, Cyrillic, punctuation, box drawing, kana, Han and Hangul syllables: text made of
 * them alone needs neither `Intl.Segmenter` nor string-width.
 */
export function simpleWidth(code: number): number {
  if (code < 0x7f) return code >= 0x20 ? 1 : -1;
  if (code < 0x300) return code < 0xa0 || code === 0xad ? -1 : 1;
  if (code >= 0x3000) {
    const wide =
      (code >= 0x4e00 && code <= 0x9fff) ||
      code <= 0x3029 ||
      (code >= 0x3041 && code <= 0x3096) ||
      (code >= 0x30a0 && code <= 0x30ff) ||
      (code >= 0xac00 && code <= 0xd7a3) ||
      (code >= 0xff01 && code <= 0xff60);
    return wide ? 2 : -1;
  }
  const narrow =
    (code >= 0x370 && code <= 0x482) ||
    (code >= 0x2010 && code <= 0x2027) ||
    (code >= 0x20a0 && code <= 0x20bf) ||
    (code >= 0x2190 && code <= 0x2193) ||
    (code >= 0x2500 && code <= 0x25a9) ||
    (code >= 0x25c9 && code <= 0x25ef) ||
    (code >= 0x2800 && code <= 0x28ff) ||
    (code >= 0x2713 && code <= 0x2718) ||
    COMMON_SYMBOLS.includes(code);
  return narrow ? 1 : -1;
}

/** The width of text made of simple characters alone, or -1 for any other text. */
export function simpleTextWidth(text: string): number {
  let total = 0;
  for (let index = 0; index < text.length; index++) {
    const width = simpleWidth(text.charCodeAt(index));
    if (width < 0) return -1;
    total += width;
  }
  return total;
}

/** `Intl.Segmenter` is quadratic in the length of its input on Node 20, so it gets short pieces. */
const PIECE = 128;
const CACHE_LIMIT = 4096;
const pieces: Map<string, readonly Grapheme[]> = new Map();
const widths: Map<string, number> = new Map();
let segmenter: Intl.Segmenter | undefined;

function remember<Value>(cache: Map<string, Value>, key: string, value: Value): Value {
  if (cache.size >= CACHE_LIMIT) cache.clear();
  if (key.length <= PIECE) cache.set(key, value);
  return value;
}

/**
 * Whether a grapheme belongs to a script of South or Southeast Asia. It may hold several letters, and terminals give
 * each its own cell, where string-width counts the first alone.
 */
export function isSyllable(grapheme: string): boolean {
  return /^[\u0900-\u109f\u1700-\u1cff\ua800-\ua95f\ua980-\uabff]/.test(grapheme);
}

/** Whether the grapheme at `start` is a wide character, beside which a line may end. A syllable is wide, but is not one. */
export function isWideAt(text: string, start: number, width: number): boolean {
  return width > 1 && !isSyllable(text.charAt(start));
}

function graphemeWidth(text: string): number {
  const known = widths.get(text);
  if (known !== undefined) return known;
  const parts = isSyllable(text) ? [...text] : [text];
  return remember(
    widths,
    text,
    parts.reduce((total, part) => total + loadStringWidth()(part), 0),
  );
}

function segment(piece: string): readonly Grapheme[] {
  const known = pieces.get(piece);
  if (known) return known;
  segmenter ??= new Intl.Segmenter("en");
  const found: Grapheme[] = [];
  for (const { segment: text } of segmenter.segment(piece)) {
    found.push({ text, width: graphemeWidth(text) });
    if (found.length > PIECE) break;
  }
  return remember(pieces, piece, found);
}

/** The whole graphemes at `start`, up to two neighbouring simple characters or a piece's end. */
function graphemesAt(text: string, start: number): readonly Grapheme[] {
  for (let size = PIECE; ; size *= 2) {
    const limit = Math.min(text.length, start + size);
    let end = start + 1;
    while (end < limit && !isSimplePair(text, end)) end++;
    const isWhole = end === text.length || isSimplePair(text, end);
    if (isWhole) return segment(text.slice(start, end));
    const splitsSurrogates = (text.charCodeAt(end) & 0xfc00) === 0xdc00;
    const found = segment(text.slice(start, splitsSurrogates ? end + 1 : end));
    // The last grapheme may go on beyond the piece.
    if (found.length > 1) return found.slice(0, -1);
  }
}

function isSimplePair(text: string, index: number): boolean {
  return simpleWidth(text.charCodeAt(index - 1)) > 0 && simpleWidth(text.charCodeAt(index)) > 0;
}

/** Visits each grapheme of text that holds no escape sequences, in linear time. */
export function eachGrapheme(text: string, visit: (start: number, end: number, width: number) => void): void {
  let index = 0;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    const width = code === 0x0a || code === 0x09 ? 0 : simpleWidth(code);
    if (width === 0 || (width > 0 && standsAlone(text, index + 1))) {
      visit(index, ++index, width);
      continue;
    }
    const emojiEnd = width < 0 ? loneEmojiEnd(text, index) : 0;
    if (emojiEnd > 0 && standsAlone(text, emojiEnd)) {
      visit(index, emojiEnd, 2);
      index = emojiEnd;
      continue;
    }
    for (const grapheme of graphemesAt(text, index)) {
      visit(index, index + grapheme.text.length, grapheme.width);
      index += grapheme.text.length;
    }
  }
}

function standsAlone(text: string, next: number): boolean {
  if (next === text.length) return true;
  const code = text.charCodeAt(next);
  return code < 0x20 || simpleWidth(code) > 0 || loneEmojiEnd(text, next) > 0;
}

/** An emoji of one code point that joins nothing before it, but a ZWJ: no flag letter and no skin tone. */
const LONE_EMOJI = "(?![\\u{1f1e6}-\\u{1f1ff}\\u{1f3fb}-\\u{1f3ff}])\\p{Emoji_Presentation}";
/** Made on first use: V8 looks a literal's Unicode properties up as soon as it parses the file. */
let loneEmoji: RegExp | undefined;

/** Where the emoji at `index` ends, or 0. Most emoji in CLIs are such, and so load no library. */
function loneEmojiEnd(text: string, index: number): number {
  loneEmoji ??= new RegExp(LONE_EMOJI, "uy");
  loneEmoji.lastIndex = index;
  return loneEmoji.test(text) ? loneEmoji.lastIndex : 0;
}

/** Splits text that holds no escape sequences into graphemes. */
export function graphemesOf(text: string): Grapheme[] {
  const found: Grapheme[] = [];
  eachGrapheme(text, (start, end, width) => found.push({ text: text.slice(start, end), width }));
  return found;
}
