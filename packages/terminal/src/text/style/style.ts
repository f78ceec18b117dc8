import { type ColorName, colorAttribute, namedColorCode, textAttributeCode } from "./colors.js";
import { paint } from "./paint.js";

type TextAttribute = "bold" | "dim" | "italic" | "underline" | "strikethrough" | "inverse";

/** Styles text when called, and chains by property: `style.red.bold("x")`. */
export interface Style extends Readonly<Record<TextAttribute | ColorName | `on${Capitalize<ColorName>}`, Style>> {
  (text: string | number): string;
  /** A foreground colour such as `"#f80"` or `"#ff8800"`. */
  hex(color: string): Style;
  /** A background colour such as `"#f80"` or `"#ff8800"`. */
  onHex(color: string): Style;
}

function attributeNamed(name: string): string | undefined {
  const isBackground = /^on[A-Z]/.test(name);
  const code = textAttributeCode(name) ?? namedColorCode(isBackground ? name.slice(2) : name);
  return code === undefined ? undefined : String(isBackground ? code + 10 : code);
}

function createStyle(attributes: readonly string[]): Style {
  const apply = (text: string | number): string => attributes.reduceRight(paint, String(text));
  const chained: Map<string, Style> = new Map();
  // A proxy spares start-up the cost of defining some fifty properties; hence the cast.
  return new Proxy(apply, {
    get(target, name): unknown {
      if (typeof name !== "string") return Reflect.get(target, name);
      if (name === "hex" || name === "onHex") {
        return (color: string) => createStyle([...attributes, colorAttribute(color, name !== "hex")]);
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
