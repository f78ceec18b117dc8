import { layOutLine } from "../editor/line-layout.js";
import { GLYPHS } from "../live/glyphs.js";
import type { Frame } from "../live/surface.js";
import { promptsText } from "../messages/prompts.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { truncate } from "../text/truncate.js";
import { visibleWidth } from "../text/width.js";
import { wrapText } from "../text/wrap.js";
import { type ChoiceList, MOST_ROWS } from "./choice-list.js";
import type { Entry } from "./choices.js";

/** What a kind of question adds to its list. */
export interface ListLook<Value> {
  /** What each key does, and anything else for the foot of the list. */
  readonly notes: readonly string[];
  mark(entry: Entry<Value>): string;
}

/** Joins notes into lines, breaking only between them. */
function footer(notes: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const note of notes) {
    const longer = `${lines.at(-1)} · ${note}`;
    if (lines.length > 0 && visibleWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(`  ${note}`);
  }
  return lines.map((line) => style.dim(line));
}

function heading({ isFiltered, filter }: ChoiceList<unknown>, title: string, width: number): Frame {
  if (!isFiltered) return { lines: wrapText(title, width) };
  const text = filter.text || style.dim(promptsText("typeToFilter"));
  return layOutLine(`${title} ${text}`, stripAnsi(title).length + 1 + filter.cursor, width);
}

/** Draws the choices around the pointer, with the keys below them. */
export function viewChoices<Value>(
  list: ChoiceList<Value>,
  look: ListLook<Value>,
  title: string,
  width: number,
  height: number,
): Frame {
  const { shown, pointer } = list;
  const head = heading(list, title, width);
  const room = height - head.lines.length;
  const state = list.isSearching ? [promptsText("searching")] : [];
  const keys = [...state, promptsText("moveKeys"), ...look.notes, promptsText("cancelKey")];
  const scrolls = shown.length > Math.min(MOST_ROWS, room - footer(keys, width).length);
  const foot = footer(
    scrolls ? [promptsText("position", { number: pointer + 1, count: shown.length }), ...keys] : keys,
    width,
  ).slice(0, Math.max(1, room - 3));
  const rows = Math.min(shown.length, MOST_ROWS, Math.max(1, room - foot.length));
  const first = Math.max(0, Math.min(shown.length - rows, pointer - (rows >> 1)));
  const lines = shown.slice(first, first + rows).map((entry) => {
    const text = look.mark(entry) + entry.label;
    const row =
      entry === list.current
        ? style.cyan(`${GLYPHS.pointer} ${text}`)
        : `  ${entry.isDisabled ? style.dim(text) : text}`;
    return entry.hint ? `${row}  ${style.dim(entry.hint)}` : row;
  });
  if (lines.length === 0 && !list.isSearching)
    lines.push(
      list.failure === undefined ? `  ${promptsText("nothingMatches")}` : style.red(`  ${safeLine(list.failure)}`),
    );
  return { ...head, lines: [...head.lines, ...[...lines, ...foot].map((line) => truncate(line, width))] };
}
