import { emitKeypressEvents } from "node:readline";
import { PassThrough } from "node:stream";
import fc from "fast-check";
import { ask, askNumber, createTerminal, InterruptError } from "njia/terminal";
import { TestTerminal } from "njia/testing";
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
    fc.tuple(parameters, fc.stringMatching(/^[@-tv-~]$/)).map((parts) => `\x1b[${parts.join("")}`),
    fc.stringMatching(/^[a-izA-WYZ]$/).map((letter) => `\x1bO${letter}`),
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
  ["\x1b\t", "shift+tab"],
  ["\x1bOd", "ctrl+left"],
  ["\x1b[3$", "shift+delete"],
  ["\x1b\x1b[D", "alt+left"],
  ["\x1b[1;5", "unknown"],
])("reads %j as %s when it comes a byte at a time", async (sequence, chord) => {
  const stdin = new PassThrough({ objectMode: true });
  for (const character of sequence) stdin.write(character);
  expect(chordOf(await createTerminal({ stdin }).readKey())).toBe(chord);
});

it.each([
  [[..."pqrstuvwxyjklmnoXMI"].map((letter) => `\x1bO${letter}`).join(""), "0123456789*+,-./=\r\t"],
  ["\x1bO2k", "+"],
  ["\x1b[57399u\x1b[57408;129u\x1b[57409u\x1b[57412u\x1b[57414u\x1b[57417u\x1b[57426u", "09.-\r\x1b[D\x1b[3~"],
  ["\x1b[99;5u\x1b[27;5;99~\x1b[99;133u\x1b[99;69u\x1b[99;5:1u\x1b[1089::99;5u\x1b[27;6;67~", "\x03".repeat(7)],
  ["\x1b[27u", "\x1b"],
  ["\x1b[27;1;27~", "\x1b"],
  ["\x1b[13u\x1b[13;2u\x1b[27;5;13~\x1b[9u\x1b[127u\x1b[109;5u", "\r\r\r\t\x7f\r"],
  ["\x1b[9;2u\x1b[27;2;9~", "\x1b[Z\x1b[Z"],
  ["\x1b[97u\x1b[97;2u\x1b[97;65u\x1b[97;66u\x1b[49:33;2u\x1b[27;2;33~\x1b[32;2u\x1b[101;;233u", "aAAa!! é"],
  ["\x1b[98;3u\x1b[127;3u\x1b[27;7;104~\x1b[32;5u\x1b[47;5u", "\x1bb\x1b\x7f\x1b\b\0\x1f"],
  ["\x1b[1;129A\x1b[1;5:2D\x1b[3;1:1~", "\x1b[A\x1b[1;5D\x1b[3~"],
])("reads %j as the keys of a terminal in no special mode", (sequences, plain) =>
  expect(chordsOf(sequences)).toEqual(chordsOf(plain)),
);

it.each(["\x1b[99;5:3u", "\x1b[1;1:3A", "\x1b[57441;2u", "\x1b[49;5u", "\x1b[9999999u", "\x1b[?1u", "\x1b[u"])(
  "knows no key for a release, a bare modifier or an answer: %j",
  (sequence) => expect(chordsOf(`${sequence}x`)).toEqual(["unknown", "x"]),
);

it("answers and leaves a question with such keys", async () => {
  const tty = (input) => new TestTerminal({ interactive: true, input });
  expect(await askNumber(tty("1\x1bOr\x1bOu\x1bOM"), "Count?")).toBe(125);
  expect(await ask(tty("a\x1bOq\x1bOr\x1bOmb\r"), "Password?", { secret: true })).toBe("a12-b");
  for (const sequence of ["\x1b[99;5u", "\x1b[27;5;99~", "\x1b[27u"])
    await expect(ask(tty(`a${sequence}\r`), "Name?")).rejects.toThrow(InterruptError);
});
