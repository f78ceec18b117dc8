import { simpleTextWidth } from "../text/graphemes.js";
import { type Color, colorAttribute } from "../text/style/colors.js";
import { paint } from "../text/style/paint.js";
import type { TruncateMode } from "../text/truncate.js";
import { type Alignment, align, alignTo, wholeWidth } from "../text/width.js";
import { pick } from "./borders.js";
import { textOf, toWidget } from "./content.js";
import type { Measurement, Widget } from "./renderable.js";
import { TextBlock } from "./text-block.js";

/** The settings of a table column. */
export interface ColumnOptions {
  readonly header: string;
  /** @default "left" */
  readonly align?: Alignment;
  /** Cuts text that does not fit, instead of wrapping it. `true` means `"end"`. */
  readonly truncate?: TruncateMode | boolean;
  readonly minWidth?: number;
  readonly maxWidth?: number;
  /** The colour of the column's cells, without its header. */
  readonly color?: Color;
}

/** Simple one-line text stays a string, which spares large tables an object for each cell. */
type Cell = string | Widget;

/** One column's cells, the header first, and their measurements. */
export class Column {
  readonly alignment: Alignment;
  readonly maxWidth: number;
  readonly #minWidth: number;
  readonly #cut: TruncateMode | undefined;
  readonly #color: string | undefined;
  readonly #cells: Cell[] = [];
  /** The width of each cell that is one line of text; -1 for the others. */
  readonly #widths: number[] = [];

  constructor(options: ColumnOptions) {
    const alignments = { left: "left", center: "center", right: "right" } as const;
    this.alignment = pick("alignment", options.align ?? "left", alignments);
    this.#minWidth = wholeWidth(options.minWidth ?? 0);
    this.maxWidth = wholeWidth(options.maxWidth ?? Infinity);
    this.#cut = options.truncate === true ? "end" : options.truncate || undefined;
    this.#color = options.color && colorAttribute(options.color, false);
    this.add(options.header);
  }

  add(value: unknown): void {
    const text = typeof value === "object" ? undefined : textOf(value);
    const width = text === undefined ? -1 : simpleTextWidth(text);
    this.#cells.push(text !== undefined && width >= 0 ? text : toWidget(value));
    this.#widths.push(width);
  }

  /** Measures the cells from `firstRow` on. With `isWhole`, `maxWidth` does not apply. */
  measure(firstRow: number, shrinks: boolean, isWhole: boolean): Measurement {
    const isCut = shrinks || this.#cut !== undefined;
    let least = 1;
    let natural = 1;
    for (let row = firstRow; row < this.#cells.length; row++) {
      const cell = this.#cells[row] ?? "";
      if (typeof cell === "string") {
        const width = this.#widths[row] ?? 0;
        if (width > natural) natural = width;
        if (width > cell.length && !isCut) least = Math.max(least, 2);
      } else {
        const size = cell.measure();
        natural = Math.max(natural, size.natural);
        if (!isCut || !(cell instanceof TextBlock)) least = Math.max(least, size.least);
      }
    }
    least = Math.max(least, this.#minWidth);
    return { least, natural: Math.max(least, isWhole ? natural : Math.min(natural, this.maxWidth)) };
  }

  /** A cell padded to `width`: a string if it takes one line. */
  render(row: number, width: number, shrinks: boolean): string | string[] {
    const cell = this.#cells[row] ?? "";
    const known = this.#widths[row] ?? -1;
    if (typeof cell === "string" && known <= width) {
      return align(this.#paint(cell, row), width - known, this.alignment);
    }
    const widget = typeof cell === "string" ? new TextBlock(cell) : cell;
    const sole = widget instanceof TextBlock ? widget.soleLine : undefined;
    const gap = sole === undefined ? -1 : width - widget.measure().natural;
    if (sole !== undefined && gap >= 0) return align(this.#paint(sole, row), gap, this.alignment);
    const cut = this.#cut ?? (shrinks ? "end" : undefined);
    const lines = widget instanceof TextBlock ? widget.render(width, cut) : widget.render(width);
    const padded = lines.map((line) => alignTo(this.#paint(line, row), width, this.alignment));
    return padded.length === 1 ? (padded[0] ?? "") : padded;
  }

  /** A copy whose cells are rewritten as text. */
  mapText(rewrite: (lines: readonly string[]) => string): Column {
    const [header = "", ...texts] = this.#cells.map((cell) =>
      rewrite(typeof cell === "string" ? [cell] : cell.render(cell.measure().natural)),
    );
    const copy = new Column({ header, align: this.alignment, minWidth: this.#minWidth });
    for (const text of texts) copy.add(text);
    return copy;
  }

  #paint(text: string, row: number): string {
    return this.#color && row > 0 ? paint(text, this.#color) : text;
  }
}
