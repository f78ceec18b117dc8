import type { Color } from "../text/style/colors.js";
import { paintColor } from "../text/style/paint.js";
import { type Alignment, spaces } from "../text/width.js";
import { type Border, type BorderStyle, borderNamed, drawEdge, type Edge } from "./borders.js";
import { narrowToFit, widenToFill } from "./column-widths.js";
import { markdownDivider, toMarkdownColumns } from "./markdown-table.js";
import { fillWidth, type Measurement, nested, type Renderable, Widget } from "./renderable.js";
import { Column, type ColumnOptions } from "./table-column.js";
import { drawRow, type Grid } from "./table-row.js";

/** Rows and columns. It takes its natural width, and wraps its widest columns to fit. */
export interface Table extends Renderable {
  addColumn(header: string, align?: Alignment): this;
  addColumn(options: ColumnOptions): this;
  /** Cells are any value or widget. A short row is padded; one longer than the columns throws. */
  addRow(...cells: unknown[]): this;
  addRows(rows: Iterable<readonly unknown[]>): this;
  /** A `"markdown"` table is never wrapped or cut, as that would change its meaning. @default "square" */
  border(style: BorderStyle | "markdown"): this;
  borderColor(color: Color): this;
  hideHeaders(enabled?: boolean): this;
  /** Draws a line between rows. */
  rowSeparators(enabled?: boolean): this;
  /** Fills the width. */
  expand(enabled?: boolean): this;
  /** Cuts text that does not fit, instead of wrapping it. */
  shrink(enabled?: boolean): this;
}

class TableWidget extends Widget implements Table {
  readonly #columns: Column[] = [];
  #rowCount = 0;
  #border: Border | undefined = borderNamed("square");
  #isMarkdown = false;
  #color: Color | undefined;
  /** Row 0 is the header. */
  #firstRow = 0;
  #separates = false;
  #expands = false;
  #shrinks = false;

  addColumn(column: string | ColumnOptions, align: Alignment = "left"): this {
    const added = new Column(typeof column === "string" ? { header: column, align } : column);
    for (let row = 0; row < this.#rowCount; row++) added.add("");
    this.#columns.push(added);
    return this;
  }

  addRow(...cells: unknown[]): this {
    return this.addRows([cells]);
  }

  addRows(rows: Iterable<readonly unknown[]>): this {
    const columns = this.#columns;
    for (const cells of rows) {
      if (!Array.isArray(cells)) {
        throw new TypeError(`row ${this.#rowCount + 1} is not an array: for objects, use table(objects)`);
      }
      if (cells.length > columns.length) {
        throw new RangeError(
          `row ${this.#rowCount + 1} has ${cells.length} cells, but the table has ${columns.length} ` +
            `column${columns.length === 1 ? "" : "s"}: call addColumn() for each before adding rows`,
        );
      }
      for (let index = 0; index < columns.length; index++) columns[index]?.add(cells[index]);
      this.#rowCount++;
    }
    return this;
  }

  border(style: BorderStyle | "markdown"): this {
    this.#isMarkdown = style === "markdown";
    this.#border = borderNamed(style === "markdown" ? "ascii" : style);
    return this;
  }

  borderColor(color: Color): this {
    this.#color = color;
    return this;
  }

  hideHeaders(enabled = true): this {
    this.#firstRow = enabled ? 1 : 0;
    return this;
  }

  rowSeparators(enabled = true): this {
    this.#separates = enabled;
    return this;
  }

  expand(enabled = true): this {
    this.#expands = enabled;
    return this;
  }

  shrink(enabled = true): this {
    this.#shrinks = enabled;
    return this;
  }

  /** The cells taken by borders and by `padding` spaces on each side of a column. */
  #frameWidth(padding: number): number {
    const count = this.#columns.length;
    if (count === 0) return 0;
    return this.#border ? count * (2 * padding + 1) + 1 : (count - 1) * (padding + 1);
  }

