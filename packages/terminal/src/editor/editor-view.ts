import type { Frame } from "../live/surface.js";
import { editorText } from "../messages/editor.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { padEnd } from "../text/pad.js";
import { style } from "../text/style/style.js";
import { truncate } from "../text/truncate.js";
import { visibleWidth } from "../text/width.js";
import type { EditorState, Menu, Search } from "./editor-state.js";
import { layOutLine } from "./line-layout.js";
import { matchIn, suggestionFor } from "./recall.js";
import { selectedRange } from "./selection.js";

/** What the editor is drawn with, beside its state. */
export interface Look {
  readonly prompt: string;
  readonly continuation: string;
  readonly history: readonly string[];
  /** Without colour a suggestion would pass for typed text, so none is shown. */
  readonly hasColor: boolean;
  highlight(text: string): string;
}

const MOST_MENU_ROWS = 10;

/** The prompt and styled text, with a mark before each further line. */
export function withPrompt({ prompt, continuation }: Look, text: string): string {
  return prompt + text.replaceAll("\n", () => `\n${continuation}`);
}

function menuLines({ items, index }: Menu, width: number, height: number): string[] {
  const widest = items.reduce((most, { value }) => Math.max(most, visibleWidth(value)), 0);
  const isDescribed = items.some((item) => item.description);
  const perRow = isDescribed ? 1 : Math.max(1, Math.floor(width / (widest + 2)));
  const total = Math.ceil(items.length / perRow);
  const rows = Math.min(total, MOST_MENU_ROWS, Math.max(1, height - 1));
  const first = Math.max(0, Math.min(total - rows, Math.floor(index / perRow) - rows + 1));
  const lines = Array.from({ length: rows }, (_, row) => {
    const offset = (first + row) * perRow;
    const cells = items.slice(offset, offset + perRow).map(({ value, description = "" }, column) => {
      const label = offset + column === index ? style.inverse(value) : value;
      return padEnd(label, widest + 2) + style.dim(description);
    });
    return cells.join("").trimEnd();
  });
  if (rows < total) lines.push(style.dim(editorText("rows", { first: first + 1, last: first + rows, count: total })));
  return lines.map((line) => truncate(line, width));
}

function viewSearch({ query, index, hasFailed }: Search, look: Look, width: number): Frame {
  const entry = hasFailed ? "" : (look.history[index] ?? "");
  const at = Math.max(0, matchIn(entry, query));
  const marked =
    entry.slice(0, at) + style.underline(entry.slice(at, at + query.length)) + entry.slice(at + query.length);
  const found = layOutLine(withPrompt(look, marked), 0, width).lines;
  const label = `${hasFailed ? style.red(editorText("noMatch")) : style.dim(editorText("search"))}: ${query}`;
  const { lines, cursor } = layOutLine(label, stripAnsi(label).length, width);
  return { lines: [...found, ...lines], cursor: { row: found.length + cursor.row, column: cursor.column } };
}

export function viewEditor(state: EditorState, look: Look, width: number, height: number): Frame {
  const { line, search, menu, vi } = state;
  if (search) return viewSearch(search, look, width);
  const range = selectedRange(state);
  const selected = range ? line.text.slice(...range) : "";
  const suggestion = look.hasColor && !range ? suggestionFor(state, look.history) : "";
  const marked = range
    ? line.text.slice(0, range[0]) + style.inverse(selected) + line.text.slice(range[1])
    : look.highlight(line.text);
  const text = withPrompt(look, marked + style.dim(suggestion));
  const before = stripAnsi(withPrompt(look, line.text.slice(0, line.cursor)));
  const { lines, cursor } = layOutLine(text, before.length, width);
  const mode = vi?.isNormal ? [truncate(style.dim(`${editorText("normalMode")} ${vi.pending}`.trimEnd()), width)] : [];
  // Without colour the selection cannot be marked, and the next key would replace it unseen.
  if (range && !look.hasColor) mode.push(truncate(editorText("selected", { text: safeLine(selected) }), width));
  return { lines: [...lines, ...(menu ? menuLines(menu, width, height - lines.length) : mode)], cursor };
}
