import { spaces } from "../text/width.js";
import type { Column } from "./table-column.js";

/** How a table's rows are laid out: the column widths, and what stands around the cells. */
export interface Grid {
  readonly columns: readonly Column[];
  readonly widths: readonly number[];
  readonly shrinks: boolean;
  readonly left: string;
  readonly between: string;
  readonly right: string;
}

/** Adds the lines of one row to `lines`. */
export function drawRow(grid: Grid, row: number, lines: string[]): void {
  const { columns, widths, left, between, right } = grid;
  const cells = columns.map((column, index) => column.render(row, widths[index] ?? 0, grid.shrinks));
  let height = 1;
  for (const cell of cells) if (typeof cell !== "string") height = Math.max(height, cell.length);

  for (let line = 0; line < height; line++) {
    let text = left;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      const piece = typeof cell === "string" ? (line === 0 ? cell : undefined) : cell?.[line];
      if (index > 0) text += between;
      text += piece ?? spaces(widths[index] ?? 0);
    }
    lines.push(text + right);
  }
}
