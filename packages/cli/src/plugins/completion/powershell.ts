// Reads a line as PowerShell does: a backtick escapes, a doubled quote stands for one, and a backslash is just a backslash.

import type { Completion } from "../../routing/routes/candidate.js";
import { powerShellQuote } from "../../routing/shell/quote-word.js";

/** Typographic quotes count as quotes too. */
const SINGLE = "'‘-‛";
const DOUBLE = '"“-„';
const IN_SINGLE = `[${SINGLE}]((?:[${SINGLE}]{2}|[^${SINGLE}])*)[${SINGLE}]?`;
const IN_DOUBLE = `[${DOUBLE}]((?:\`.|[${DOUBLE}]{2}|[^${DOUBLE}\`])*)[${DOUBLE}]?`;
const PIECE = new RegExp(`${IN_SINGLE}|${IN_DOUBLE}|\`(?![\\r\\n])(.?)`, "gs");
const WORD = new RegExp(`(?:${PIECE.source}|[^\\s${SINGLE}${DOUBLE}\`])+`, "gs");
const REDIRECTION = /^[\d*]?>>?/;
/** What reaches a program as one word without quotes. PowerShell splits `-x:y` and `-f.txt`. */
const BARE = /^(?!-\w[\w-]*[.:])[\w./:=\\-]+$/;

function unquoted(word: string): string {
  return word.replace(
    PIECE,
    (_piece, single?: string, double?: string, escaped?: string) =>
      single?.replace(new RegExp(`[${SINGLE}](.)`, "g"), "$1") ??
      double?.replace(new RegExp(`[\`${DOUBLE}](.)`, "gs"), "$1") ??
      escaped ??
      "",
  );
}

/** The words as they are written. The last one is still being typed, and may be empty. */
function writtenWords(line: string): string[] {
  const found = [...line.replace(/^\s*[&.]\s+/, (call) => " ".repeat(call.length)).matchAll(WORD)];
  const last = found.at(-1);
  const words = found.map(([word]) => word);
  return last && last.index + last[0].length === line.length ? words : [...words, ""];
}

/** The words for the app, without the program's name and without redirections. */
export function powerShellWords(line: string): string[] {
  const words = writtenWords(line).slice(1);
  const isTarget = (at: number): boolean => words[at - 1]?.replace(REDIRECTION, " ") === " ";
  return words.filter((word, at) => !REDIRECTION.test(word) && !isTarget(at)).map(unquoted);
}

/** The start of the last word that PowerShell leaves in place: up to a bare comma, or a name such as `-x:`. */
function keptPart(line: string): string {
  const word = writtenWords(line).at(-1) ?? "";
  const comma = word.replace(PIECE, (piece) => " ".repeat(piece.length)).lastIndexOf(",");
  return comma >= 0 ? unquoted(word.slice(0, comma + 1)) : (/^-\w[\w-]*(?::|(?=\.))/.exec(word)?.[0] ?? "");
}

/** For each candidate: the text to insert, its label and its tip. */
export function powerShellAnswers(candidates: readonly Completion[], line: string, isEncoded: boolean): string[] {
  const kept = keptPart(line).length;
  // PowerShell decodes by the console's code page, in which only ASCII is sure to arrive.
  const encoded = (text: string): string =>
    isEncoded ? Buffer.from(text).toString("hex").replace(/../g, "%$&") : text;
  return candidates.flatMap(({ value, description }) => {
    const rest = value.slice(kept);
    // After a bare comma, PowerShell would hand quotes to the program as text.
    if (kept > 0 && !/^[\p{L}\p{M}\p{N}_./:=\\-]+$/u.test(rest)) return [];
    const inserted = kept > 0 || BARE.test(rest) ? rest : powerShellQuote(rest);
    return [inserted, rest, description || rest].map(encoded).join("\t");
  });
}
