import { wholeWidth } from "../text/width.js";
import { isRenderable } from "./is-renderable.js";
import { drawing, fillWidth, type Measurement, type Renderable, Widget } from "./renderable.js";
import { TextBlock } from "./text-block.js";

/** Holds a user's widget to the rules of ours: harmless lines that fit. */
class ForeignWidget extends Widget {
  readonly #inner: Renderable;

  constructor(inner: Renderable) {
    super();
    this.#inner = inner;
  }

  measure(): Measurement {
    const size = this.#inner.measure();
    const least = wholeWidth(size.least);
    return { least, natural: Math.max(least, fillWidth(size.natural)) };
  }

  render(width: number): string[] {
    const lines = this.#inner.render(fillWidth(width));
    return lines.length === 0 ? [] : new TextBlock(lines.join("\n")).render(width);
  }
}

function objectText(value: object): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  const hasOwnText = typeof value.toString === "function" && value.toString !== Object.prototype.toString;
  if (hasOwnText && !Array.isArray(value)) return String(value);
  const { inspect } = process.getBuiltinModule("node:util");
  return inspect(value, { breakLength: Infinity, maxArrayLength: null, maxStringLength: null, depth: 4 });
}

/** How a value reads in a cell. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? objectText(value) : String(value);
}

/** Any value as a widget that is safe to nest. */
export function toWidget(value: unknown): Widget {
  if (value instanceof Widget) return value;
  return isRenderable(value) ? new ForeignWidget(value) : new TextBlock(textOf(value));
}

/** The lines of a widget for an output. */
export function drawWidget(widget: Renderable | string, width: number, hasColor: boolean): string[] {
  return drawing(hasColor, () => toWidget(widget).render(width));
}

/**
 * Renders a widget without a terminal: its lines, joined by `\n`, with their escape codes.
 *
 * @param options.width In cells. Left out, the layout is that of piped output.
 */
export function renderToString(widget: Renderable, options: { width?: number } = {}): string {
  return toWidget(widget)
    .render(wholeWidth(options.width ?? Infinity))
    .join("\n");
}
