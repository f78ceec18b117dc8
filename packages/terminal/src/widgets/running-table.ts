import type { Color } from "../text/style/colors.js";
import { type BorderStyle, borderNamed } from "./borders.js";
import { narrowToFit, sum } from "./column-widths.js";
import { drawing } from "./renderable.js";
import { cellsByName, isNumeric } from "./row-cells.js";
import { Column, type ColumnOptions } from "./table-column.js";
import { type Design, frameWidth, Grid, layOut, sizesOf } from "./table-layout.js";

/** The settings of a table whose rows are printed as they come. */
export interface StreamTableOptions {
  /** The columns, in order. Of an object, only the keys named by `key`, or else by `header`, are then shown. */
  readonly columns?: readonly (string | (ColumnOptions & { readonly key?: string }))[];
  /** @default "square" */
  readonly border?: BorderStyle;
  readonly borderColor?: Color;
}

const CELLS_PER_PART = 65_536;

/** A table that forgets its rows once it has given their lines. */
export class RunningTable {
  readonly #options: StreamTableOptions;
  readonly #width: number;
  readonly #hasColor: boolean;
  readonly #columns: Column[] = [];
  /** For each column, the key of its cell in an object. */
  readonly #keys: string[] = [];
  readonly #design: Design;
  #rowCount = 0;
  #grid: Grid | undefined;

  constructor(options: StreamTableOptions, width: number, hasColor: boolean, keepsWords = false) {
    this.#options = options;
    this.#width = width;
    this.#hasColor = hasColor;
    const [border, color] = [borderNamed(options.border ?? "square"), options.borderColor];
    this.#design = { columns: this.#columns, border, color, firstRow: 0, expands: false, shrinks: false, keepsWords };
    for (const column of options.columns ?? []) {
      if (typeof column === "string") this.#addColumn(column, { header: column });
      else this.#addColumn(column.key ?? column.header, column);
    }
  }

  add(row: unknown): void {
    const cells = Array.isArray(row) ? row : this.#cellsOf(cellsByName(row));
    while (this.#columns.length < cells.length) this.#addColumn("", { header: "" }, cells[this.#columns.length]);
    for (const [index, column] of this.#columns.entries()) column.add(cells[index]);
    this.#rowCount++;
  }

  /** The lines of the rows added since the last call. */
  takeLines(): string[] {
    return [...this.takeParts()].flat();
  }

  /** The same in parts, each drawn when it is asked for. One wide cell pads every row, so all at once may not fit the heap. */
  *takeParts(): Generator<string[]> {
    if (this.#columns.length === 0) return;
    const head: string[] = [];
    const known = this.#grid?.widths.length === this.#columns.length ? this.#grid : undefined;
    const grid = drawing(this.#hasColor, () => (known ? this.#fitted(known, head) : this.#start(head)));
    const mostLines = CELLS_PER_PART / grid.width;
    let row = 1;
    const fill = (lines: string[]): string[] => {
      do grid.drawRow(row++, lines);
      while (row <= this.#rowCount && lines.length < mostLines);
      return lines;
    };
    if (this.#rowCount === 0) yield head;
    while (row <= this.#rowCount) yield drawing(this.#hasColor, () => fill(row === 1 ? head : []));
    this.dropRows();
  }

  /** Forgets the rows added since lines were last taken. */
  dropRows(): void {
    for (const column of this.#columns) column.clear();
    this.#rowCount = 0;
  }

  /** Whether those rows fit the width with their words whole, but for what a column's own settings say. */
  fitsWords(): boolean {
    const room = this.#width - frameWidth(this.#design, 1);
    const sizes = sizesOf(this.#design, false);
    return (
      sum(sizes.map((size) => size.natural)) <= room ||
      sum(sizes.map((size) => size.narrow(this.#design).words)) <= room
    );
  }

  finish(): string[] {
    return [...this.takeLines(), ...(this.#grid?.edge("bottom") ?? [])];
  }

  #cellsOf(record: ReadonlyMap<string, unknown>): unknown[] {
    for (const [key, value] of this.#options.columns ? [] : record)
      if (!this.#keys.includes(key)) this.#addColumn(key, { header: key }, value);
    return this.#keys.map((key) => record.get(key));
  }

  #addColumn(key: string, options: ColumnOptions, sample?: unknown): void {
    const column = new Column(isNumeric(sample) ? { ...options, align: "right" } : options);
    for (let row = 0; row < this.#rowCount; row++) column.add("");
    this.#columns.push(column);
    this.#keys.push(key);
  }

  /** Draws the head: at first, and again when a row has brought a new column. */
  #start(lines: string[]): Grid {
    const grid = layOut(this.#design, this.#width, this.#grid?.widths);
    lines.push(...(this.#grid?.edge("bottom") ?? []), ...grid.edge("top"));
    if (this.#keys.some(Boolean)) {
      grid.drawRow(0, lines);
      lines.push(...grid.edge("middle"));
    }
    this.#grid = grid;
    return grid;
  }

  /** A column widens from here on, while the window has room. Then the others give way, or text wraps. */
  #fitted(grid: Grid, lines: string[]): Grid {
    const { widths, padding } = grid;
    const widened = (needed: readonly number[]): number[] =>
      needed.map((cells, index) => Math.max(cells, widths[index] ?? 0));
    const { keepsWords } = this.#design;
    const isPiped = this.#width === Infinity && !keepsWords;
    const sizes = sizesOf(this.#design, this.#width === Infinity);
    const own = sizes.map((size) => size.natural);
    const natural = widened(own);
    if (sum(natural) === sum(widths)) return grid;
    const narrow = sizes.map((size) => size.narrow({ keepsWords, ignoresIndent: isPiped }));
    const [least, words] = [narrow.map((size) => size.least), narrow.map((size) => size.words)];
    const room = this.#width - frameWidth(this.#design, padding);
    const floors = isPiped ? [widened(least)] : [own, widened(words), words, widened(least)];
    const floor = floors.find((cells) => sum(cells) <= room);
    const next = floor
      ? new Grid(this.#design, isPiped ? floor : narrowToFit(floor, natural, room), padding)
      : layOut(this.#design, this.#width, widths);
    if (next.widths.some((cells, index) => cells !== widths[index])) lines.push(...next.edge("middle"));
    this.#grid = next;
    // In a pipe a row stays on one line, and sticks out instead.
    return isPiped ? new Grid(this.#design, natural, padding) : next;
  }
}
