import {
  type GraphemeTest,
  isBlank,
  isWordPart,
  lineEnd,
  lineStart,
  nextGrapheme,
  not,
  previousGrapheme,
  skipBack,
  skipForward,
} from "./boundaries.js";

/** Where a motion ends, and whether an operator takes the character there too. */
export interface Target {
  readonly position: number;
  readonly isInclusive: boolean;
}

/** The run that the grapheme at `position` belongs to: blanks, a word, or punctuation. */
function runAt(text: string, position: number, isBig: boolean): GraphemeTest {
  const grapheme = text.slice(position, nextGrapheme(text, position));
  if (isBlank(grapheme)) return isBlank;
  if (isBig) return not(isBlank);
  return isWordPart(grapheme) ? isWordPart : (other) => !isBlank(other) && !isWordPart(other);
}

export function endOfRun(text: string, position: number, isBig: boolean): number {
  return skipForward(text, position, runAt(text, position, isBig));
}

function find(text: string, position: number, key: string, character: string): number | undefined {
  const isForward = key === "f" || key === "t";
  const found = isForward
    ? text.indexOf(character, nextGrapheme(text, position))
    : text.slice(0, position).lastIndexOf(character);
  return found < 0 ? undefined : found;
}

function step(text: string, position: number, motion: string): number | undefined {
  const [key = "", ...argument] = motion;
  const isBig = key !== key.toLowerCase();
  switch (key) {
    case "h":
      return Math.max(lineStart(text, position), previousGrapheme(text, position));
    case "l":
    case " ":
      return Math.min(lineEnd(text, position), nextGrapheme(text, position));
    case "0":
      return lineStart(text, position);
    case "^":
      return skipForward(text, lineStart(text, position), isBlank);
    case "$":
      return lineEnd(text, position);
    case "w":
    case "W":
      return skipForward(text, endOfRun(text, position, isBig), isBlank);
    case "b":
    case "B": {
      const end = skipBack(text, position, isBlank);
      return skipBack(text, end, runAt(text, previousGrapheme(text, end), isBig));
    }
    case "e":
    case "E":
      return previousGrapheme(text, endOfRun(text, skipForward(text, nextGrapheme(text, position), isBlank), isBig));
    default:
      return find(text, position, key, argument.join(""));
  }
}

/** Applies a motion such as `w` or `tx`; `undefined` when what it looks for is not there. */
export function moveBy(text: string, from: number, motion: string, count: number): Target | undefined {
  let position: number | undefined = from;
  for (let done = 0; done < Math.min(count, text.length + 1) && position !== undefined; done++)
    position = step(text, position, motion);
  if (position === undefined) return undefined;
  if (motion.startsWith("t")) position = previousGrapheme(text, position);
  if (motion.startsWith("T")) position = nextGrapheme(text, position);
  return { position, isInclusive: /^[eEft]/.test(motion) };
}

/** The range of a text object such as `iw` or `a"`. */
export function objectAt(text: string, position: number, [scope, kind = ""]: string): [number, number] | undefined {
  if (kind === "w" || kind === "W") {
    const run = runAt(text, position, kind === "W");
    const [start, end] = [skipBack(text, position, run), skipForward(text, position, run)];
    if (scope === "i") return [start, end];
    const after = skipForward(text, end, isBlank);
    return after > end ? [start, after] : [skipBack(text, start, isBlank), end];
  }
  for (let open = text.indexOf(kind); open >= 0; ) {
    const close = text.indexOf(kind, open + 1);
    if (close < 0) break;
    if (position <= close) return scope === "i" ? [open + 1, close] : [open, close + 1];
    open = text.indexOf(kind, close + 1);
  }
  return undefined;
}
