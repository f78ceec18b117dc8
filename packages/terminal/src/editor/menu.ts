import type { EditorState, Menu, MenuItem, Offer } from "./editor-state.js";
import { moveTo, replaceRange } from "./line-state.js";

export function commonPrefix(items: readonly Pick<MenuItem, "value">[]): string {
  let prefix = [...(items[0]?.value ?? "")];
  for (const { value } of items) {
    const letters = [...value];
    const differs = prefix.findIndex((letter, index) => letter !== letters[index]);
    if (differs >= 0) prefix = prefix.slice(0, differs);
  }
  return prefix.join("");
}

function put(state: EditorState, { start, spell }: Menu, value: string, isFinished: boolean): EditorState {
  return { vi: state.vi, line: replaceRange(state.line, start, state.line.cursor, spell(value, isFinished)) };
}

/** Completes a sole candidate. Of several it types what they have in common, and lists them. */
export function showOffer(state: EditorState, offer: Offer): EditorState {
  const { items, typed } = offer;
  const menu: Menu = { ...offer, index: -1 };
  const [first] = items;
  if (!first) return state;
  if (items.length > 1) {
    const prefix = commonPrefix(items);
    return { ...(prefix.length > typed.length ? put(state, menu, prefix, false) : state), menu };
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
