import { type Key, key } from "./key.js";

export const PASTE_START = "\x1b[200~";
export const PASTE_END = "\x1b[201~";

/** Keys sent as `ESC [ A` or `ESC O A`, by their last letter. */
const BY_LETTER: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};
/** Keys sent as `ESC [ 3 ~`, by their number. */
const BY_NUMBER: Readonly<Record<string, string>> = {
  1: "home",
  2: "insert",
  3: "delete",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
  15: "f5",
  17: "f6",
  18: "f7",
  19: "f8",
  20: "f9",
  21: "f10",
  23: "f11",
  24: "f12",
};
const BY_CHARACTER: Readonly<Record<string, string>> = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\x7f": "backspace",
  "\b": "backspace",
  "\x1b": "escape",
};

const SEQUENCE = /^\x1b(?:\[([0-?]*)[ -/]*([@-~])|O([A-Z]))/;
const UNFINISHED = /^\x1b(?:\[[0-?]*[ -/]*|O)?$/;

export interface Decoded {
  readonly key: Key;
  readonly length: number;
}

function decodeCharacter(text: string): Decoded {
  const character = String.fromCodePoint(text.codePointAt(0) ?? 0);
  const code = character.charCodeAt(0);
  const { length } = character;
  const name = BY_CHARACTER[character];
  if (name) return { key: key(name), length };
  if (code < 0x20) {
    const letter = code === 0 ? "space" : String.fromCharCode(code + 0x40).toLowerCase();
    return { key: key(letter, { ctrl: true }), length };
  }
  if (code >= 0x80 && code < 0xa0) return { key: key("unknown"), length };
  const lower = character === " " ? "space" : character.toLowerCase();
  return { key: key(lower, { text: character, shift: character !== character.toLowerCase() }), length };
}

function decodeSequence([sequence, parameters = "", final, shifted]: RegExpExecArray): Decoded {
  const [number = "", modifiers = "1"] = parameters.split(";");
  const bits = Number(modifiers) - 1;
  const name = final === "~" ? BY_NUMBER[number] : BY_LETTER[final ?? shifted ?? ""];
  const traits = { shift: Boolean(bits & 1), alt: Boolean(bits & 2), ctrl: Boolean(bits & 4) };
  const found = final === "Z" ? key("tab", { shift: true }) : key(name ?? "unknown", traits);
  return { key: found, length: sequence.length };
}

/** Whether text could be the start of an escape sequence whose rest is still on its way. */
export function isUnfinished(text: string): boolean {
  return text.length < 32 && UNFINISHED.test(text);
}

/** The first key of some non-empty input, other than a paste. */
export function decodeKey(text: string): Decoded {
  const sequence = SEQUENCE.exec(text);
  if (sequence) return decodeSequence(sequence);
  if (text[0] !== "\x1b" || text.length === 1 || text[1] === "\x1b") return decodeCharacter(text);
  const inner = decodeCharacter(text.slice(1));
  return { key: { ...inner.key, text: "", alt: true }, length: inner.length + 1 };
}

function codeFor(name: string, table: Readonly<Record<string, string>>): string | undefined {
  return Object.keys(table).find((code) => table[code] === name);
}

/** What a terminal sends for a chord such as `"ctrl+r"`; `undefined` if it has nothing to send. */
export function encodeChord(chord: string): string | undefined {
  const [, prefix = "", written = ""] = /^((?:(?:ctrl|alt|shift)\+)*)(.+)$/is.exec(chord) ?? [];
  const [shift, alt, ctrl] = ["shift", "alt", "ctrl"].map((word) => prefix.toLowerCase().includes(word));
  const isCharacter = [...written].length === 1;
  const name = isCharacter ? written : written.toLowerCase();

  const modifiers = 1 + Number(shift) + 2 * Number(alt) + 4 * Number(ctrl);
  const letter = codeFor(name, BY_LETTER);
  if (letter) return modifiers > 1 ? `\x1b[1;${modifiers}${letter}` : `\x1b[${letter}`;
  const number = codeFor(name, BY_NUMBER);
  if (number) return modifiers > 1 ? `\x1b[${number};${modifiers}~` : `\x1b[${number}~`;
  if (name === "tab" && shift) return "\x1b[Z";

  let character = isCharacter ? name : name === "space" ? " " : codeFor(name, BY_CHARACTER);
  if (character === undefined || (ctrl && !/^[ @-_a-z]$/.test(character))) return undefined;
  if (shift) character = character.toUpperCase();
  if (ctrl) character = String.fromCharCode(character.charCodeAt(0) & 0x1f);
  return alt ? `\x1b${character}` : character;
}
