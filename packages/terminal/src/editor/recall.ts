import { chordOf, type Key } from "../device/input/key.js";
import { previousGrapheme } from "./boundaries.js";
import type { EditorState, Search } from "./editor-state.js";
import { type LineState, replaceRange, typable } from "./line-state.js";

type Entries = readonly string[];

function withText(line: LineState, text: string): LineState {
  return replaceRange(line, 0, line.text.length, text);
}

function nearest(entries: Entries, from: number, step: number, test: (entry: string) => boolean): number | undefined {
  for (let index = from; index >= 0 && index < entries.length; index += step) {
    if (test(entries[index] ?? "")) return index;
  }
  return undefined;
}

/** The rest of the latest entry that starts with the line, when the cursor is at its end. */
export function suggestionFor({ line: { text, cursor }, search, menu, vi }: EditorState, entries: Entries): string {
  if (text.trim() === "" || cursor < text.length || search || menu || vi?.isNormal) return "";
  const entry = entries.findLast((known) => known.startsWith(text));
  return entry?.slice(text.length).split("\n", 1)[0] ?? "";
}

/** Steps to an older (-1) or newer (1) entry, or with `isFar` to the oldest or back to the draft. */
export function browse(state: EditorState, entries: Entries, step: -1 | 1, isFar = false): EditorState {
  const { line, vi } = state;
  const { draft, index } = state.browsing ?? { draft: line.text, index: entries.length };
  const test = (entry: string): boolean => entry.startsWith(draft) && (isFar || entry !== line.text);
  const found = isFar
    ? step < 0
      ? nearest(entries, 0, 1, test)
      : undefined
    : nearest(entries, index + step, step, test);
  if (found !== undefined) return { vi, line: withText(line, entries[found] ?? ""), browsing: { draft, index: found } };
  return step < 0 || !state.browsing ? state : { vi, line: withText(line, draft) };
}

/** Where the query is in an entry, in any letter case unless it has capitals; -1 if it is not. */
export function matchIn(entry: string, query: string): number {
  const folded = entry.toLowerCase();
  return (query === query.toLowerCase() && folded.length === entry.length ? folded : entry).indexOf(query);
}

export function startSearch(entries: Entries): Search {
  return { query: "", index: entries.length, hasFailed: false };
}

/** Takes a key during a search; `undefined` for a key that ends it. */
export function pressInSearch(search: Search, key: Key, entries: Entries, isSearchKey: boolean): Search | undefined {
  const look = (query: string, from: number, step: number, skipped?: string): Search => {
    const found = nearest(entries, from, step, (entry) => entry !== skipped && matchIn(entry, query) >= 0);
    return { query, index: found ?? search.index, hasFailed: found === undefined };
  };
  const { query, index } = search;
  if (isSearchKey) return look(query, index - 1, -1, entries[index]);
  if (chordOf(key) === "ctrl+s") return look(query, index + 1, 1, entries[index]);
  if (key.text) return look(query + typable(key.text).replace(/\s/g, " "), Math.min(index, entries.length - 1), -1);
  if (key.name !== "backspace") return undefined;
  const shorter = query.slice(0, previousGrapheme(query, query.length));
  return shorter ? look(shorter, entries.length - 1, -1) : startSearch(entries);
}

/** Ends a search, with its entry in the line. A search that failed leaves the line as it was. */
export function endSearch({ line, vi, search }: EditorState, entries: Entries): EditorState {
  const entry = search && !search.hasFailed ? entries[search.index] : undefined;
  return { vi, line: entry === undefined ? line : withText(line, entry) };
}

/** Types the last word of the line before. Done again, it takes that of the one before that instead. */
export function borrowLastWord(state: EditorState, entries: Entries, lastWord: (text: string) => string): EditorState {
  const { line, vi } = state;
  const { start, index: from } = state.borrowed ?? { start: line.cursor, index: entries.length };
  const index = nearest(entries, from - 1, -1, (entry) => lastWord(entry) !== "");
  if (index === undefined) return { line, vi, borrowed: state.borrowed };
  return {
    vi,
    borrowed: { start, index },
    line: replaceRange(line, start, line.cursor, typable(lastWord(entries[index] ?? ""))),
  };
}
