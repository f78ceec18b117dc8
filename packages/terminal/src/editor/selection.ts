import type { Key } from "../device/input/key.js";
import { EDITS } from "./edit-actions.js";
import { copy, killTo, type LineState, moveTo, replaceRange, typable } from "./line-state.js";

interface Selecting {
  readonly line: LineState;
  readonly anchor?: number | undefined;
}

/** The actions that move the cursor and select what it passes. */
const SELECTING = {
  "select-backward-char": "backward-char",
  "select-forward-char": "forward-char",
  "select-backward-word": "backward-word",
  "select-forward-word": "forward-word",
  "select-to-beginning-of-line": "beginning-of-line",
  "select-to-end-of-line": "end-of-line",
} as const;

export type SelectAction = keyof typeof SELECTING | "copy-selection";

export const SELECT_KEYS: Readonly<Record<string, SelectAction>> = {
  "shift+left": "select-backward-char",
  "shift+right": "select-forward-char",
  "ctrl+shift+left": "select-backward-word",
  "alt+shift+left": "select-backward-word",
  "ctrl+shift+right": "select-forward-word",
  "alt+shift+right": "select-forward-word",
  "shift+home": "select-to-beginning-of-line",
  "shift+up": "select-to-beginning-of-line",
  "shift+end": "select-to-end-of-line",
  "shift+down": "select-to-end-of-line",
  "alt+w": "copy-selection",
};

export function isSelectAction(action: string): action is SelectAction {
  return action === "copy-selection" || Object.hasOwn(SELECTING, action);
}

/** The start and the end of what is selected, if anything is. */
export function selectedRange({ anchor, line: { cursor } }: Selecting): [number, number] | undefined {
  return anchor === undefined || anchor === cursor ? undefined : [Math.min(anchor, cursor), Math.max(anchor, cursor)];
}

export function select(state: Selecting, action: SelectAction): Selecting {
  const { line, anchor = line.cursor } = state;
  if (action !== "copy-selection") return { anchor, line: EDITS[SELECTING[action]](line) };
  const range = selectedRange(state);
  return { line: range ? copy(line, line.text.slice(...range)) : line };
}

/** What a key does to selected text; `undefined` if it only ends the selection, and acts as ever. */
export function pressOnSelection(state: Selecting, key: Key, action: string | undefined): LineState | undefined {
  const { line } = state;
  const range = selectedRange(state);
  if (!range) return undefined;
  const [start, end] = range;
  if (action === undefined) return key.text ? replaceRange(line, start, end, typable(key.text)) : undefined;
  if (key.name === "escape") return line;
  if (action === "backward-char" || action === "forward-char")
    return moveTo(line, action === "forward-char" ? end : start);
  if (action === "yank") return replaceRange(line, start, end, line.kills[0] ?? "");
  if (action.includes("delete-char")) return replaceRange(line, start, end, "");
  return /kill|rubout/.test(action) ? killTo(moveTo(line, start), end) : undefined;
}
