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

/**
 * Whether a grapheme belongs to a script of South or Southeast Asia. It may hold several letters, and terminals give
 * each its own cell, where string-width counts the first alone.
 */
export function isSyllable(grapheme: string): boolean {
  return /^[\u0900-\u109f\u1700-\u1cff\ua800-\ua95f\ua980-\uabff]/.test(grapheme);
}

/** An emoji of one code point that joins nothing before it, but a ZWJ: no flag letter and no skin tone. */
const LONE_EMOJI = "(?![\\u{1f1e6}-\\u{1f1ff}\\u{1f3fb}-\\u{1f3ff}])\\p{Emoji_Presentation}";
/** Made on first use: V8 looks a literal's Unicode properties up as soon as it parses the file. */
let loneEmoji: RegExp | undefined;

/** Where the emoji at `index` ends, or 0. Most emoji in CLIs are such, and so load no library. */
export function loneEmojiEnd(text: string, index: number): number {
  loneEmoji ??= new RegExp(LONE_EMOJI, "uy");
  loneEmoji.lastIndex = index;
  return loneEmoji.test(text) ? loneEmoji.lastIndex : 0;
}
