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

const NAMED_COLOR = /^(bright|dark)?(black|red|green|yellow|blue|magenta|cyan|white|gray)$/;

type Formatter = (text: string) => string;

/** picocolors' styles by their names in lower case, always on: a terminal decides later what it can show. */
let formatters: ReadonlyMap<string, Formatter | boolean> | undefined;

/** The code that opens one of picocolors' styles, such as 31 for `red`. */
function codeOf(name: string): number | undefined {
  formatters ??= new Map(
    Object.entries(loadPicocolors().createColors(true)).map(([key, value]) => [key.toLowerCase(), value]),
  );
  const formatter = formatters.get(name);
  return typeof formatter === "function" ? Number.parseInt(formatter("").slice(2), 10) : undefined;
}

/** The code of an attribute such as `bold`. */
export function textAttributeCode(name: string): number | undefined {
  return /^(?:bold|dim|italic|underline|inverse|strikethrough)$/.test(name) ? codeOf(name) : undefined;
}

/** The foreground code of a named colour, in any letter case. */
export function namedColorCode(name: string): number | undefined {
  const [, shade, base] = NAMED_COLOR.exec(name.toLowerCase()) ?? [];
  if (base === "gray") return codeOf(shade === "bright" ? "white" : "gray");
  return base === undefined ? undefined : codeOf(shade === "bright" ? `${base}bright` : base);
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
