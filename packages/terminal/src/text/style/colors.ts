import { loadPicocolors } from "../libraries.cjs";
import { type CssColorName, cssColor } from "./css-colors.js";

type BaseColor = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";

/** The sixteen colours that every colour terminal has. */
export type ColorName = BaseColor | "gray" | `bright${Capitalize<BaseColor | "gray">}`;

/** Those, the `dark…` names of .NET's ConsoleColor, and the names of CSS. */
export type AnyColorName =
  ColorName | `dark${Capitalize<Exclude<BaseColor, "black" | "white"> | "gray">}` | CssColorName;

/** A colour's name, or hex such as `"#f80"`. */
export type Color = AnyColorName | `#${string}`;

const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white", "gray"];
const ATTRIBUTES = ["bold", "dim", "italic", "underline", "inverse", "strikethrough"];

/** picocolors' styles, always on: a terminal decides later what it can show. */
let styles: object | undefined;

/** The code that opens one of picocolors' styles, such as 31 for `red`. */
function codeOf(name: string): number {
  styles ??= loadPicocolors().createColors(true);
  return Number.parseInt(Reflect.get(styles, name)("").slice(2), 10);
}

/** The code of an attribute such as `bold`. */
export function textAttributeCode(name: string): number | undefined {
  return ATTRIBUTES.includes(name) ? codeOf(name) : undefined;
}

/** The foreground code of a named colour, in any letter case. */
export function namedColorCode(name: string): number | undefined {
  const lower = name.toLowerCase();
  const shade = ["bright", "dark"].find((prefix) => lower.startsWith(prefix)) ?? "";
  const base = lower.slice(shade.length);
  if (!COLORS.includes(base)) return undefined;
  if (shade !== "bright") return codeOf(base);
  return codeOf(base === "gray" ? "white" : `${base}Bright`);
}

/** The style attribute that selects a colour, such as `31` or `48;2;255;136;0`. */
export function colorAttribute(color: string, isBackground: boolean): string {
  const shift = isBackground ? 10 : 0;
  const code = namedColorCode(color);
  if (code !== undefined) return String(code + shift);
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(color)?.[1] ?? cssColor(color);
  if (!digits) {
    throw new RangeError(`unknown colour ${JSON.stringify(color)}: use a name such as "cyan", or hex such as "#f80"`);
  }
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return `${38 + shift};2;${value >> 16};${(value >> 8) & 255};${value & 255}`;
}
