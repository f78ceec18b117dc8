import { type Key, key } from "./key.js";
import { ALT, CTRL, controlOf, plainForm, SHIFT } from "./other-modes.js";

export const PASTE_START = "\x1b[200~";
export const PASTE_END = "\x1b[201~";

/** Keys sent as `ESC [ A` or `ESC O A`, by their last letter. */
const BY_LETTER: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  E: "clear",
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
  11: "f1",
  12: "f2",
  13: "f3",
  14: "f4",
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

/** What rxvt ends a numbered key with, in place of `~`, and the modifiers that this stands for. */
const RXVT_ENDINGS: Readonly<Record<string, number>> = { "~": 0, $: SHIFT, "^": CTRL, "@": SHIFT | CTRL };

const SEQUENCE = new RegExp(
  [
    // The Linux console and Windows send F1 to F5 as `ESC [ [ A`.
    String.raw`^\x1b\[\[(?<console>[A-E])`,
    // A mouse report, and a terminal's answer in a string.
    String.raw`^\x1b(?:\[M.{3}|[\]P_^][^\x07\x1b]*(?:\x07|\x1b\\))`,
    String.raw`^\x1b(?<opener>\[\[?|O)(?<parameters>[0-?]*)(?<final>(?<=\[\d+)\$|(?<!O)[ -/]*[@-~]|[@-~])`,
    // One that was cut short.
    String.raw`^\x1b\[(?:\[|[0-?]+[ -/]*)`,
  ].join("|"),
  "s",
);
const UNFINISHED =
  /^\x1b\x1b?(?:\[\[?[0-?]*|\[[0-?]*[ -#%-/]+|\[\?[0-?]*\$|\[M.{0,2}|O[\d;]*|[\]P_][^\x07\x1b]*\x1b?)?$/s;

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

/** The name of the key that a sequence stands for, and the modifiers that its form implies. */
function nameOf({
  console,
  opener,
  parameters = "",
  final = "",
}: Partial<Record<string, string>>): [string | undefined, number] {
  if (console) return [`f${"ABCDE".indexOf(console) + 1}`, 0];
  if (/[^\d;]/.test(parameters)) return [undefined, 0];
  const implied = RXVT_ENDINGS[final];
  if (implied !== undefined) return [BY_NUMBER[parameters.replace(/;.*/, "")], implied];
  if (/^[a-e]$/.test(final)) return [BY_LETTER[final.toUpperCase()], opener === "O" ? CTRL : SHIFT];
  if (final === "Z") return ["tab", SHIFT];
  return [BY_LETTER[final], 0];
}

function decodeSequence({ 0: sequence, groups = {} }: RegExpExecArray): Decoded {
  const plain = plainForm(sequence);
  if (plain !== undefined) return { key: decodeKey(plain).key, length: sequence.length };
  // kitty may add that a key is pressed or repeats.
  const parameters = groups.parameters?.replace(/:[12]$/, "");
  const [name, implied] = nameOf({ ...groups, parameters });
  const [first, second] = parameters?.split(";") ?? [];
  // Before a letter, the modifiers may stand alone.
  const modifiers = Number(second ?? (/[A-Z]/.test(groups.final ?? "") ? first : 1)) || 1;
  const bits = implied | (modifiers - 1);
  const traits = { shift: Boolean(bits & SHIFT), alt: Boolean(bits & ALT), ctrl: Boolean(bits & CTRL) };
  return { key: name ? key(name, traits) : key("unknown"), length: sequence.length };
}

/** Whether text could be the start of an escape sequence whose rest is still on its way. */
export function isUnfinished(text: string): boolean {
  return text.length < 32 && UNFINISHED.test(text);
}

/** The first key of some non-empty input, other than a paste. */
export function decodeKey(text: string): Decoded {
  const sequence = SEQUENCE.exec(text);
  if (sequence) return decodeSequence(sequence);
  if (text[0] !== "\x1b" || text.length === 1) return decodeCharacter(text);
  // The Linux console sends this for Shift+Tab, and window managers keep Alt+Tab to themselves.
  if (text[1] === "\t") return { key: key("tab", { shift: true }), length: 2 };
  // Escape before another key is how many terminals send Alt.
  const rest = text.slice(1);
  const following = rest.startsWith(PASTE_START) ? null : SEQUENCE.exec(rest);
  if (rest[0] === "\x1b" && !following) return decodeCharacter(text);
  const inner = following ? decodeSequence(following) : decodeCharacter(rest);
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
  if (character !== undefined && ctrl) character = controlOf(character);
  if (character === undefined) return undefined;
  if (shift) character = character.toUpperCase();
  return alt ? `\x1b${character}` : character;
}
