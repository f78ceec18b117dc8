import { simpleTextWidth } from "../text/known-widths.js";
import { type Color, colorAttribute } from "../text/style/colors.js";
import { paint } from "../text/style/paint.js";
import type { TruncateMode } from "../text/truncate.js";
import { type Alignment, align, alignTo, wholeWidth } from "../text/width.js";
import { pick } from "./borders.js";
import { textOf, toWidget } from "./content.js";
import { isDrawingInColor, type Widget } from "./renderable.js";
import { TextBlock } from "./text-block.js";
import { measureWord, wordsOf } from "./words.js";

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
  /** The colour of its header, in place of the table's. */
  readonly headerColor?: Color;
  /** Takes the width that the other columns leave, and is the first to give way. */
  readonly grow?: boolean;
}

export interface NarrowSize {
  /** The least width that loses no text and splits no number. */
  readonly least: number;
  /** The least that splits no word either. */
  readonly words: number;
}

export interface NarrowRules {
  /** Counts as a word a widget too, and a short line of wide characters. */
  readonly keepsWords?: boolean | undefined;
  /** For a pipe, where no cell wraps and so none loses its leading spaces. */
  readonly ignoresIndent?: boolean;
}

export interface ColumnSize {
  readonly natural: number;
  /** It reads every word, which a table that fits is spared. */
  narrow(rules?: NarrowRules): NarrowSize;
}

/** An amount, such as `-1,234.50`, `$12`, `45%` or `1e-7`. A longer run of digits is data, and may wrap. */
const NUMBER = /^[-+−$€£¥(]{0,2}\d[\d,._']{0,31}(?:e[-+]?\d{1,3})?[%)]?$/;
/** A column that is cut keeps this much, while others still have words to split. */
const LEAST_CUT = 8;
const BOLD = "1";

/** Simple one-line text stays a string, which spares large tables an object for each cell. */
type Cell = string | Widget;

/** One column's cells, the header first, and their measurements. */
export class Column {
  readonly alignment: Alignment;
  readonly maxWidth: number;
  readonly grows: boolean;
  /** The style attribute of the header, for a column that has none of its own. */
  sharedHeaderColor: string | undefined;
  /** The row that holds the footer. */
  footerRow = -1;
  readonly #headerColor: string | undefined;
  readonly #minWidth: number;
  readonly #cut: TruncateMode | undefined;
  readonly #color: string | undefined;
  #isPlain = false;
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
    this.#headerColor = options.headerColor && colorAttribute(options.headerColor, false);
    this.grows = options.grow ?? false;
    this.add(options.header);
  }

  add(value: unknown): void {
    const text = typeof value === "object" ? undefined : textOf(value);
    const width = text === undefined ? -1 : simpleTextWidth(text);
    this.#cells.push(text !== undefined && width >= 0 ? text : toWidget(value));
    this.#widths.push(width);
  }

  /** Keeps the first `count` cells; by default the header alone. */
  clear(count = 1): void {
    this.#cells.length = count;
    this.#widths.length = count;
  }

  /** Measures the cells from `firstRow` on. With `isWhole`, `maxWidth` does not apply. */
  measure(firstRow: number, shrinks: boolean, isWhole: boolean): ColumnSize {
    let natural = Math.max(1, this.#minWidth);
    let rigid = natural;
    for (let row = firstRow; row < this.#cells.length; row++) {
      const cell = this.#cells[row] ?? "";
      const size = typeof cell === "string" ? undefined : cell.measure();
      natural = Math.max(natural, size?.natural ?? this.#widths[row] ?? 0);
      if (size && !(cell instanceof TextBlock)) rigid = Math.max(rigid, size.least);
    }
    const narrow = (rules: NarrowRules = {}): NarrowSize => this.#narrow(firstRow, shrinks, rigid, rules);
    const isCapped = !isWhole && natural > this.maxWidth;
    return { natural: isCapped ? Math.max(this.maxWidth, narrow().least) : natural, narrow };
  }

  #narrow(firstRow: number, shrinks: boolean, rigid: number, { keepsWords, ignoresIndent }: NarrowRules): NarrowSize {
    const isCut = shrinks || this.#cut !== undefined;
    let least = rigid;
    let words = 0;
    for (const cell of this.#cells.slice(firstRow)) {
      const texts = typeof cell === "string" ? wordsOf(cell) : cell instanceof TextBlock ? cell.words : undefined;
      if (keepsWords && !texts && typeof cell !== "string") words = Math.max(words, cell.measure().natural);
      for (const text of texts ?? []) {
        const { grapheme, run, kept } = measureWord(ignoresIndent ? text.trimStart() : text);
        const isKept = NUMBER.test(text.trimStart()) && this.#cut === undefined && (!shrinks || texts?.length === 1);
        least = Math.max(least, isCut ? 0 : grapheme, isKept ? Math.min(run, this.maxWidth) : 0);
        words = Math.max(words, Math.min(keepsWords ? kept : run, isCut ? LEAST_CUT : Infinity));
      }
    }
    return { least, words: Math.max(least, Math.min(words, this.maxWidth)) };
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
    const lines = widget instanceof TextBlock ? widget.render(width, cut, { keepsIndent: true }) : widget.render(width);
    const padded = lines.map((line) => alignTo(this.#paint(line, row), width, this.alignment));
    return padded.length === 1 ? (padded[0] ?? "") : padded;
  }

  /** A copy whose cells are rewritten as text. */
  mapText(rewrite: (lines: readonly string[]) => string): Column {
    const [header = "", ...texts] = this.#cells.map((cell) =>
      rewrite(typeof cell === "string" ? [cell] : cell.render(cell.measure().natural)),
    );
    const copy = new Column({ header, align: this.alignment, minWidth: this.#minWidth });
    copy.#isPlain = true;
    for (const text of texts) copy.add(text);
    return copy;
  }

  #paint(text: string, row: number): string {
    const color = row === 0 ? (this.#headerColor ?? this.sharedHeaderColor) : this.#color;
    const isBold = (row === 0 || row === this.footerRow) && !this.#isPlain && isDrawingInColor();
    const colored = color ? paint(text, color) : text;
    return isBold ? paint(colored, BOLD) : colored;
  }
}
