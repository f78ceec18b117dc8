import { attributesOf, isStyle, LINK_END, linkTarget } from "./escapes.js";

/** For each attribute code, the code that turns it off. Colours are handled by range. */
const CLOSERS: Readonly<Record<number, number>> = {
  1: 22,
  2: 22,
  3: 23,
  4: 24,
  5: 25,
  6: 25,
  7: 27,
  8: 28,
  9: 29,
  20: 23,
  21: 24,
  26: 50,
  51: 54,
  52: 54,
  53: 55,
  58: 59,
  73: 75,
  74: 75,
};

/** The code that ends what `code` starts, or `undefined` if it starts nothing. */
export function closerOf(code: number): number | undefined {
  if ((code >= 30 && code <= 38) || (code >= 90 && code <= 97)) return 39;
  if ((code >= 40 && code <= 48) || (code >= 100 && code <= 107)) return 49;
  if (code >= 11 && code <= 19) return 10;
  return CLOSERS[code];
}

/** The styles and the link that are open at some point of a text. */
export class Pen {
  /** Keyed by closing code; bold and dim share theirs, so they are keyed by their own. */
  readonly #open: Map<number, { attribute: string; closer: number }> = new Map();
  #link = "";

  apply(sequence: string): void {
    if (!isStyle(sequence)) {
      const target = linkTarget(sequence);
      if (target !== undefined) this.#link = target ? sequence : "";
      return;
    }
    for (const attribute of attributesOf(sequence)) {
      const code = attribute === "4:0" ? 24 : Number.parseInt(attribute, 10);
      const closer = closerOf(code);
      if (closer !== undefined) this.#open.set(closer === 22 ? code : closer, { attribute, closer });
      else if (code === 0) this.#open.clear();
      else if (code !== 22) this.#open.delete(code);
      else for (const intensity of [1, 2]) this.#open.delete(intensity);
    }
  }

  /** The sequences that bring a fresh terminal to this state. */
  get opening(): string {
    let text = this.#link;
    for (const { attribute } of this.#open.values()) text += `\x1b[${attribute}m`;
    return text;
  }

  /** The sequences that end everything open. */
  get closing(): string {
    let text = this.#link && LINK_END;
    for (const { closer } of this.#open.values()) text = `\x1b[${closer}m${text}`;
    return text;
  }
}
