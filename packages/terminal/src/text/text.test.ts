import fc from "fast-check";
import {
  center,
  link,
  padEnd,
  padStart,
  sanitize,
  stripAnsi,
  style,
  truncate,
  visibleWidth,
  wrapText,
} from "njia/terminal";
import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import wrapAnsi from "wrap-ansi";
import { graphemesOf } from "./graphemes.js";
import { isSyllable } from "./known-widths.js";
import { expectClosed, mixedText } from "./mixed-text.fixture.js";

const settings = { seed: 42, numRuns: 1000 };
const widths = fc.integer({ min: 1, max: 120 });
const segments = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
const inked = (text) => segments(stripAnsi(text)).filter((grapheme) => grapheme.trim());

describe("width", () => {
  it("equals string-width on mixed and on arbitrary text, but for the syllables of Asia", () => {
    const arbitrary = fc.string({
      unit: fc.oneof(
        fc.string({ unit: "binary", maxLength: 1 }),
        fc.constantFrom("a", "\u200d", "\ufe0f", "\u0600", "🇰", "👩"),
      ),
    });
    const withoutEscapes = arbitrary.filter((text) => !/[\x1b\x90-\x9f]/.test(text) && ![...text].some(isSyllable));
    fc.assert(
      fc.property(
        fc.oneof(mixedText, withoutEscapes),
        (text) => void expect(visibleWidth(text)).toBe(stringWidth(text)),
      ),
      { ...settings, numRuns: 5000 },
    );
  });

  it.each([
    ["🇰🇪".repeat(300)],
    [`a${"👨‍👩‍👧‍👦".repeat(100)}`],
    [`x${"\u0301".repeat(1000)}y👍🏽`],
    ["ภาษาไทยที่".repeat(100)],
  ])("finds the same graphemes in long text, piece by piece, as in one go (%#)", (text) =>
    expect(graphemesOf(text).map((grapheme) => grapheme.text)).toEqual(segments(text)),
  );

  it.each([
    "\x1b]8;;https://a.example/(x)\x1b\\ab\x1b]8;;\x1b\\",
    "\x1b]8;id=1;https://a.example\x07ab\x1b]8;;\x07",
    "\x1b[38:2::1:2:3mab\x1b[m",
  ])("counts only the label of %j", (text) => expect([visibleWidth(text), stripAnsi(text)]).toEqual([2, "ab"]));
});

describe("wrapText", () => {
  it.each([
    ["春夏秋冬東西南北", 4, ["春夏", "秋冬", "東西", "南北"]],
    ["春夏秋", 1, ["春", "夏", "秋"]],
    ["春夏。秋", 4, ["春", "夏。", "秋"]],
    ["the quick brown fox", 9, ["the quick", "brown fox"]],
    ["a abcdefgh", 4, ["a", "abcd", "efgh"]],
    ["  keep\r\n\nindent", 10, ["  keep", "", "indent"]],
    ["a\tb", 10, ["a   b"]],
    ["", 5, [""]],
    ["ab", 0, ["a", "b"]],
    ["ab", Number.NaN, ["a", "b"]],
  ])("wraps %j at %d", (text, width, lines) => expect(wrapText(text, width)).toEqual(lines));

  it("reopens every style and the link on the next line", () => {
    const [first, second] = wrapText(link("https://a.example", style.red.bold("ab cd")), 2);
    expect(first).toBe("\x1b]8;;https://a.example\x1b\\\x1b[31m\x1b[1mab\x1b[22m\x1b[39m\x1b]8;;\x1b\\");
    expect(second).toBe(first.replace("ab", "cd"));
  });

  it("fits the width, loses and splits no grapheme, and leaves nothing open", () => {
    fc.assert(
      fc.property(mixedText, widths, (text, width) => {
        const lines = wrapText(text, width);
        expect(lines.flatMap(inked)).toEqual(inked(text));
        for (const line of lines) {
          expect(stringWidth(line)).toBeLessThanOrEqual(Math.max(2, width));
          expectClosed(line);
        }
      }),
      settings,
    );
  });

  it("wraps 100,000 wide characters", () => {
    expect(wrapText("春".repeat(100_000), 80)).toHaveLength(2500);
    expect(wrapText("👍🏽".repeat(100_000), 80)).toHaveLength(2500);
  });
});

