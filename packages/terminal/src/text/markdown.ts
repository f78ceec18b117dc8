/** Escape sequences, which are passed over whole, and the characters of markup. `_` inside a word is none. */
const MARKUP = /\x1b\[[\d;:]*m|\x1b\]8;.*?(?:\x07|\x1b\\)|[\\`*[\]<>|~&$]|(?<![a-z\d])_|_(?![a-z\d])/gi;

function escapeWord(word: string): string {
  const escaped = word.replace(MARKUP, (found) => (found.length === 1 ? `\\${found}` : found));
  // A bare address becomes a link, in which the backslashes would show; so it is kept from becoming one.
  return escaped === word || word.includes("\x1b") ? escaped : escaped.replace(/:(?=\/\/)|(?<=www)\./gi, "\\$&");
}

/** Keeps text from being read as Markdown or HTML inside a line or a table cell. */
export function escapeMarkdown(text: string): string {
  return text.replace(/\S+/g, escapeWord);
}
