import { alignTo, spaces, wholeWidth } from "../text/width.js";
import { largest, narrowToFit, sum, widenToFill } from "./column-widths.js";
import { toWidget } from "./content.js";
import { fillWidth, type Measurement, nested, type Renderable, Widget } from "./renderable.js";

/** Widgets side by side. Those that do not fit go on below, in the same columns. */
export interface Columns extends Renderable {
  /** The cells between two columns. @default 2 */
  gap(cells: number): this;
  /** Fills the width. */
  expand(enabled?: boolean): this;
}

function stacked(sizes: readonly Measurement[]): Measurement {
  return { least: largest(sizes.map((size) => size.least)), natural: largest(sizes.map((size) => size.natural)) };
}

class RowsWidget extends Widget {
  protected readonly items: readonly Widget[];

  constructor(items: Iterable<unknown>) {
    super();
    this.items = Array.from(items, toWidget);
  }

  protected sizes(): Measurement[] {
    return nested(() => this.items.map((item) => item.measure()));
  }

  measure(): Measurement {
    return stacked(this.sizes());
  }

  override unbrokenWidth(): number {
    return largest(nested(() => this.items.map((item) => item.unbrokenWidth())));
  }

  render(width: number): string[] {
    return nested(() => this.items.flatMap((item) => item.render(width)));
  }
}

class ColumnsWidget extends RowsWidget implements Columns {
  #gap = 2;
  #expands = false;

  gap(cells: number): this {
    this.#gap = Math.min(wholeWidth(cells), 1000);
    return this;
  }

  expand(enabled = true): this {
    this.#expands = enabled;
    return this;
  }

  override measure(): Measurement {
    const sizes = this.sizes();
    const naturals = sizes.map((size) => size.natural + this.#gap);
    return { least: stacked(sizes).least, natural: Math.max(0, sum(naturals) - this.#gap) };
  }

  override render(width: number): string[] {
    const widths = this.#widths(fillWidth(width, this.unbrokenWidth()));
    const lines: string[] = [];
    for (let start = 0; start < this.items.length; start += widths.length) {
      const blocks = this.items
        .slice(start, start + widths.length)
        .map((item, index) => item.render(widths[index] ?? 0));
      for (let line = 0, height = largest(blocks.map((block) => block.length)); line < height; line++) {
        const cells = blocks.map((block, index) => alignTo(block[line] ?? "", widths[index] ?? 0, "left"));
        lines.push(cells.join(spaces(this.#gap)).trimEnd());
      }
    }
    return lines;
  }

  /** As many columns as fit without wrapping anything, or else one. */
  #widths(total: number): number[] {
    const sizes = this.sizes();
    const naturals = sizes.map((size) => Math.max(1, size.natural));
    for (let count = Math.min(naturals.length, Math.ceil(total / (1 + this.#gap))); count > 1; count--) {
      const widths: number[] = [];
      for (const [index, cells] of naturals.entries())
        widths[index % count] = Math.max(widths[index % count] ?? 0, cells);
      const room = total - this.#gap * (count - 1);
      if (sum(widths) <= room) return this.#filling(widths, room);
    }
    const { least, natural } = stacked(sizes);
    return this.#filling(narrowToFit([least], [natural], total), total);
  }

  #filling(widths: number[], room: number): number[] {
    return this.#expands
      ? widenToFill(
          widths,
          widths.map(() => Infinity),
          room,
        )
      : widths;
  }
}

/**
 * Lays widgets or values out side by side.
 *
 * @example
 * terminal.render(columns([panel(files, "Files"), panel(notes, "Notes")]).expand());
 */
export function columns(items: Iterable<unknown>): Columns {
  return new ColumnsWidget(items);
}

/** Stacks widgets or values, so that several can stand where one is expected. */
export function rows(items: Iterable<unknown>): Renderable {
  return new RowsWidget(items);
}
