import strip from "strip-ansi";

// Payloads stop at the next introducer, so unterminated sequences cannot make a scan quadratic.
const PAYLOAD = "[^\\x00-\\x1f\\x7f-\\x9f]*";
const TERMINATOR = "(?:\\x07|\\x1b\\\\|\\x9c)";
const CSI = "(?:\\x1b\\[|\\x9b)[0-?]*[ -/]*[@-~]";
const STRING = `(?:\\x1b[\\]PX^_]|[\\x90\\x98\\x9d-\\x9f])${PAYLOAD}${TERMINATOR}`;
const SHORT = "\\x1b[ -/]*[0-~]";

/** Any escape sequence of ECMA-48. */
export const ESCAPE: RegExp = new RegExp(`${CSI}|${STRING}|${SHORT}`, "g");
const ESCAPE_OR_CONTROL = new RegExp(`${ESCAPE.source}|\\r\\n|[\\0-\\x08\\v-\\x1f\\x7f-\\x9f]`, "g");
const INTRODUCER = /[\x1b\x90\x98\x9b\x9d-\x9f]/;
const STYLE = /^\x1b\[[\d;:]*m$/;
const EXTENDED_COLOR = /^0*[345]8$/;
const LINK = /^\x1b\]8;[^;]*;(.*?)(?:\x07|\x1b\\)$/s;

export const LINK_END = "\x1b]8;;\x1b\\";

/** Whether the sequence sets colours or text attributes. */
export function isStyle(sequence: string): boolean {
  return STYLE.test(sequence);
}

/** Splits a style sequence into its attributes, keeping `38;5;208` and the like together. */
export function attributesOf(sequence: string): string[] {
  const parts = sequence.slice(2, -1).split(";");
  const attributes: string[] = [];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] || "0";
    const mode = EXTENDED_COLOR.test(part) ? Number(parts[index + 1]) : 0;
    const extra = mode === 5 ? 2 : mode === 2 ? 4 : 0;
    attributes.push(extra ? parts.slice(index, index + extra + 1).join(";") : part);
    index += extra;
  }
  return attributes;
}

/** The URL that a sequence opens, `""` if it closes a link, `undefined` if it does neither. */
export function linkTarget(sequence: string): string | undefined {
  return LINK.exec(sequence)?.[1];
}

export function hasEscapes(text: string): boolean {
  return INTRODUCER.test(text);
}

/** Removes the escape sequences. */
export function stripAnsi(text: string): string {
  return hasEscapes(text) ? strip(text) : text;
}

/** The text between the sequences that layout sets aside. Unlike `stripAnsi`, it takes any ESC for the start of one. */
export function plainText(text: string): string {
  return hasEscapes(text) ? text.replace(ESCAPE, "") : text;
}

/** A style without the attribute that conceals text. A colour of no known form goes too, as terminals differ on where it ends. */
function unconcealed(sequence: string): string {
  if (!sequence.includes("8")) return sequence;
  const all = attributesOf(sequence);
  const kept = all.filter((attribute) => Number.parseInt(attribute, 10) !== 8 && !EXTENDED_COLOR.test(attribute));
  if (kept.length === all.length) return sequence;
  return kept.length === 0 ? "" : `\x1b[${kept.join(";")}m`;
}

/**
 * Makes untrusted text safe to print. Colours, links, tabs and line breaks stay; every other
 * escape sequence and control character is removed, and so is the style that conceals text. `\r\n` and `\r` become `\n`.
 */
export function sanitize(text: string): string {
  return text.replace(ESCAPE_OR_CONTROL, (found) => {
    if (found[0] === "\r") return "\n";
    if (isStyle(found)) return unconcealed(found);
    return linkTarget(found) === undefined ? "" : found;
  });
}
