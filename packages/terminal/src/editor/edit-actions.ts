import { chordOf, type Key } from "../device/input/key.js";
import {
  isBlank,
  lineEnd,
  lineStart,
  nextGrapheme,
  nextWord,
  not,
  previousGrapheme,
  previousWord,
} from "./boundaries.js";
import {
  insert,
  killTo,
  type LineState,
  moveTo,
  replaceRange,
  travel,
  typable,
  yank,
  yankOlder,
} from "./line-state.js";

type Edit = (state: LineState) => LineState;
type Motion = (text: string, position: number) => number;

const move =
  (motion: Motion): Edit =>
  (state) =>
    moveTo(state, motion(state.text, state.cursor));
const kill =
  (motion: Motion): Edit =>
  (state) =>
    killTo(state, motion(state.text, state.cursor));

function transpose(state: LineState): LineState {
  const { text, cursor } = state;
  const middle = cursor === text.length ? previousGrapheme(text, cursor) : cursor;
  if (middle === 0) return state;
  const start = previousGrapheme(text, middle);
  const end = nextGrapheme(text, middle);
  return replaceRange(state, start, end, text.slice(middle, end) + text.slice(start, middle));
}

function recase(change: (word: string) => string): Edit {
  return (state) => {
    const end = nextWord(state.text, state.cursor);
    return replaceRange(state, state.cursor, end, change(state.text.slice(state.cursor, end)));
  };
}

/** The edits that need nothing but the line, under their readline names. */
export type EditAction =
  | "backward-char"
  | "forward-char"
  | "backward-word"
  | "forward-word"
  | "beginning-of-line"
  | "end-of-line"
  | "backward-delete-char"
  | "delete-char"
  | "kill-line"
  | "backward-kill-line"
  | "kill-whole-line"
  | "kill-word"
  | "backward-kill-word"
  | "unix-word-rubout"
  | "yank"
  | "yank-pop"
  | "transpose-chars"
  | "upcase-word"
  | "downcase-word"
  | "capitalize-word"
  | "undo"
  | "redo";

export const EDITS: Readonly<Record<EditAction, Edit>> = {
  "backward-char": move(previousGrapheme),
  "forward-char": move(nextGrapheme),
  "backward-word": move(previousWord),
  "forward-word": move(nextWord),
  "beginning-of-line": move(lineStart),
  "end-of-line": move(lineEnd),
  "backward-delete-char": (state) => replaceRange(state, previousGrapheme(state.text, state.cursor), state.cursor, ""),
  "delete-char": (state) => replaceRange(state, state.cursor, nextGrapheme(state.text, state.cursor), ""),
  "kill-line": kill(lineEnd),
  "backward-kill-line": kill(lineStart),
  "kill-whole-line": (state) => killTo(moveTo(state, 0), state.text.length),
  "kill-word": kill(nextWord),
  "backward-kill-word": kill(previousWord),
  "unix-word-rubout": kill((text, position) => previousWord(text, position, not(isBlank))),
  yank,
  "yank-pop": yankOlder,
  "transpose-chars": transpose,
  "upcase-word": recase((word) => word.toUpperCase()),
  "downcase-word": recase((word) => word.toLowerCase()),
  "capitalize-word": recase((word) => word.toLowerCase().replace(/\p{L}/u, (first) => first.toUpperCase())),
  undo: (state) => travel(state, "undo"),
  redo: (state) => travel(state, "redo"),
};

/** The keys that shells have in common. */
export const EDIT_KEYS: Readonly<Record<string, EditAction>> = {
  left: "backward-char",
  "ctrl+b": "backward-char",
  right: "forward-char",
  "ctrl+f": "forward-char",
  "ctrl+left": "backward-word",
  "alt+left": "backward-word",
  "alt+b": "backward-word",
  "ctrl+right": "forward-word",
  "alt+right": "forward-word",
  "alt+f": "forward-word",
  home: "beginning-of-line",
  "ctrl+a": "beginning-of-line",
  end: "end-of-line",
  "ctrl+e": "end-of-line",
  backspace: "backward-delete-char",
  delete: "delete-char",
  "ctrl+d": "delete-char",
  "ctrl+k": "kill-line",
  "ctrl+u": "backward-kill-line",
  "alt+d": "kill-word",
  "ctrl+delete": "kill-word",
  "alt+backspace": "backward-kill-word",
  "ctrl+w": "unix-word-rubout",
  "ctrl+y": "yank",
  "alt+y": "yank-pop",
  "ctrl+t": "transpose-chars",
  "alt+u": "upcase-word",
  "alt+l": "downcase-word",
  "alt+c": "capitalize-word",
  "ctrl+_": "undo",
  "ctrl+z": "undo",
  "alt+/": "redo",
};

/** Types a key's text. A paste is one step to undo. */
export function typeKey(state: LineState, key: Key): LineState {
  if (key.name === "paste") return replaceRange(state, state.cursor, state.cursor, typable(key.text));
  return key.text ? insert(state, key.text) : state;
}

/** The line editor: state and key in, state out. */
export function editLine(state: LineState, key: Key): LineState {
  const action = EDIT_KEYS[chordOf(key)];
  return action ? EDITS[action](state) : typeKey(state, key);
}
