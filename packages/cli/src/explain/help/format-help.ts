import { padEnd, sanitize, style, visibleWidth, wrapText } from "@njia/terminal/text";
import type { HelpEntry, HelpPage } from "./help-page.js";

const INDENT = "  ";
const GAP = "  ";
const LEAST_DESCRIPTION = 20;

function hang(lead: string, text: string, width: number): string[] {
  // Most lines are short and plain, and start-up is spared the wrapping for those.
  if (lead.length + text.length <= width && /^[ -~]*$/.test(lead + text)) return [lead + text];
  const indent = " ".repeat(visibleWidth(lead));
  return wrapText(sanitize(text), width - indent.length).map((line, index) => (index === 0 ? lead : indent) + line);
}

function formatEntries(entries: readonly HelpEntry[], width: number, hasColor: boolean): string[] {
  // A term too long for the column gets its own line, so that it does not squeeze the others.
  const widest = Math.min(width / 2, width - LEAST_DESCRIPTION - INDENT.length - GAP.length);
  const fitting = entries.map(({ term }) => visibleWidth(term)).filter((cells) => cells <= widest);
  const column = fitting.reduce((most, cells) => Math.max(most, cells), 2);
  return entries.flatMap(({ term, description }) => {
    const styled = hasColor ? style.cyan(sanitize(term)) : sanitize(term);
    if (!description) return hang(INDENT, styled, width);
    const fits = visibleWidth(term) <= column;
    const lead = INDENT + padEnd(fits ? styled : "", column) + GAP;
    return [...(fits ? [] : hang(INDENT, styled, width)), ...hang(lead, description, width)];
  });
}

/** The look of help, unless the app brings its own. */
export function formatHelp({ usage, description, sections }: HelpPage, width: number, hasColor: boolean): string {
  const bold = (text: string): string => (hasColor ? style.bold(text) : text);
  const blocks = [
    usage.flatMap((line, index) => hang(index === 0 ? `${bold("Usage:")} ` : "       ", line, width)),
    ...(description ? [hang("", description, width)] : []),
    ...sections.map(({ title, entries }) => [
      ...hang("", bold(`${title}:`), width),
      ...formatEntries(entries, width, hasColor),
    ]),
  ];
  return blocks.map((lines) => lines.join("\n")).join("\n\n");
}
