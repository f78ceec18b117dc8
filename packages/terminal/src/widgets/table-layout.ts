import type { Color } from "../text/style/colors.js";
import { paintColor } from "../text/style/paint.js";
import { spaces } from "../text/width.js";
import { type Border, drawEdge } from "./borders.js";
import { narrowToFit, sum, widenToFill } from "./column-widths.js";
import { fillWidth, nested } from "./renderable.js";
import type { Column, ColumnSize } from "./table-column.js";

/** What decides a table's layout. */
export interface Design {
  readonly columns: readonly Column[];
  readonly border: Border | undefined;
  readonly color: Color | undefined;
  /** Row 0 is the header. */
  readonly firstRow: number;
  readonly expands: boolean;
  readonly shrinks: boolean;
  /** Set for a listing on a terminal. See `NarrowRules`. */
  readonly keepsWords?: boolean;
}

/** The cells taken by borders and by `padding` spaces on each side of a column. */
export function frameWidth({ columns: { length }, border }: Design, padding: number): number {
  if (length === 0) return 0;
  return border ? length * (2 * padding + 1) + 1 : (length - 1) * (padding + 1);
}

export function sizesOf({ columns, firstRow, shrinks }: Design, isWhole: boolean): ColumnSize[] {
  return nested(() => columns.map((column) => column.measure(firstRow, shrinks, isWhole)));
}

export function wholeWidths(design: Design): number[] {
  return sizesOf(design, true).map((size) => size.natural);
}

/** A table's columns at their final widths. */
export class Grid {
  readonly widths: readonly number[];
  readonly padding: number;
  readonly #design: Design;
  readonly #left: string;
  readonly #between: string;
  readonly #right: string;

  constructor(design: Design, widths: readonly number[], padding: number) {
    this.#design = design;
    this.widths = widths;
    this.padding = padding;
    const gap = spaces(padding);
    const side = design.border ? paintColor(design.border.side, design.color) : "";
    [this.#left, this.#between, this.#right] = side ? [side + gap, gap + side + gap, gap + side] : ["", `${gap} `, ""];
  }

  get width(): number {
    return sum(this.widths) + frameWidth(this.#design, this.padding);
  }

  /** A horizontal line of the frame; none without a border. */
  edge(which: "top" | "middle" | "bottom"): string[] {
    const { border, color } = this.#design;
    const spans = this.widths.map((cells) => cells + 2 * this.padding);
    return border ? [paintColor(drawEdge(border[which], spans), color)] : [];
  }

  /** Adds the lines of one row to `lines`. */
  drawRow(row: number, lines: string[]): void {
    const { widths } = this;
    const { columns, shrinks } = this.#design;
    const cells = columns.map((column, index) => column.render(row, widths[index] ?? 0, shrinks));
    let height = 1;
    for (const cell of cells) if (typeof cell !== "string") height = Math.max(height, cell.length);

    for (let line = 0; line < height; line++) {
      let text = this.#left;
      for (let index = 0; index < cells.length; index++) {
        const cell = cells[index];
        const piece = typeof cell === "string" ? (line === 0 ? cell : undefined) : cell?.[line];
        if (index > 0) text += this.#between;
        text += piece ?? spaces(widths[index] ?? 0);
      }
      lines.push(text + this.#right);
    }
  }
}

/** Takes away, only as far as it must: the width of growing columns, then whole lines, then whole words. */
function narrowed(design: Design, sizes: readonly ColumnSize[], natural: readonly number[], total: number): Grid {
  const narrow = sizes.map((size) => size.narrow(design));
  const [least, words] = [narrow.map((size) => size.least), narrow.map((size) => size.words)];
  const fits = (widths: readonly number[], gap: number): boolean => sum(widths) + frameWidth(design, gap) <= total;
  // Padding goes where that keeps all words whole, or where nothing else fits.
  const padding = fits(words, 1) || (fits(least, 1) && !(design.border && fits(words, 0))) ? 1 : 0;
  const room = total - frameWidth(design, padding);
  const ungrown = design.columns.map((column, index) => (column.grows ? words : natural)[index] ?? 0);
  const steps = [natural, ungrown, words, least];
  const reached = steps.findIndex((widths, index) => index > 0 && (sum(widths) <= room || widths === least));
  return new Grid(design, narrowToFit(steps[reached] ?? least, steps[reached - 1] ?? natural, room), padding);
}

/** Fits the columns to `width`, where `Infinity` stands for piped output. `atLeast` is for columns already printed. */
export function layOut(design: Design, width: number, atLeast: readonly number[] = []): Grid {
  const sizes = sizesOf(design, width === Infinity);
  const natural = sizes.map((size, index) => Math.max(size.natural, atLeast[index] ?? 0));
  const whole = new Grid(design, natural, 1);
  const total = fillWidth(width, whole.width);
  if (whole.width > total) return narrowed(design, sizes, natural, total);
  const anyGrows = design.columns.some((column) => column.grows);
  const limits = design.columns.map((column) => ((anyGrows ? column.grows : design.expands) ? column.maxWidth : 0));
  return new Grid(design, widenToFill(natural, limits, total - frameWidth(design, 1)), 1);
}
