import fc from "fast-check";
import { link, style } from "njia/terminal";
import { expect } from "vitest";

const GRAPHEMES = [
  ..."abcXY01.,  é─ßЖΩ春夏한かカ、Ａｱ",
  "e\u0301",
  "กิ",
  "कि",
  "ع",
  "😀",
  "👍🏽",
  "👨‍👩‍👧‍👦",
  "🇰🇪",
  "1️⃣",
  "❤️",
  "☀",
  "𠮷",
];
const WRAPPERS = [
  (text) => text,
  style.red,
  style.bold.underline,
  style.hex("#f80").onBlue,
  (text) => link("https://example.com/a_(b)", text),
  (text) => `\x1b[1;32m${text}`,
];

const run = fc.array(fc.constantFrom(...GRAPHEMES), { maxLength: 14 }).map((parts) => parts.join(""));

/** Text of mixed scripts, emoji, styles and links, some of them left open. */
export const mixedText = fc
  .array(fc.tuple(run, fc.constantFrom(...WRAPPERS), fc.constantFrom("", "", " ", "\n", "\r\n", "\t")), {
    maxLength: 5,
  })
  .map((parts) => parts.map(([text, wrap, after]) => wrap(text + after)).join(""));

/** Checks, by its own small model of a terminal, that a line ends with no style or link open. */
export function expectClosed(line) {
  const closers = { 22: [1, 2], 24: [4], 39: [31, 32, 36, 38], 49: [44] };
  const open = new Set();
  for (const [, codes, url] of line.matchAll(/\x1b\[([\d;]*)m|\x1b\]8;;(.*?)\x1b\\/g)) {
    if (url) open.add("link");
    else if (url === "") open.delete("link");
    for (const code of codes?.replace(/38;2;\d+;\d+;\d+/, "38").split(";") ?? []) {
      if (closers[code]) for (const closed of closers[code]) open.delete(closed);
      else open.add(Number(code));
    }
  }
  expect([...open], JSON.stringify(line)).toEqual([]);
}
