import { type Color, colorAttribute } from "../text/style/colors.js";
import { paint } from "../text/style/paint.js";
import { type Alignment, alignTo } from "../text/width.js";
import { type BorderStyle, borderNamed } from "./borders.js";
import { sum } from "./column-widths.js";
import { toWidget } from "./content.js";
import { markdownDesign, paragraph, renderMarkdown } from "./markdown-table.js";
import { isDrawingInColor, type Measurement, type Renderable, Widget } from "./renderable.js";
import { cellsByName, isNumeric } from "./row-cells.js";
import { Column, type ColumnOptions } from "./table-column.js";
import { type Design, frameWidth, layOut, sizesOf, wholeWidths } from "./table-layout.js";

/** Rows and columns. It takes its natural width, and wraps its widest columns to fit. */
export interface Table extends Renderable {
  addColumn(header: string, align?: Alignment): this;
  addColumn(options: ColumnOptions): this;
  /** Adds several columns, given one by one or as a list. */
  addColumns(...columns: (string | ColumnOptions | readonly (string | ColumnOptions)[])[]): this;
  /** A line centred above the table. */
  title(text: string): this;
  /** A last row, set apart, as for totals. One cell for several columns is a line below the table instead. */
  footer(...cells: unknown[]): this;
  /** The text that stands in place of the table while it has no rows. */
  whenEmpty(text: string): this;
  /** Where there is colour, headers are bold too. */
  headerColor(color: Color): this;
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

const ITALIC = "3";

class TableWidget extends Widget implements Table {
  readonly #columns: Column[] = [];
  #design: Design = {
    columns: this.#columns,
    border: borderNamed("square"),
    color: undefined,
    firstRow: 0,
    expands: false,
    shrinks: false,
  };
  #rowCount = 0;
  #isMarkdown = false;
  #separates = false;
  #title = "";
  #emptyText: string | undefined;
  #footer: readonly unknown[] = [];
  #headerColor: string | undefined;

  addColumn(column: string | ColumnOptions, align: Alignment = "left"): this {
    const added = new Column(typeof column === "string" ? { header: column, align } : column);
    for (let row = 0; row < this.#rowCount; row++) added.add("");
    this.#columns.push(added);
    return this;
  }

  addColumns(...columns: (string | ColumnOptions | readonly (string | ColumnOptions)[])[]): this {
    for (const column of columns.flat()) this.addColumn(column);
    return this;
  }

  title(text: string): this {
    this.#title = text;
    return this;
  }

  footer(...cells: unknown[]): this {
    this.#footer = cells;
    return this;
  }

  whenEmpty(text: string): this {
    this.#emptyText = text;
    return this;
  }

  headerColor(color: Color): this {
    this.#headerColor = colorAttribute(color, false);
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
    return this.#set({ border: borderNamed(style === "markdown" ? "ascii" : style) });
  }

  borderColor(color: Color): this {
    return this.#set({ color });
  }

  hideHeaders(enabled = true): this {
    return this.#set({ firstRow: enabled ? 1 : 0 });
  }

  rowSeparators(enabled = true): this {
    this.#separates = enabled;
    return this;
  }

  expand(enabled = true): this {
    return this.#set({ expands: enabled });
  }

  shrink(enabled = true): this {
    return this.#set({ shrinks: enabled });
  }

  measure(): Measurement {
    if (this.#standIn) return this.#standIn.measure();
    if (this.#isMarkdown) {
      const width = this.unbrokenWidth();
      return { least: width, natural: width };
    }
    return this.#withFooter((design) => {
      const sizes = sizesOf(design, false);
      return {
        least: sum(sizes.map((size) => size.narrow().least)) + frameWidth(design, 0),
        natural: sum(sizes.map((size) => size.natural)) + frameWidth(design, 1),
      };
    });
  }

  override unbrokenWidth(): number {
    if (this.#standIn) return 0;
    return this.#withFooter((design) => sum(wholeWidths(design)) + frameWidth(design, 1));
  }

  render(width: number): string[] {
    if (this.#standIn) return this.#standIn.render(width);
    if (this.#columns.length === 0) return [];
    const caption = this.#hasFooterRow ? undefined : this.#footer[0];
    return this.#withFooter((design, lastRow) => {
      if (this.#isMarkdown) return renderMarkdown(design, lastRow, this.#title, caption);
      const grid = layOut(design, width);
      const centred = (value: unknown): string[] =>
        value
          ? toWidget(value)
              .render(grid.width)
              .map((line) => alignTo(line, grid.width, "center"))
          : [];
      const lines = [...centred(isDrawingInColor() ? paint(this.#title, ITALIC) : this.#title), ...grid.edge("top")];
      const divider = grid.edge("middle");
      for (let row = design.firstRow; row <= lastRow; row++) {
        if (row > design.firstRow && (row === 1 || (row === lastRow && this.#hasFooterRow) || this.#separates))
          lines.push(...divider);
        grid.drawRow(row, lines);
      }
      lines.push(...grid.edge("bottom"), ...centred(caption));
      return lines;
    });
  }

  get #standIn(): Widget | undefined {
    if (this.#rowCount > 0 || this.#emptyText === undefined) return undefined;
    return toWidget(this.#isMarkdown ? paragraph(this.#emptyText) : this.#emptyText);
  }

  get #hasFooterRow(): boolean {
    return this.#footer.length > 1 || this.#footer.length === this.#columns.length;
  }

  #set(changes: Partial<Design>): this {
    this.#design = { ...this.#design, ...changes };
    return this;
  }

  /** Does work with the footer as the last row, which it is only for that long: more rows may yet come. */
  #withFooter<Result>(work: (design: Design, lastRow: number) => Result): Result {
    const count = this.#rowCount;
    if (this.#hasFooterRow) this.addRows([this.#footer]);
    for (const column of this.#columns) {
      column.sharedHeaderColor = this.#headerColor;
      column.footerRow = count + 1;
    }
    try {
      return work(this.#isMarkdown ? markdownDesign(this.#design) : this.#design, this.#rowCount);
    } finally {
      for (const column of this.#columns) column.clear(count + 1);
      this.#rowCount = count;
    }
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
  const records = Array.from(objects, cellsByName);
  const holdsNumbers: Map<string, boolean> = new Map();
  for (const record of records) {
    for (const [key, value] of record)
      holdsNumbers.set(key, (isNumeric(value) || (value ?? "") === "") && holdsNumbers.get(key) !== false);
  }
  const widget = new TableWidget();
  for (const [key, numeric] of holdsNumbers) widget.addColumn(key, numeric ? "right" : "left");
  const keys = [...holdsNumbers.keys()];
  return widget.addRows(records.map((record) => keys.map((key) => record.get(key))));
}
