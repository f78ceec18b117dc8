import { moveTo, replaceRange } from "@njia/terminal/internal";
import type { Completion } from "../completion/candidate.js";
import { escapeWord } from "../shell/quote-word.js";
import { wordsAtEnd } from "../shell/split-line.js";
import type { EditorState, Menu } from "./editor-state.js";

function commonPrefix(items: readonly Completion[]): string {
  let prefix = [...(items[0]?.value ?? "")];
  for (const { value } of items) {
    const letters = [...value];
    const differs = prefix.findIndex((letter, index) => letter !== letters[index]);
    if (differs >= 0) prefix = prefix.slice(0, differs);
  }
  return prefix.join("");
}

function put(state: EditorState, { start, quote }: Menu, value: string, isFinished: boolean): EditorState {
  const escaped = escapeWord(value, quote).replace(/^\\~\//, "~/");
  const text = `${quote ?? ""}${escaped}${isFinished ? (quote ?? "") : ""}`;
  return { vi: state.vi, line: replaceRange(state.line, start, state.line.cursor, text) };
}

/** Completes a sole candidate. Of several it types what they have in common, and lists them. */
export function offer(state: EditorState, items: readonly Completion[]): EditorState {
  const { words, start, quote } = wordsAtEnd(state.line.text.slice(0, state.line.cursor));
  const menu: Menu = { items, index: -1, start, quote };
  const [first] = items;
  if (!first) return state;
  if (items.length > 1) {
    const prefix = commonPrefix(items);
    return { ...(prefix.length > (words.at(-1)?.length ?? 0) ? put(state, menu, prefix, false) : state), menu };
  }
  const { line, vi } = put(state, menu, first.value, !first.partial);
  if (first.partial) return { line, vi };
  const hasSpace = line.text[line.cursor] === " ";
  return { vi, line: hasSpace ? moveTo(line, line.cursor + 1) : replaceRange(line, line.cursor, line.cursor, " ") };
}

/** Puts the next or the previous candidate of the list into the line. */
export function cycle(state: EditorState, menu: Menu, step: -1 | 1): EditorState {
  const count = menu.items.length;
  const index = menu.index < 0 && step < 0 ? count - 1 : (menu.index + step + count) % count;
  const item = menu.items[index];
  return item ? { ...put(state, menu, item.value, !item.partial), menu: { ...menu, index } } : state;
}
