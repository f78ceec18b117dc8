import { escapeMarkdown } from "../text/markdown.js";
import type { Column } from "./table-column.js";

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
