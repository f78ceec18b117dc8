import { eachGrapheme, isWideAt } from "./graphemes.js";
import { splitLines } from "./lines.js";
import { StyledText } from "./styled-text.js";
import { wholeWidth } from "./width.js";

const SPACE = 0x20;
/** Punctuation that East Asian typesetting does not start a line with. */
const NEVER_FIRST = "、。，．：；！？）」』】〉》,.:;!?)";

export interface WrapRules {
  /** Splits a first word rather than drop the spaces before it, as long as they leave it any room. */
  readonly keepsIndent?: boolean;
}

/** Wraps one line, which holds no line break or tab, adding the pieces to `lines`. */
export function wrapLine(line: string, limit: number, lines: string[], { keepsIndent }: WrapRules = {}): void {
  const styled = new StyledText(line);
  const { plain } = styled;
  let lineStart = 0;
  let used = 0;
  /** The end of the last grapheme that is not a space. */
  let inkEnd = 0;
  /** The last place to break: where that line ends, where the next starts, and the cells before. */
  let breakEnd = 0;
  let breakStart = 0;
  let usedAtBreak = 0;
  let mayBreak = false;

  const cut = (end: number, next: number): void => {
    if (end > lineStart) lines.push(styled.slice(lineStart, end));
    styled.skipTo(next);
    lineStart = next;
  };

  eachGrapheme(plain, (start, end, width) => {
    if (end - start === 1 && plain.charCodeAt(start) === SPACE) {
      used += 1;
      mayBreak = true;
      return;
    }
    const followsSpace = inkEnd < start;
    const isWide = isWideAt(plain, start, width);
    const isIndented = keepsIndent && inkEnd === 0 && used + width <= limit;
    if (!isIndented && (followsSpace || ((mayBreak || isWide) && !NEVER_FIRST.includes(plain.charAt(start))))) {
      breakEnd = inkEnd;
      breakStart = start;
      usedAtBreak = used;
    }
    if (used + width > limit && breakStart > lineStart) {
      cut(breakEnd, breakStart);
      used -= usedAtBreak;
    }
    if (used + width > limit && used > 0 && width > 0) {
      cut(start, start);
      used = 0;
    }
    used += width;
    inkEnd = end;
    mayBreak = isWide;
  });

  const excess = Math.max(0, used - limit);
  lines.push(styled.slice(lineStart, Math.max(inkEnd, plain.length - excess)));
}

/**
 * Wraps text into lines of at most `width` cells, at spaces and between wide characters where it
 * can. Only spaces at a break are dropped: a character wider than `width` gets a line to itself.
 *
 * @example
 * wrapText("春夏秋冬", 4); // ["春夏", "秋冬"]
 */
export function wrapText(text: string, width: number): string[] {
  const lines: string[] = [];
  const limit = Math.max(1, wholeWidth(width));
  for (const line of splitLines(text)) wrapLine(line, limit, lines);
  return lines;
}
