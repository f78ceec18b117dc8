// Input that was typed while nothing read keys, and so still holds their sequences.

import { chordOf, type Key } from "./key.js";
import { decodeKey } from "./key-codes.js";

function keysIn(text: string): { key: Key; sequence: string }[] {
  const keys: { key: Key; sequence: string }[] = [];
  for (let rest = text; rest !== ""; ) {
    const { key, length } = decodeKey(rest);
    keys.push({ key, sequence: rest.slice(0, length) });
    rest = rest.slice(length);
  }
  return keys;
}

export function holdsCtrlC(text: string): boolean {
  return text.includes("\x03") || (text.includes("\x1b") && keysIn(text).some(({ key }) => chordOf(key) === "ctrl+c"));
}

/** A line that the terminal has edited by itself, without the keys that it did not understand, such as arrows. */
export function typedText(line: string): string {
  if (!line.includes("\x1b")) return line;
  // After a stray Escape, a character is the next one typed rather than a chord with Alt.
  const textOf = ({ key, sequence }: { key: Key; sequence: string }): string =>
    sequence[0] !== "\x1b" ? sequence : (/^\x1b([^\0-\x1f\x7f])$/u.exec(sequence)?.[1] ?? key.text);
  const keys = keysIn(line);
  // The terminal does not know the keypad's Enter, but the answer was meant to end there.
  const end = keys.findIndex(({ key }) => chordOf(key) === "enter");
  return (end < 0 ? keys : keys.slice(0, end)).map(textOf).join("");
}