describe("truncate", () => {
  it.each([
    ["abcdefgh", 5, undefined, "abcd…"],
    ["abcdefgh", 5, "start", "…efgh"],
    ["abcdefgh", 5, "middle", "ab…gh"],
    ["abcde", 5, "middle", "abcde"],
    ["abc", 1, "start", "…"],
    ["abc", 0, "end", ""],
    ["春夏秋冬", 4, "end", "春…"],
    ["👨‍👩‍👧‍👦🇰🇪1️⃣❤️", 7, "end", "👨‍👩‍👧‍👦🇰🇪1️⃣…"],
    ["👨‍👩‍👧‍👦🇰🇪1️⃣❤️", 6, "start", "…1️⃣❤️"],
  ])("cuts %s to %d at the %s", (text, width, mode, expected) => expect(truncate(text, width, mode)).toBe(expected));

  it("fits the width, keeps whole graphemes from the ends, and leaves nothing open", () => {
    fc.assert(
      fc.property(mixedText, widths, fc.constantFrom("end", "start", "middle"), (text, width, mode) => {
        const cut = truncate(text, width, mode);
        const [head, tail = []] = stripAnsi(cut).split("…").map(segments);
        const all = segments(stripAnsi(text));
        expect([all.slice(0, head.length), all.slice(all.length - tail.length)]).toEqual([head, tail]);
        expect(stringWidth(cut)).toBeLessThanOrEqual(width);
        expect(stringWidth(cut)).toBeGreaterThanOrEqual(Math.min(stringWidth(text), width - 1));
        expectClosed(cut);
      }),
      settings,
    );
  });
});

it("pads by cell, after closing what is open", () => {
  expect([padEnd("春", 5), padStart("春", 5), center("春", 5), padEnd("abc", 1)]).toEqual([
    "春   ",
    "   春",
    " 春  ",
    "abc",
  ]);
  expect(padEnd("\x1b[41ma", 2)).toBe("\x1b[41ma\x1b[49m ");
});

describe("sanitize", () => {
  it("keeps colours, links, tabs and line breaks", () => {
    const text = `${style.red("a")}\t${link("https://a.example", "b")}\n`;
    expect(sanitize(text)).toBe(text);
  });

  it("leaves no other control, however the pieces are put together", () => {
    const parts = fc.constantFrom(..."\x1b\x07\x9b\x9d\x9c\x90\r\b[]\\;>?2Jm8Pc", "\x1b[", "\x1b]8;;", "\x1b]52;c;");
    fc.assert(
      fc.property(fc.string({ unit: parts, maxLength: 12 }), (text) => {
        const rest = sanitize(text).replace(/\x1b\[[\d;:]*m|\x1b\]8;[^\0-\x1f\x7f-\x9f]*(\x07|\x1b\\)/g, "");
        expect(rest).not.toMatch(/[\0-\x08\v-\x1f\x7f-\x9f]/);
      }),
      { ...settings, numRuns: 5000 },
    );
  });
});

// They differ on purpose for runs of spaces, words longer than a line, CJK, and text that is not normalised.
it("wrapText breaks words where wrap-ansi does, and keeps their colours as it does", () => {
  const word = fc.record({
    text: fc.stringMatching(/^[a-zé,.-]{1,8}$/),
    paint: fc.constantFrom(String, String, style.red, style.bold),
    after: fc.constantFrom(" ", " ", " ", "\n"),
  });
  fc.assert(
    fc.property(fc.array(word, { minLength: 1, maxLength: 30 }), fc.integer({ min: 8, max: 40 }), (words, width) => {
      const text = words
        .map(({ text, paint, after }) => paint(text) + after)
        .join("")
        .trimEnd();
      expect(wrapText(text, width)).toEqual(wrapAnsi(text, width).split("\n"));
    }),
    { seed: 12, numRuns: 500 },
  );
});
