import type { Frame } from "../live/surface.js";
import { eachGrapheme } from "../text/graphemes.js";
import { StyledText } from "../text/styled-text.js";

/**
 * Breaks styled text into screen rows, cell by cell, and finds the cursor among them. `cursor`
 * counts the UTF-16 units before it, without escape sequences.
 */
export function layOutLine(text: string, cursor: number, width: number): Required<Frame> {
  const styled = new StyledText(text.replaceAll("\t", " "));
  const { plain } = styled;
  const lines: string[] = [];
  let rowStart = 0;
  let column = 0;
  let place = { row: 0, column: 0 };

  const endRow = (end: number, next: number): void => {
    lines.push(styled.slice(rowStart, end));
    rowStart = next;
    column = 0;
  };
  const visit = (start: number, end: number, cells: number): void => {
    const holdsCursor = start <= cursor && cursor < end;
    // The cursor needs a cell of its own, even at the end of a full row.
    const needed = holdsCursor ? Math.max(1, cells) : cells;
    if (column > 0 && column + needed > width) endRow(start, start);
    if (holdsCursor) place = { row: lines.length, column };
    column += cells;
    if (plain[start] === "\n") endRow(start, end);
  };
  eachGrapheme(plain, visit);
  visit(plain.length, plain.length + 1, 0);
  endRow(plain.length, plain.length);
  return { lines, cursor: place };
}
