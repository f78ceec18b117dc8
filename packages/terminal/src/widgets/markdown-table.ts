import type { Column } from "./table-column.js";

/** Keeps text from being read as Markdown or HTML inside a line or a table cell. */
export function escapeMarkdown(text: string): string {
  // Escape sequences are passed over whole; `_` inside a word is not emphasis.
  return text.replace(
    /\x1b\[[\d;:]*m|\x1b\]8;.*?(?:\x07|\x1b\\)|[\\`*[\]<>|~&$]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (found) => (found.length === 1 ? `\\${found}` : found),
  );
}

/** Columns whose cells are one line of Markdown each. */
export function toMarkdownColumns(columns: readonly Column[]): Column[] {
  return columns.map((column) => column.mapText((lines) => lines.map(escapeMarkdown).join("<br>")));
}

/** The line under a Markdown table's header, which also carries the alignments. */
export function markdownDivider(columns: readonly Column[], widths: readonly number[]): string {
  const cells = columns.map(({ alignment }, index) => {
    const dashes = "-".repeat(widths[index] ?? 1);
    return `${alignment === "center" ? ":" : "-"}${dashes}${alignment === "left" ? "-" : ":"}`;
  });
  return `|${cells.join("|")}|`;
}
