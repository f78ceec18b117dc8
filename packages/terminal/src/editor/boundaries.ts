import { eachGrapheme } from "../text/graphemes.js";

/** How far around a position graphemes are looked for, so that a key press costs the same in any line. */
const REACH = 512;

/** The start of the grapheme before `position`. */
export function previousGrapheme(text: string, position: number): number {
  const from = Math.max(0, position - REACH);
  let last = 0;
  eachGrapheme(text.slice(from, position), (start) => {
    last = start;
  });
  return from + last;
}

/** The end of the grapheme at `position`. */
export function nextGrapheme(text: string, position: number): number {
  let first = 0;
  eachGrapheme(text.slice(position, position + REACH), (_start, end) => {
    first ||= end;
  });
  return position + first;
}

/** Says whether a grapheme belongs to a run. */
export type GraphemeTest = (grapheme: string) => boolean;

export const isWordPart: GraphemeTest = (grapheme) => /^[\p{L}\p{N}_]/u.test(grapheme);
export const isBlank: GraphemeTest = (grapheme) => /^\s/.test(grapheme);

export function not(test: GraphemeTest): GraphemeTest {
  return (grapheme) => !test(grapheme);
}

/** Moves left over the graphemes that pass `test`. */
export function skipBack(text: string, position: number, test: GraphemeTest): number {
  let at = position;
  while (at > 0) {
    const start = previousGrapheme(text, at);
    if (!test(text.slice(start, at))) break;
    at = start;
  }
  return at;
}

/** Moves right over the graphemes that pass `test`. */
export function skipForward(text: string, position: number, test: GraphemeTest): number {
  let at = position;
  while (at < text.length) {
    const end = nextGrapheme(text, at);
    if (!test(text.slice(at, end))) break;
    at = end;
  }
  return at;
}

export function previousWord(text: string, position: number, isPart: GraphemeTest = isWordPart): number {
  return skipBack(text, skipBack(text, position, not(isPart)), isPart);
}

export function nextWord(text: string, position: number): number {
  return skipForward(text, skipForward(text, position, not(isWordPart)), isWordPart);
}

export function lineStart(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1;
}

export function lineEnd(text: string, position: number): number {
  const found = text.indexOf("\n", position);
  return found < 0 ? text.length : found;
}
