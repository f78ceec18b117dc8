import { toJson } from "@njia/terminal/text";
import { Document, Scalar, type ScalarTag, type ToStringOptions, visit } from "yaml";

/** What a terminal acts on, or a reader refuses or takes for a line break, and the library would leave as it is. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** Readers of YAML 1.1 give a meaning to the first three. Block text with odd blanks is often misread. */
const NEEDS_QUOTES = /^(?:=|<<)$|^\d{4}-\d\d?-\d\d?[Tt ]|^\s|[\t\r]/;

/** YAML 1.1 takes `1e-7` for text: its numbers have a point before an exponent. */
const EXPONENT: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: (value) => typeof value === "number" && /^-?\de/.test(String(value)),
  test: /^-?\d\.0e[-+]\d+$/,
  resolve: Number,
  stringify: ({ value }) => String(value).replace("e", ".0e"),
};

/** YAML for the data that JSON would hold, which reads back the same by the rules of 1.1 and of 1.2. */
export function toYaml(result: unknown, options?: ToStringOptions): string {
  const document = new Document(JSON.parse(toJson(result)), {
    compat: "yaml-1.1",
    aliasDuplicateObjects: false,
    customTags: (tags) => [EXPONENT, ...tags],
  });
  visit(document, {
    Scalar(_key, node) {
      const { value } = node;
      if (typeof value !== "string") return;
      // A block that is the whole document would have no indent.
      const isOneLine = (node === document.contents || options?.blockQuote === false) && value.includes("\n");
      if (isOneLine || NEEDS_QUOTES.test(value) || value.search(UNSAFE) >= 0) node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return document
    .toString({ lineWidth: 0, doubleQuotedMinMultiLineLength: Infinity, ...options })
    .replace(UNSAFE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
