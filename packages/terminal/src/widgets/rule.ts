import { safeLine } from "../text/lines.js";
import type { Color } from "../text/style/colors.js";
import { paintColor } from "../text/style/paint.js";
import { truncate } from "../text/truncate.js";
import { visibleWidth, wholeWidth } from "../text/width.js";
import { pick } from "./borders.js";
import { fillWidth, type Measurement, type Renderable, Widget } from "./renderable.js";

/** The lines that a rule can be drawn with. */
export type RuleStyle = "thin" | "doubled" | "heavy";

/** A horizontal line across the width, with an optional title in its middle. */
export interface Rule extends Renderable {
  title(text: string): this;
  /** @default "thin" */
  style(style: RuleStyle): this;
  /** The colour of the line; the title keeps its own. */
  color(color: Color): this;
  /** A fixed width in cells, as far as there is room. */
  width(cells: number): this;
}

/** A title has a space and at least one cell of line on each side. */
const TITLE_FRAME = 4;

class RuleWidget extends Widget implements Rule {
  #title = "";
  #glyph = "─";
  #color: Color | undefined;
  #width: number | undefined;

  title(text: string): this {
    this.#title = safeLine(text);
    return this;
  }

  style(style: RuleStyle): this {
    this.#glyph = pick("rule style", style, { thin: "─", doubled: "═", heavy: "━" });
    return this;
  }

  color(color: Color): this {
    this.#color = color;
    return this;
  }

  width(cells: number): this {
    this.#width = cells === Infinity ? undefined : Math.max(1, wholeWidth(cells));
    return this;
  }

  measure(): Measurement {
    return { least: 1, natural: this.#width ?? (this.#title ? visibleWidth(this.#title) + TITLE_FRAME : 1) };
  }

  render(width: number): string[] {
    const total = fillWidth(Math.min(width, this.#width ?? width));
    const line = (cells: number): string => paintColor(this.#glyph.repeat(cells), this.#color);
    const title = truncate(this.#title, total - TITLE_FRAME);
    if (!title || total <= TITLE_FRAME) return [line(total)];
    const rest = total - visibleWidth(title) - 2;
    return [`${line(rest >> 1)} ${title} ${line(rest - (rest >> 1))}`];
  }
}

/** Builds a rule. */
export function rule(title = ""): Rule {
  return new RuleWidget().title(title);
}
