/** A word of a typed line, and where it stands in it. */
export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export type Quote = "'" | '"';

export interface SplitLine {
  /** The words of each command. Line breaks outside quotes separate commands. */
  readonly commands: readonly (readonly Word[])[];
  /** The quote that is still open at the end. */
  readonly quote: Quote | undefined;
  /** Whether the text ends in a backslash that escapes nothing yet. */
  readonly isEscaping: boolean;
}

/** What a backslash escapes outside quotes. Before anything else it stays, as in `C:\temp`. */
export const SPECIAL: string = " \t'\"\\#$`|&;<>()*?![]{}~";
const SPECIAL_IN_QUOTES = '"\\$`';

/** Splits text into words as a POSIX shell would, but expands nothing. */
export function splitLine(line: string): SplitLine {
  let words: Word[] = [];
  const commands = [words];
  let quote: Quote | undefined;
  let isEscaping = false;
  let start = -1;
  let text = "";
  const endWord = (end: number): void => {
    if (start >= 0) words.push({ text, start, end });
    start = -1;
    text = "";
  };

  for (let index = 0; index < line.length; index++) {
    const character = line.charAt(index);
    const next = line.charAt(index + 1);
    const isBackslash = character === "\\" && quote !== "'";
    if (isBackslash && next === "\n") index++;
    else if (!quote && character === "\n") {
      endWord(index);
      words = [];
      commands.push(words);
    } else if (!quote && (character === " " || character === "\t")) endWord(index);
    else if (!quote && character === "#" && start < 0) {
      const lineEnd = line.indexOf("\n", index);
      index = lineEnd < 0 ? line.length : lineEnd - 1;
    } else {
      if (start < 0) start = index;
      if (isBackslash && next === "") isEscaping = true;
      else if (isBackslash && (quote ? SPECIAL_IN_QUOTES : SPECIAL).includes(next)) text += line.charAt(++index);
      else if (character === quote) quote = undefined;
      else if (!quote && (character === "'" || character === '"')) quote = character;
      else text += character;
    }
  }
  endWord(line.length);
  return { commands, quote, isEscaping };
}

export function isUnfinished({ quote, isEscaping }: SplitLine): boolean {
  return quote !== undefined || isEscaping;
}

/** The words of the last command up to the end of the text; the last one is being typed, and may be empty. */
export function wordsAtEnd(line: string): { words: string[]; start: number; quote: Quote | undefined } {
  const { commands, quote } = splitLine(line);
  const command = commands.at(-1) ?? [];
  const words = command.map((word) => word.text);
  const last = command.at(-1);
  return last?.end === line.length
    ? { words, start: last.start, quote }
    : { words: [...words, ""], start: line.length, quote };
}
