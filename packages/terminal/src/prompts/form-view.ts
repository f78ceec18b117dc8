import { GLYPHS } from "../live/glyphs.js";
import type { Frame } from "../live/surface.js";
import { style } from "../text/style/style.js";
import { truncate } from "../text/truncate.js";
import { wrapText } from "../text/wrap.js";
import type { Lines } from "./form-host.js";

/** The rail, and the space after it. */
const MARGIN = 2;

function railed(line: string, paint: (text: string) => string = style.dim): string {
  return `${paint(GLYPHS.rail)} ${line}`;
}

function inside(width: number): number {
  return Math.max(1, width - MARGIN);
}

/** The title and the answers so far. */
export function formHead(title: string, answers: readonly Lines[], width: number): string[] {
  const [first = "", ...others] = wrapText(style.bold(title), inside(width));
  const below = [...others, ...answers.flatMap((answer) => answer(inside(width)))];
  return [`${style.dim(GLYPHS.railStart)} ${first}`, ...below.map((line) => railed(line))];
}

/** As much of the head as fits: the title, and the latest answers. What has scrolled away could not be redrawn. */
export function fitted(head: readonly string[], room: number): string[] {
  if (head.length <= room) return [...head];
  const [title = ""] = head;
  return room < 3
    ? head.slice(0, Math.max(0, Math.min(1, room)))
    : [title, railed(style.dim("…")), ...head.slice(head.length - room + 2)];
}

export function closingLine(text: string, paint: (text: string) => string = style.dim): string {
  return `${paint(GLYPHS.railEnd)} ${text}`.trimEnd();
}

/** The form around an open question, which gets the room that it needs first. */
export function formFrame(
  head: readonly string[],
  view: (width: number, height: number) => Frame,
  hint: string,
  width: number,
  height: number,
): Frame {
  const { lines, cursor } = view(inside(width), Math.max(1, height - 2));
  const above = fitted(head, height - lines.length - 1);
  return {
    lines: [
      ...above,
      ...lines.map((line) => railed(line, style.cyan)),
      truncate(closingLine(hint && style.dim(hint), style.cyan), width),
    ],
    cursor: cursor && { row: above.length + cursor.row, column: cursor.column + MARGIN },
  };
}
