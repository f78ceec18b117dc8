import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, it } from "vitest";
import { escapeWord, quoteWord } from "./quote-word.js";
import { splitLine } from "./split-line.js";

const words = (line) => splitLine(line).commands.map((command) => command.map((word) => word.text));
const word = fc.string({ unit: fc.constantFrom(..."ab \t'\"\\#$`!*~(;é"), minLength: 1 });

it.each([
  ["  a  'b c'\t\"d \\\" e\"f ''", [["a", "b c", 'd " ef', ""]]],
  ["C:\\temp \"C:\\new\" a\\ b \\$x '\\'", [["C:\\temp", "C:\\new", "a b", "$x", "\\"]]],
  ["a#b # comment 'open\nc", [["a#b"], ["c"]]],
  ["a\\\nb 'c\nd'", [["ab", "c\nd"]]],
  ["$HOME * ~ $(date)", [["$HOME", "*", "~", "$(date)"]]],
])("splits %j", (line, expected) => expect(words(line)).toEqual(expected));

it("tells when a line goes on", () => {
  expect(["a 'b", 'a "b\\', "a \\", "a \\\\"].map(splitLine)).toMatchObject([
    { quote: "'", isEscaping: false },
    { quote: '"', isEscaping: true },
    { quote: undefined, isEscaping: true },
    { quote: undefined, isEscaping: false },
  ]);
});

it("reads back any quoted words, as sh does", () => {
  const spell = (text) => [escapeWord(text), quoteWord(text), `"${escapeWord(text, '"')}"`];
  const texts = fc.sample(word, { seed: 3, numRuns: 500 });
  const line = texts.flatMap(spell).join(" ");
  const expected = texts.flatMap((text) => [text, text, text]);
  expect(words(line)).toEqual([expected]);
  expect(execFileSync("sh", ["-c", `printf '%s\\n' ${line}`], { encoding: "utf8" })).toBe(`${expected.join("\n")}\n`);
});
