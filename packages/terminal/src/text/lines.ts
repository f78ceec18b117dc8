import { sanitize } from "./escapes.js";
import { StyledText } from "./styled-text.js";
import { spaces, visibleWidth } from "./width.js";

const TAB_STOP = 4;
/** One line without controls, but for a basic colour that it closes again: most of what tables hold. */
const NEEDS_NO_CARE = /^[^\0-\x1f\x7f-\x9f]*(?:\x1b\[[39][0-7]m[^\0-\x1f\x7f-\x9f]*\x1b\[39m[^\0-\x1f\x7f-\x9f]*)?$/;

function expandTabs(line: string): string {
  let column = 0;
  return line.replace(/([^\t]*)(\t|$)/g, (_all, before: string, tab: string) => {
    column += visibleWidth(before);
    const gap = tab ? TAB_STOP - (column % TAB_STOP) : 0;
    column += gap;
    return before + spaces(gap);
  });
}

/** Splits text at its line breaks. Tabs become spaces, and each line closes its own styles. */
export function splitLines(text: string): string[] {
  const styled = new StyledText(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
  const { plain } = styled;
  const lines: string[] = [];
  for (let start = 0; start <= plain.length; ) {
    const found = plain.indexOf("\n", start);
    const end = found < 0 ? plain.length : found;
    if (start > 0) styled.skipTo(start);
    const line = styled.slice(start, end);
    lines.push(line.includes("\t") ? expandTabs(line) : line);
    start = end + 1;
  }
  return lines;
}

/** The lines of untrusted text, harmless to print. */
export function safeLines(text: string): string[] {
  return NEEDS_NO_CARE.test(text) ? [text] : splitLines(sanitize(text));
}

/** Untrusted text as one harmless line, for titles and labels. */
export function safeLine(text: string): string {
  return safeLines(text).join(" ");
}
