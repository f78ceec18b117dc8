import { padEnd, sanitize, style, visibleWidth, wrapText } from "@njia/terminal";
import type { HelpEntry, HelpFormatter } from "./help-page.js";

const INDENT = "  ";
const GAP = "  ";
const LEAST_DESCRIPTION = 20;

function hang(lead: string, text: string, width: number): string[] {
  const indent = " ".repeat(visibleWidth(lead));
  return wrapText(sanitize(text), width - indent.length).map((line, index) => (index === 0 ? lead : indent) + line);
}

function formatEntries(entries: readonly HelpEntry[], width: number): string[] {
  // A term too long for the column gets its own line, so that it does not squeeze the others.
  const widest = Math.min(width / 2, width - LEAST_DESCRIPTION - INDENT.length - GAP.length);
  const fitting = entries.map(({ term }) => visibleWidth(term)).filter((cells) => cells <= widest);
  const column = fitting.reduce((most, cells) => Math.max(most, cells), 2);
  return entries.flatMap(({ term, description }) => {
    const styled = style.cyan(sanitize(term));
    if (!description) return hang(INDENT, styled, width);
    const fits = visibleWidth(term) <= column;
    const lead = INDENT + padEnd(fits ? styled : "", column) + GAP;
    return [...(fits ? [] : hang(INDENT, styled, width)), ...hang(lead, description, width)];
  });
}

/** The look of help, unless the app brings its own. */
export const formatHelp: HelpFormatter = ({ usage, description, sections }, { width }) => {
  const blocks = [
    usage.flatMap((line, index) => hang(index === 0 ? `${style.bold("Usage:")} ` : "       ", line, width)),
    ...(description ? [hang("", description, width)] : []),
    ...sections.map(({ title, entries }) => [
      ...hang("", style.bold(`${title}:`), width),
      ...formatEntries(entries, width),
    ]),
  ];
  return blocks.map((lines) => lines.join("\n")).join("\n\n");
};
