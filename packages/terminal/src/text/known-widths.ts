// The widths that are known without string-width, which takes some 70 ms to load, and `Intl.Segmenter`, which takes 20.
// string-width is the authority: tests hold all of this equal to it, and it measures whatever is not known here.

/** Compiles a pattern on first use: V8 looks a literal's Unicode properties up as soon as it parses the file. */
export function lazily(source: () => string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source(), flags);
    return pattern;
  };
}

/** › ℹ ▶ ★ ⚠ ❯ */
const COMMON_SYMBOLS: readonly number[] = [0x203a, 0x2139, 0x25b6, 0x2605, 0x26a0, 0x276f];

/** Alphabets from Greek to Arabic, Georgian, Ethiopic, Vietnamese, symbols, private use and half-width kana. */
const NARROW_BLOCKS =
  "\u0370-\u08ff\u10a0-\u10ff\u1200-\u16ff\u1d00-\u2027\u202f-\u205f\u2070-\u2328\u232b-\u262f\u2638-\u2689" +
  "\u2690-\u2e7f\ue000-\uf8ff\ufb00-\ufdff\ufe70-\ufefc\uff61-\uff9d\ufffd";
const narrowCharacter = lazily(() => String.raw`(?=[${NARROW_BLOCKS}])[^\p{M}\p{Cf}\p{Emoji_Presentation}]`, "u");

/** The commonest are known by their ranges, so that a border or a word of Chinese compiles no pattern. */
function widthBeyondLatin(code: number): number {
  if (code >= 0x3000) {
    const wide =
      (code >= 0x4e00 && code <= 0x9fff) ||
      code <= 0x3029 ||
      (code >= 0x3041 && code <= 0x3096) ||
      (code >= 0x30a0 && code <= 0x30ff) ||
      (code >= 0x3131 && code <= 0x3163) ||
      (code >= 0x3200 && code <= 0x321e) ||
      (code >= 0x3220 && code <= 0x3247) ||
      (code >= 0x3250 && code <= 0x4dbf) ||
      (code >= 0xffe0 && code <= 0xffe6) ||
      (code >= 0xac00 && code <= 0xd7a3) ||
      (code >= 0xff01 && code <= 0xff60);
    if (wide || code < 0xe000) return wide ? 2 : -1;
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
  return narrow || narrowCharacter().test(String.fromCharCode(code)) ? 1 : -1;
}

/** What `widthBeyondLatin` has given so far; 0 where it has not been asked. */
let found: Int8Array | undefined;

function lookUp(code: number): number {
  found ??= new Int8Array(0x10000);
  found[code] ||= widthBeyondLatin(code);
  return found[code];
}

/** The width of a UTF-16 unit that never joins another such unit in a grapheme, or -1. It is short, so that V8 inlines it. */
export function simpleWidth(code: number): number {
  if (code < 0x7f) return code >= 0x20 ? 1 : -1;
  if (code < 0x300) return code < 0xa0 || code === 0xad ? -1 : 1;
  return lookUp(code);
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

const zeroWidth = lazily(() => String.raw`[\p{Mn}\p{Me}\p{Cf}]`, "u");

/** The width of one character of a syllable, or -1 if it is not of those scripts. */
export function syllablePartWidth(part: string): number {
  if (!isSyllable(part) && part !== "\u200c" && part !== "\u200d") return -1;
  return zeroWidth().test(part) ? 0 : 1;
}
