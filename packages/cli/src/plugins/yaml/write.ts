import { Document, Scalar, type ToStringOptions, visit } from "yaml";

/** What a terminal acts on, or a reader refuses or takes for a line break, and the library would leave as it is. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** Readers of YAML 1.1 give a meaning to the first two. Block text that is blank or starts with a blank is often misread. */
const NEEDS_QUOTES = /^(?:=|<<)$|^\s|[\t\r]/;

/** YAML for JSON's kinds of data, which reads back the same by the rules of 1.1 and of 1.2. */
export function toYaml(data: unknown, options?: ToStringOptions): string {
  const document = new Document(data, { compat: "yaml-1.1", aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_key, node) {
      const { value } = node;
      if (typeof value === "string" && (NEEDS_QUOTES.test(value) || value.search(UNSAFE) >= 0))
        node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return document
    .toString({ lineWidth: 0, doubleQuotedMinMultiLineLength: Infinity, ...options })
    .replace(UNSAFE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
