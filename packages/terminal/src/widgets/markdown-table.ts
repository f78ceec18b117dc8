import { safeLine } from "../text/lines.js";
import { escapeMarkdown } from "../text/markdown.js";
import { spaces } from "../text/width.js";
import { textOf } from "./content.js";
import { nested } from "./renderable.js";
import { type Design, Grid, wholeWidths } from "./table-layout.js";

/** The same table with cells that are one line of Markdown each. */
export function markdownDesign(design: Design): Design {
  const rewrite = (lines: readonly string[]): string => lines.map(escapeMarkdown).join("<br>");
  return { ...design, columns: nested(() => design.columns.map((column) => column.mapText(rewrite))) };
}

/** The line under a Markdown table's header, which also carries the alignments. */
function divider({ columns }: Design, widths: readonly number[]): string {
  const cells = columns.map(({ alignment }, index) => {
    const dashes = "-".repeat(widths[index] ?? 1);
    return `${alignment === "center" ? ":" : "-"}${dashes}${alignment === "left" ? "-" : ":"}`;
  });
  return `|${cells.join("|")}|`;
}

export function paragraph(value: unknown): string {
  return escapeMarkdown(safeLine(textOf(value)));
}

/** A title and a caption become paragraphs of their own. */
export function renderMarkdown(design: Design, lastRow: number, title: string, caption: unknown): string[] {
  const widths = wholeWidths(design);
  const grid = new Grid(design, widths, 1);
  const lines = title ? [paragraph(title), ""] : [];
  // Markdown has no table without a header row, so a hidden one is left blank.
  if (design.firstRow === 0) grid.drawRow(0, lines);
  else lines.push(`| ${widths.map(spaces).join(" | ")} |`);
  lines.push(divider(design, widths));
  for (let row = 1; row <= lastRow; row++) grid.drawRow(row, lines);
  return caption ? [...lines, "", paragraph(caption)] : lines;
}
