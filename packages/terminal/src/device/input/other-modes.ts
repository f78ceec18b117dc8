// An earlier program may leave the terminal in a mode that sends keys in another form. Each such key is turned into
// what the terminal would have sent without that mode, so that nothing else needs to know of it.

/** The bits of a modifier code. Super, Hyper and Meta count as Alt. */
export const SHIFT = 1;
export const ALT: number = 2 | 8 | 16 | 32;
export const CTRL = 4;
const CAPS_LOCK = 64;

/** The keypad in application mode: `ESC O`, and the character's code plus 64. `=` is `X`. */
const KEYPAD = /^\x1bO[\d;]*([j-yIMX])$/;
/** xterm's modifyOtherKeys. */
const MODIFIED = /^\x1b\[27;(?<modifiers>\d+);(?<code>\d+)~$/;
/** kitty's protocol. `base` is the key's place on a US keyboard, and an `event` of 3 is a release. */
const KITTY =
  /^\x1b\[(?<code>\d+)(?::(?<shifted>\d*)(?::(?<base>\d+))?)?(?:;(?<modifiers>\d*)(?::[12])?(?:;(?<typed>\d+))?)?u$/;

/** kitty numbers the keys of the keypad from here, among the private-use characters. */
const KITTY_KEYPAD_START = 57399;
const KITTY_KEYPAD: readonly string[] = [
  ..."0123456789./*-+\r=,",
  ...["D", "C", "A", "B", "5~", "6~", "H", "F", "2~", "3~", "E"].map((ending) => `\x1b[${ending}`),
];

function characterOf(code: number): string | undefined {
  if (code >= 0xd800 && code <= 0xf8ff) return KITTY_KEYPAD[code - KITTY_KEYPAD_START];
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** The control character that Ctrl makes of a letter or a sign, if it makes one. */
export function controlOf(character: string): string | undefined {
  return /^[ @-_a-z]$/.test(character) ? String.fromCharCode(character.charCodeAt(0) & 0x1f) : undefined;
}

function withCtrl(character: string): string | undefined {
  if (character === "/" || character === "-") return "\x1f";
  // Enter, Tab, Backspace and Escape stay themselves, and any other chord types nothing.
  return /^[\0-\x1f\x7f]/.test(character) ? character : controlOf(character);
}

/** What a key's sequence would be outside those modes; `undefined` if it is of none of them, or would send nothing. */
export function plainForm(sequence: string): string | undefined {
  const keypad = KEYPAD.exec(sequence)?.[1];
  if (keypad) return keypad === "X" ? "=" : String.fromCharCode(keypad.charCodeAt(0) - 64);
  const { code, shifted, base, modifiers, typed } = (MODIFIED.exec(sequence) ?? KITTY.exec(sequence))?.groups ?? {};
  const bits = (Number(modifiers) || 1) - 1;
  // On a Cyrillic keyboard, Ctrl+C is known by its place.
  const place = bits & CTRL && Number(code) > 0x7f ? base : undefined;
  let character = characterOf(Number(place || typed || (bits & SHIFT && shifted) || code));
  if (character === undefined) return undefined;
  if (character === "\t" && bits & SHIFT) return "\x1b[Z";
  const isCapital = !typed && Boolean(bits & SHIFT) !== Boolean(bits & CAPS_LOCK);
  if (isCapital && character.toUpperCase().length === 1) character = character.toUpperCase();
  if (bits & CTRL) character = withCtrl(character);
  return character !== undefined && bits & ALT ? `\x1b${character}` : character;
}
