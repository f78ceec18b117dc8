import { type Quote, SPECIAL } from "./split-line.js";

/** Text as a POSIX shell reads it back unchanged, inside the given open quote or outside any. */
export function escapeWord(text: string, quote?: Quote): string {
  if (quote === "'") return text.replaceAll("'", "'\\''");
  // Bash expands `!` inside double quotes, and keeps a backslash put before it.
  if (quote === '"') return text.replace(/["\\$`]/g, "\\$&").replaceAll("!", '"\\!"');
  return Array.from(text, (character) => (SPECIAL.includes(character) ? `\\${character}` : character)).join("");
}

export function quoteWord(text: string): string {
  return `'${escapeWord(text, "'")}'`;
}

/** PowerShell also takes typographic quotes for `'`. */
export function powerShellQuote(text: string): string {
  return `'${text.replace(/['‘-‛]/g, "$&$&")}'`;
}
