import fc from "fast-check";
import { visibleWidth } from "njia/terminal";
import stringWidth from "string-width";
import { expect, it } from "vitest";
import { graphemesOf } from "./graphemes.js";
import { knownAt } from "./known-graphemes.js";
import { isSyllable, simpleWidth, syllablePartWidth } from "./known-widths.js";

const segmenter = new Intl.Segmenter();
const segments = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const ALL = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
const those = (pattern) => ALL.filter((character) => pattern.test(character));
const EMOJI = those(/\p{Emoji}/u);
const TONES = those(/\p{Emoji_Modifier}/u);
const LETTERS = those(/\p{Regional_Indicator}/u);

/** How many of the texts the fast path takes whole. Each must be one grapheme, as wide as string-width says. */
function countKnown(texts) {
  const taken = texts.filter((text) => knownAt(text, 0)?.end === text.length);
  const isRight = (text) => knownAt(text, 0).width === stringWidth(text) && segments(`a${text}${text}a`).length === 4;
  expect(taken.filter((text) => !isRight(text))).toEqual([]);
  return taken.length;
}

it("equals string-width for every character of the fast path, none of which joins a neighbour", () => {
  let count = 0;
  for (let code = 0; code < 0x10000; code++) {
    if (simpleWidth(code) < 0) continue;
    const character = String.fromCharCode(code);
    if (stringWidth(character) !== simpleWidth(code) || segments(`a${character}${character}a`).length !== 4) {
      expect.fail(`U+${code.toString(16)} is not simple`);
    }
    count++;
  }
  expect(count).toBeGreaterThan(30_000);
});

it("equals string-width for every emoji of one code point, alone and beside others", () => {
  for (const text of EMOJI.map((one) => `${one}a${one}${one}🚀${one}\ufe0f ${one}🏽 🚀\u200d${one}`)) {
    expect([visibleWidth(text), graphemesOf(text).map((grapheme) => grapheme.text)]).toEqual([
      stringWidth(text),
      segments(text),
    ]);
  }
  expect(EMOJI.length).toBeGreaterThan(1000);
});

it("equals string-width for every part of a syllable", () => {
  const parts = ALL.filter((character) => syllablePartWidth(character) >= 0);
  expect(parts.filter((part) => syllablePartWidth(part) !== stringWidth(part))).toEqual([]);
  expect(parts.length).toBeGreaterThan(4000);
});

it("equals string-width for every other code point that it knows, and for each with a selector, a tone or a keycap", () => {
  expect(countKnown(ALL)).toBeGreaterThan(1200);
  const endings = ["\ufe0f", "\ufe0e", "\u20e3", "\ufe0f\u20e3", ...TONES];
  expect(countKnown(EMOJI.flatMap((one) => endings.map((ending) => one + ending)))).toBeGreaterThan(2000);
});

it("knows the flags, and no other pair of their letters", () =>
  expect(countKnown(LETTERS.flatMap((first) => LETTERS.map((second) => first + second)))).toBe(258));

it("equals string-width for every emoji at each place of a joined one", () => {
  const joined = EMOJI.flatMap((one) => [
    [one, "🚀"],
    ["👩🏽", `${one}\ufe0f`],
    ["❤", one, "☠", `${one}🏿`],
  ]);
  expect(countKnown(joined.map((parts) => parts.join("\u200d")))).toBeGreaterThan(2500);
});

it("equals string-width for every mark, and for every narrow character with one", () => {
  const marked = those(/[\p{M}\p{Cf}]/u).flatMap((mark) => ["e", "か", "한", "ب", "⚠"].map((base) => base + mark));
  expect(countKnown(marked)).toBeGreaterThan(1500);
  const narrow = ALL.slice(0, 0xd800).filter((_character, code) => simpleWidth(code) === 1);
  expect(countKnown(narrow.map((base) => `${base}\u0323\u0301`))).toBe(narrow.length);
});

it("splits and measures any run of such parts as the segmenter and string-width do", () => {
  const parts = [..."a1# ệبかⅣ⚠☝🛠🈂👩🚀🏽🇰🇪🇦ก्\n", ..."\u0301\u064e\u0600\u200b\u200c\u200d\u200f\u20e3\ufe0e\ufe0f"];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...parts, "\u200d", "👩"), maxLength: 12 }), (text) => {
      const widthOf = (one) => (isSyllable(one) ? [...one] : [one]).reduce((sum, part) => sum + stringWidth(part), 0);
      expect(graphemesOf(text)).toEqual(segments(text).map((one) => ({ text: one, width: widthOf(one) })));
    }),
    { seed: 44, numRuns: 10_000 },
  );
});
