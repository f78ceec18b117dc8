import { balance } from "./styled-text.js";
import { alignTo } from "./width.js";

/** Adds spaces after text until it takes `width` cells. */
export function padEnd(text: string, width: number): string {
  return alignTo(balance(text), width, "left");
}

/** Adds spaces before text until it takes `width` cells. */
export function padStart(text: string, width: number): string {
  return alignTo(balance(text), width, "right");
}

/** Adds spaces around text until it takes `width` cells; an odd one goes to the right. */
export function center(text: string, width: number): string {
  return alignTo(balance(text), width, "center");
}
