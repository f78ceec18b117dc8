import { padEnd, sanitize, style, visibleWidth, wrapText } from "@njia/terminal/text";
import { helpText } from "../../messages/help.js";
import type { HelpEntry, HelpPage, HelpSection } from "./help-page.js";

const INDENT = "  ";
const GAP = "  ";
/** In a window narrower than this, each description stands below its term. */
const NARROW = 60;
/** Terms up to this wide always have their description beside them. */
const ORDINARY_TERM = 20;
const LONGEST_TERM = 34;
/** Longer lines are hard to read. */
const WIDEST_PAGE = 110;

function hang(lead: string, text: string, width: number): string[] {
  // Most lines are short and plain, and start-up is spared the wrapping for those.
  if (lead.length + text.length <= width && /^[ -~]*$/.test(lead + text)) return [lead + text];
  const indent = " ".repeat(visibleWidth(lead));
  return wrapText(sanitize(text), width - indent.length).map((line, index) => (index === 0 ? lead : indent) + line);
}

/** Text whose lines keep their indentation when they wrap. */
function paragraph(text: string, width: number): string[] {
  return sanitize(text)
    .split("\n")
    .flatMap((line) => hang(/^ */.exec(line)?.[0].slice(0, width >> 1) ?? "", line.trimStart(), width));
}

/** The width of a column of terms. One far longer than the rest gets its own line, so that it squeezes no other. */
function columnFor(entries: readonly HelpEntry[], width: number): number {
  if (width < NARROW) return 2;
  const widths = entries.map(({ term }) => visibleWidth(term)).sort((a, b) => a - b);
  const typical = widths[Math.round((widths.length - 1) * 0.75)] ?? 0;
  const widest = Math.min(width / 2, LONGEST_TERM, Math.max(ORDINARY_TERM, typical + 8));
  return Math.max(2, widths.findLast((cells) => cells <= widest) ?? 0);
}

function formatEntry({ term, description }: HelpEntry, column: number, width: number, hasColor: boolean): string[] {
  const name = sanitize(term).trimStart();
  const indent = INDENT + term.slice(0, term.length - term.trimStart().length);
  const styled = hasColor ? style.cyan(name) : name;
  if (!description) return hang(indent, styled, width);
  // The notes stand back, so that the eye finds what the author wrote.
  const text = hasColor ? description.replace(/(?<=^| )\([^()]*\)$/, (notes) => style.dim(notes)) : description;
  const fits = width >= NARROW && visibleWidth(term) <= column;
  const lead = padEnd(fits ? indent + styled : "", INDENT.length + column) + GAP;
  return [...(fits ? [] : hang(indent, styled, width)), ...hang(lead, text, width)];
}

function isOptions({ entries }: HelpSection): boolean {
  return entries.every(({ term }) => /^ *-/.test(term));
}

/** Lines long names up under those that have a short one. */
function withNamesAligned(sections: readonly HelpSection[]): readonly HelpSection[] {
  const hasShort = sections.some(
    (section) => isOptions(section) && section.entries.some(({ term }) => /^-., /.test(term)),
  );
  const aligned = (entry: HelpEntry): HelpEntry =>
    entry.term.startsWith("--") ? { ...entry, term: `    ${entry.term}` } : entry;
  return sections.map((section) =>
    hasShort && isOptions(section) ? { ...section, entries: section.entries.map(aligned) } : section,
  );
}

/** The look of help, unless the app brings its own. */
export function formatHelp(page: HelpPage, windowWidth: number, hasColor: boolean): string {
  const width = Math.min(windowWidth, WIDEST_PAGE);
  const bold = (text: string): string => (hasColor ? style.bold(text) : text);
  const sections = windowWidth < NARROW ? page.sections : withNamesAligned(page.sections);
  // Sections of one kind share their column, so that the eye runs down one edge.
  const columnOf = (section: HelpSection): number =>
    columnFor(
      sections
        .filter((other) => other === section || (other.kind && other.kind === section.kind))
        .flatMap(({ entries }) => entries),
      width,
    );
  const heading = helpText("usage");
  const blocks = [
    page.usage.flatMap((line, index) =>
      hang(index === 0 ? `${bold(`${heading}:`)} ` : padEnd("", visibleWidth(heading) + 2), line, width),
    ),
    ...(page.description ? [paragraph(page.description, width)] : []),
    ...sections.map((section) => {
      const column = columnOf(section);
      return [
        ...hang("", bold(`${section.title}:`), width),
        ...section.entries.flatMap((entry) => formatEntry(entry, column, width, hasColor)),
      ];
    }),
    ...(page.footer ? [paragraph(page.footer, width)] : []),
  ];
  return blocks.map((lines) => lines.join("\n")).join("\n\n");
}
