import { plainText } from "./escapes.js";
import { eachGrapheme } from "./graphemes.js";
import { simpleTextWidth } from "./known-widths.js";

/** How text sits in a wider space. */
export type Alignment = "left" | "center" | "right";

/** The number of terminal cells that text takes. Escape sequences take none. */
export function visibleWidth(text: string): number {
  const simple = simpleTextWidth(text);
  if (simple >= 0) return simple;
  let total = 0;
  eachGrapheme(plainText(text), (_start, _end, width) => {
    total += width;
  });
  return total;
}

/** A width that layout can rely on: a whole number, zero or more, or `Infinity`. */
export function wholeWidth(width: number): number {
  return width > 0 ? Math.floor(width) : 0;
}

const SHORT_GAPS: string[] = [];

export function spaces(count: number): string {
  if (!(count > 0)) return "";
  if (count > 128) return " ".repeat(count);
  SHORT_GAPS[count] ??= " ".repeat(count);
  return SHORT_GAPS[count];
}

/** Spreads `gap` spaces around text. */
export function align(text: string, gap: number, alignment: Alignment): string {
  if (gap <= 0) return text;
  if (alignment === "left") return text + spaces(gap);
  if (alignment === "right") return spaces(gap) + text;
  return spaces(gap >> 1) + text + spaces(gap - (gap >> 1));
}

export function alignTo(text: string, width: number, alignment: Alignment): string {
  return align(text, wholeWidth(width) - visibleWidth(text), alignment);
}
