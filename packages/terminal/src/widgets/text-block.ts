import { plainText } from "../text/escapes.js";
import { eachGrapheme } from "../text/graphemes.js";
import { safeLines } from "../text/lines.js";
import { type TruncateMode, truncate } from "../text/truncate.js";
import { type WrapRules, wrapLine } from "../text/wrap.js";
import { type Measurement, Widget } from "./renderable.js";
import { wordsOf } from "./words.js";

/** Untrusted text as a widget. */
export class TextBlock extends Widget {
  readonly #lines: string[];
  readonly #size: Measurement;

  constructor(text: string) {
    super();
    this.#lines = safeLines(text);
    let least = 0;
    let natural = 0;
    for (const line of this.#lines) {
      let total = 0;
      eachGrapheme(plainText(line), (_start, _end, width) => {
        total += width;
        if (width > least) least = width;
      });
      if (total > natural) natural = total;
    }
    this.#size = { least, natural };
  }

  /** The words of all its lines. */
  get words(): string[] {
    return this.#lines.flatMap((line) => wordsOf(plainText(line)));
  }

  /** The text, if it has just one line. */
  get soleLine(): string | undefined {
    return this.#lines.length === 1 ? this.#lines[0] : undefined;
  }

  measure(): Measurement {
    return this.#size;
  }

  /** Wraps the lines that are too long or, given a mode, cuts them. */
  render(width: number, cut?: TruncateMode, rules?: WrapRules): string[] {
    if (this.#size.natural <= width) return this.#lines;
    if (cut) return this.#lines.map((line) => truncate(line, width, cut));
    const lines: string[] = [];
    for (const line of this.#lines) wrapLine(line, Math.max(1, width), lines, rules);
    return lines;
  }
}
