import { type AnyColorName, colorAttribute, namedColorCode, textAttributeCode } from "./colors.js";
import { cssColor } from "./css-colors.js";
import { paint } from "./paint.js";

type TextAttribute = "bold" | "dim" | "italic" | "underline" | "strikethrough" | "inverse";

/** Styles text when called, and chains by property: `style.red.bold("x")`. */
export interface Style extends Readonly<Record<TextAttribute | AnyColorName | `on${Capitalize<AnyColorName>}`, Style>> {
  (text: string | number): string;
  /** A foreground colour such as `"#f80"` or `"#ff8800"`. */
  hex(color: string): Style;
  /** A background colour such as `"#f80"` or `"#ff8800"`. */
  onHex(color: string): Style;
  /** A foreground colour from red, green and blue, each from 0 to 255. */
  rgb(red: number, green: number, blue: number): Style;
  onRgb(red: number, green: number, blue: number): Style;
  /** A foreground colour of the 256-colour palette. */
  ansi256(index: number): Style;
  onAnsi256(index: number): Style;
}

function attributeNamed(name: string): string | undefined {
  const isBackground = /^on[A-Z]/.test(name);
  const color = isBackground ? name.slice(2) : name;
  const isColor = namedColorCode(color) !== undefined || (!textAttributeCode(name) && cssColor(color));
  return isColor ? colorAttribute(color, isBackground) : textAttributeCode(name)?.toString();
}

function numbered(name: string, values: readonly unknown[]): string {
  const count = /rgb/i.test(name) ? 3 : 1;
  const isByte = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 255;
  if (values.length === count && values.every(isByte))
    return [name.startsWith("on") ? 48 : 38, count === 3 ? 2 : 5, ...values].join(";");
  const wanted = count === 3 ? "three whole numbers" : "a whole number";
  throw new RangeError(`style.${name} takes ${wanted} from 0 to 255, but got ${values.join(", ")}`);
}

function createStyle(attributes: readonly string[]): Style {
  const apply = (text: string | number): string => attributes.reduceRight(paint, String(text));
  const chained: Map<string, Style> = new Map();
  // A proxy spares start-up the cost of defining hundreds of properties; hence the cast.
  return new Proxy(apply, {
    get(target, name): unknown {
      if (typeof name !== "string") return Reflect.get(target, name);
      if (name === "hex" || name === "onHex") {
        return (color: string) => createStyle([...attributes, colorAttribute(color, name !== "hex")]);
      }
      if (name === "rgb" || name === "onRgb" || name === "ansi256" || name === "onAnsi256") {
        return (...values: unknown[]) => createStyle([...attributes, numbered(name, values)]);
      }
      if (!chained.has(name)) {
        const attribute = attributeNamed(name);
        if (attribute === undefined) return Reflect.get(target, name);
        chained.set(name, createStyle([...attributes, attribute]));
      }
      return chained.get(name);
    },
  }) as Style;
}

/**
 * Colours and text attributes. They always produce escape codes; the terminal keeps, downgrades or
 * strips them when it writes.
 *
 * @example
 * terminal.writeLine(style.black.onWhite(` ${style.bold("ok")} `));
 */
export const style: Style = /* @__PURE__ */ createStyle([]);
