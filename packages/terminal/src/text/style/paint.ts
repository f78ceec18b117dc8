import { attributesOf } from "../escapes.js";
import { closerOf } from "../pen.js";
import { type Color, colorAttribute } from "./colors.js";

/** The colours of one write. */
export interface WriteOptions {
  readonly color?: Color | undefined;
  readonly background?: Color | undefined;
}

/** Wraps text in one style attribute, reopening it wherever an inner style would end it. */
export function paint(text: string, attribute: string): string {
  if (text === "") return text;
  const closer = closerOf(Number.parseInt(attribute, 10));
  const open = `\x1b[${attribute}m`;
  const close = `\x1b[${closer}m`;
  if (!text.includes("\x1b") && !text.includes("\n")) return open + text + close;
  const body = text.replace(/\x1b\[[\d;:]*m|\r?\n/g, (found) => {
    if (found[0] !== "\x1b") return close + found + open;
    let isEnded = false;
    for (const inner of attributesOf(found)) {
      const code = Number.parseInt(inner, 10);
      if (code === 0 || code === closer) isEnded = true;
      else if (closer !== 22 && closerOf(code) === closer) isEnded = false;
    }
    return isEnded ? found + open : found;
  });
  return body.endsWith(`\n${open}`) ? open + body.slice(0, -open.length) : open + body + close;
}

export function paintColor(text: string, color: Color | undefined): string {
  return color === undefined ? text : paint(text, colorAttribute(color, false));
}

export function paintWrite(text: string, options: WriteOptions | undefined): string {
  if (!options) return text;
  const colored = paintColor(text, options.color);
  const { background } = options;
  return background === undefined ? colored : paint(colored, colorAttribute(background, true));
}
