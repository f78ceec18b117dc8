type BaseColor = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";

/** The sixteen colours that every colour terminal has. */
export type ColorName = BaseColor | "gray" | `bright${Capitalize<BaseColor | "gray">}`;

/** A colour name, a `dark…` name of .NET's ConsoleColor, or hex such as `"#f80"`. */
export type Color = ColorName | `dark${Capitalize<Exclude<BaseColor, "black" | "white"> | "gray">}` | `#${string}`;

const BASE: readonly string[] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** The foreground code of a named colour, in any letter case. */
export function namedColorCode(name: string): number | undefined {
  const [, shade, base = ""] = /^(bright|dark)?(.*)$/s.exec(name.toLowerCase()) ?? [];
  if (base === "gray") return shade === "bright" ? 37 : 90;
  const index = BASE.indexOf(base);
  return index < 0 ? undefined : index + (shade === "bright" ? 90 : 30);
}

/** The style attribute that selects a colour, such as `31` or `48;2;255;136;0`. */
export function colorAttribute(color: string, isBackground: boolean): string {
  const shift = isBackground ? 10 : 0;
  const code = namedColorCode(color);
  if (code !== undefined) return String(code + shift);
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(color)?.[1];
  if (!digits) {
    throw new RangeError(`unknown colour ${JSON.stringify(color)}: use a name such as "cyan", or hex such as "#f80"`);
  }
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return `${38 + shift};2;${value >> 16};${(value >> 8) & 255};${value & 255}`;
}
