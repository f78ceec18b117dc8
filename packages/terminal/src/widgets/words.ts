import { eachGrapheme, isWideAt } from "../text/graphemes.js";

/** The runs of text between spaces. The first has the line's leading spaces, as no line may end in those. */
export function wordsOf(line: string): string[] {
  if (!line.startsWith(" ")) return line.split(" ");
  const text = line.replace(/^ +/, "");
  const [first, ...others] = text.split(" ");
  return first ? [line.slice(0, line.length - text.length) + first, ...others] : [];
}

export interface WordSize {
  /** Its widest grapheme. The first counts with any spaces before it. */
  readonly grapheme: number;
  /** Its widest part that no line may end in. */
  readonly run: number;
  /** The width that it reads well in. Wide characters may break anywhere, but make no text in a few cells. */
  readonly kept: number;
}

const SHORT_LINE = 20;

/** More leading spaces than these may be dropped, rather than make a widget stick out. */
const DEEPEST_INDENT = 16;

export function measureWord(word: string): WordSize {
  const size = { grapheme: 0, run: 0 };
  let [run, indent, total] = [0, 0, 0];
  eachGrapheme(word, (start, end, width) => {
    total += width;
    const isFirst = start === indent;
    if (isFirst && word.slice(start, end) === " ") indent++;
    size.run = Math.max(size.run, width, isFirst ? run + width : 0);
    run = isWideAt(word, start, width) ? 0 : run + width;
    size.run = Math.max(size.run, run);
    size.grapheme = Math.max(size.grapheme, width + (isFirst && start <= DEEPEST_INDENT ? start : 0));
  });
  return { ...size, kept: Math.max(size.run, Math.min(total, SHORT_LINE)) };
}