  #sizes(isWhole: boolean, columns: readonly Column[] = this.#columns): Measurement[] {
    return nested(() => columns.map((column) => column.measure(this.#firstRow, this.#shrinks, isWhole)));
  }

  #total(sizes: readonly Measurement[], which: keyof Measurement, padding: number): number {
    return sizes.reduce((total, size) => total + size[which], this.#frameWidth(padding));
  }

  measure(): Measurement {
    if (this.#isMarkdown) {
      const width = this.unbrokenWidth();
      return { least: width, natural: width };
    }
    const sizes = this.#sizes(false);
    return { least: this.#total(sizes, "least", 0), natural: this.#total(sizes, "natural", 1) };
  }

  override unbrokenWidth(): number {
    const columns = this.#isMarkdown ? nested(() => toMarkdownColumns(this.#columns)) : this.#columns;
    return this.#total(this.#sizes(true, columns), "natural", 1);
  }

  render(width: number): string[] {
    if (this.#columns.length === 0) return [];
    if (this.#isMarkdown) return this.#renderMarkdown();
    const sizes = this.#sizes(width === Infinity);
    const total = fillWidth(width, this.#total(sizes, "natural", 1));
    // Padding gives way only when the table cannot fit otherwise.
    const padding = this.#total(sizes, "least", 1) <= total ? 1 : 0;
    const room = total - this.#frameWidth(padding);
    let widths = narrowToFit(sizes, room);
    if (this.#expands) {
      const limits = this.#columns.map((column) => column.maxWidth);
      widths = widenToFill(widths, limits, room);
    }

    const border = this.#border;
    const grid = this.#grid(this.#columns, widths, padding);
    const spans = widths.map((cells) => cells + 2 * padding);
    const draw = (edge: Edge): string => paintColor(drawEdge(edge, spans), this.#color);
    const divider = border && draw(border.middle);
    const lines = border ? [draw(border.top)] : [];
    for (let row = this.#firstRow; row <= this.#rowCount; row++) {
      if (divider && row > this.#firstRow && (row === 1 || this.#separates)) lines.push(divider);
      drawRow(grid, row, lines);
    }
    if (border) lines.push(draw(border.bottom));
    return lines;
  }

  #grid(columns: readonly Column[], widths: readonly number[], padding: number): Grid {
    const gap = spaces(padding);
    const side = this.#border ? paintColor(this.#border.side, this.#color) : "";
    const around = side
      ? { left: side + gap, between: gap + side + gap, right: gap + side }
      : { left: "", between: `${gap} `, right: "" };
    return { columns, widths, shrinks: this.#shrinks, ...around };
  }

  #renderMarkdown(): string[] {
    const columns = toMarkdownColumns(this.#columns);
    const widths = this.#sizes(true, columns).map((size) => size.natural);
    const grid = this.#grid(columns, widths, 1);
    const lines: string[] = [];
    // Markdown has no table without a header row, so a hidden one is left blank.
    if (this.#firstRow === 0) drawRow(grid, 0, lines);
    else lines.push(grid.left + widths.map(spaces).join(grid.between) + grid.right);
    lines.push(markdownDivider(columns, widths));
    for (let row = 1; row <= this.#rowCount; row++) drawRow(grid, row, lines);
    return lines;
  }
}

/**
 * Builds a table: an empty one, or one with a column for each key of the given objects, where
 * columns of numbers are right-aligned.
 *
 * @example
 * table().addColumn("Name").addColumn("Size", "right").addRow("a.txt", 12);
 * table([{ name: "a.txt", size: 12 }]);
 */
export function table(objects: Iterable<object> = []): Table {
  const records = Array.from(objects, (object): Map<string, unknown> => {
    if (typeof object !== "object" || object === null) return new Map([["value", object]]);
    return new Map(Object.entries(object));
  });
  const isNumeric: Map<string, boolean> = new Map();
  for (const record of records) {
    for (const [key, value] of record) {
      const fits = typeof value === "number" || typeof value === "bigint" || (value ?? "") === "";
      isNumeric.set(key, fits && isNumeric.get(key) !== false);
    }
  }
  const widget = new TableWidget();
  for (const [key, numeric] of isNumeric) widget.addColumn(key, numeric ? "right" : "left");
  const keys = [...isNumeric.keys()];
  return widget.addRows(records.map((record) => keys.map((key) => record.get(key))));
}
