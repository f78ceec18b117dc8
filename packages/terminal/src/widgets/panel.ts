import { safeLine } from "../text/lines.js";
import type { Color } from "../text/style/colors.js";
import { paintColor } from "../text/style/paint.js";
import { truncate } from "../text/truncate.js";
import { alignTo, spaces, visibleWidth, wholeWidth } from "../text/width.js";
import { type Border, type BorderStyle, borderNamed, drawEdge } from "./borders.js";
import { toWidget } from "./content.js";
import { fillWidth, type Measurement, nested, type Renderable, Widget } from "./renderable.js";
import { TextBlock } from "./text-block.js";

/** A frame around text or another widget. It fills the width it is given. */
export interface Panel extends Renderable {
  /** The title in the top border. */
  header(text: string): this;
  content(content: string | Renderable): this;
  /** @default "rounded" */
  border(style: BorderStyle): this;
  borderColor(color: Color): this;
  /** Spaces left and right of the content, and empty lines above and below it. @default 1, 0 */
  padding(horizontal: number, vertical?: number): this;
  /** The outer width. A narrower terminal still wins. */
  width(cells: number): this;
  /** With `false`, long lines are cut instead of wrapped. @default true */
  wordWrap(enabled?: boolean): this;
}

/** What the top border needs beside the header: `╭─ ` and ` ─╮`. */
const HEADER_FRAME = 6;

class PanelWidget extends Widget implements Panel {
  #header = "";
  #content: Widget = toWidget("");
  #border: Border | undefined = borderNamed("rounded");
  #color: Color | undefined;
  #horizontal = 1;
  #vertical = 0;
  #width: number | undefined;
  #wraps = true;

  header(text: string): this {
    this.#header = safeLine(text);
    return this;
  }

  content(content: string | Renderable): this {
    this.#content = toWidget(content);
    return this;
  }

  border(style: BorderStyle): this {
    this.#border = borderNamed(style);
    return this;
  }

  borderColor(color: Color): this {
    this.#color = color;
    return this;
  }

  padding(horizontal: number, vertical = 0): this {
    this.#horizontal = wholeWidth(horizontal);
    this.#vertical = wholeWidth(vertical);
    return this;
  }

  width(cells: number): this {
    this.#width = fillWidth(cells);
    return this;
  }

  wordWrap(enabled = true): this {
    this.#wraps = enabled;
    return this;
  }

  get #sides(): number {
    return this.#border ? 2 : 0;
  }

  #leastInside(content: Measurement): number {
    const isCut = !this.#wraps && this.#content instanceof TextBlock;
    return isCut ? 1 : Math.max(1, content.least);
  }

  measure(): Measurement {
    const content = nested(() => this.#content.measure());
    const least = this.#leastInside(content) + this.#sides;
    const header = this.#header ? visibleWidth(this.#header) + HEADER_FRAME : 0;
    const body = content.natural + this.#sides + 2 * this.#horizontal;
    return { least, natural: Math.max(least, this.#width ?? Math.max(header, body)) };
  }

  override unbrokenWidth(): number {
    return this.#width ?? nested(() => this.#content.unbrokenWidth()) + this.#sides + 2 * this.#horizontal;
  }

  render(width: number): string[] {
    const offered = Math.min(fillWidth(width, width === Infinity ? this.unbrokenWidth() : 0), this.#width ?? Infinity);
    const least = this.#leastInside(nested(() => this.#content.measure()));
    const inside = Math.max(least, offered - this.#sides);
    // Padding gives way before the content does.
    const padding = Math.min(this.#horizontal, (inside - least) >> 1);
    const room = inside - 2 * padding;
    const content = this.#content;
    const body = !this.#wraps && content instanceof TextBlock ? content.render(room, "end") : content.render(room);

    const border = this.#border;
    const side = border ? paintColor(border.side, this.#color) : "";
    const blank = new Array<string>(this.#vertical).fill("");
    const heading = !border && this.#header ? [truncate(this.#header, room)] : [];
    const lines = [...heading, ...blank, ...body, ...blank].map(
      (line) => side + spaces(padding) + alignTo(line, room + padding, "left") + side,
    );
    if (!border) return lines;
    const bottom = paintColor(drawEdge(border.bottom, [inside]), this.#color);
    return [this.#top(border, inside), ...lines, bottom];
  }

  #top({ top }: Border, inside: number): string {
    const room = inside + 2 - HEADER_FRAME;
    const header = room > 0 ? truncate(this.#header, room) : "";
    if (!header) return paintColor(drawEdge(top, [inside]), this.#color);
    const rest = top.charAt(1).repeat(inside - visibleWidth(header) - 3) + top.charAt(3);
    return `${paintColor(top.slice(0, 2), this.#color)} ${header} ${paintColor(rest, this.#color)}`;
  }
}

/**
 * Builds a panel.
 *
 * @example
 * terminal.render(panel("Saved.", "Notice").borderColor("green"));
 */
export function panel(content: string | Renderable = "", header = ""): Panel {
  return new PanelWidget().content(content).header(header);
}
