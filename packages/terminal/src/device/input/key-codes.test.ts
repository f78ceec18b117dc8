import { emitKeypressEvents } from "node:readline";
import { PassThrough } from "node:stream";
import fc from "fast-check";
import { createTerminal } from "njia/terminal";
import { expect, it } from "vitest";
import { chordOf } from "./key.js";
import { decodeKey } from "./key-codes.js";

function readlineKeys(text) {
  const stream = new PassThrough();
  const keys = [];
  emitKeypressEvents(stream);
  stream.on("keypress", (_text, key) => keys.push(key));
  stream.emit("data", text);
  return keys;
}

function chordsOf(text) {
  const { key, length } = decodeKey(text);
  return [key.text || chordOf(key), ...(length < text.length ? chordsOf(text.slice(length)) : [])];
}

it("names every sequence as Node's readline does", () => {
  const numbers = Array.from({ length: 35 }, (_, number) => String(number));
  const modifiers = numbers.slice(2, 17);
  const codes = [
    ...[..."ABCDEFHPQRSZabcde"].flatMap((letter) => [
      ...["[", "O", "[["].map((opener) => opener + letter),
      ...modifiers.map((modifier) => `[1;${modifier}${letter}`),
    ]),
    ...numbers.flatMap((number) => [
      ...[..."~$^"].map((ending) => `[${number}${ending}`),
      ...modifiers.map((modifier) => `[${number};${modifier}~`),
    ]),
    "[[5~",
    "[[6~",
  ];
  let count = 0;
  for (const sequence of codes.flatMap((code) => [`\x1b${code}`, `\x1b\x1b${code}`])) {
    const [key, ...others] = readlineKeys(sequence);
    // Readline forgets the first Escape once it has read a sequence, and takes the 1 of `1;10A` for its modifier.
    if (others.length > 0 || !key || key.name === "undefined" || /;1\d/.test(sequence)) continue;
    const expected = chordOf({ ...key, alt: key.meta || sequence[1] === "\x1b" });
    expect([sequence, chordsOf(`${sequence}x`)]).toEqual([sequence, [expected, "x"]]);
    count++;
  }
  expect(count).toBeGreaterThan(500);
});

it("types nothing for any other sequence, and eats no key after it", () => {
  const parameters = fc.stringMatching(/^[<?>]?\d{1,4}(;\d{1,3}){0,3}$/);
  const sequence = fc.oneof(
    fc.tuple(parameters, fc.stringMatching(/^[@-~]$/)).map((parts) => `\x1b[${parts.join("")}`),
    fc.stringMatching(/^[a-zA-Z]$/).map((letter) => `\x1bO${letter}`),
    fc.constantFrom("\x1b[M !!", "\x1b]11;rgb:0/0/0\x07", "\x1bP>|tmux\x1b\\", "\x1b[?2004;1$y", "\x1b[I"),
  );
  fc.assert(
    fc.property(sequence, (text) => {
      expect(decodeKey(`${text}x`)).toMatchObject({ key: { text: "" }, length: text.length });
    }),
    { seed: 14, numRuns: 1000 },
  );
});

it.each([
  ["\x1b[[A", "f1"],
  ["\x1bOd", "ctrl+left"],
  ["\x1b[3$", "shift+delete"],
  ["\x1b\x1b[D", "alt+left"],
  ["\x1b[1;5", "unknown"],
])("reads %j as %s when it comes a byte at a time", async (sequence, chord) => {
  const stdin = new PassThrough({ objectMode: true });
  for (const character of sequence) stdin.write(character);
  expect(chordOf(await createTerminal({ stdin }).readKey())).toBe(chord);
});
