import { chordOf, type Key, key as keyNamed } from "../device/input/key.js";
import { wholeWidth } from "../text/width.js";
import { lineEnd, lineStart, nextGrapheme, nextWord, previousGrapheme } from "./boundaries.js";
import { EDITS, type EditAction, typeKey } from "./edit-actions.js";
import type { EditorState, Step } from "./editor-state.js";
import type { KeyAction, KeyHandler, Keymap } from "./keymap.js";
import { type LineState, moveTo, replaceRange, typable } from "./line-state.js";
import { cycle } from "./menu.js";
import { borrowLastWord, browse, endSearch, pressInSearch, startSearch, suggestionFor } from "./recall.js";
import { isSelectAction, pressOnSelection, select } from "./selection.js";
import { leaveInsert, pressInNormal, restOnCharacter } from "./vi-mode.js";

/** What the editor reads, but never changes. */
export interface Surroundings {
  readonly keymap: Keymap;
  readonly history: readonly string[];
  /** Whether Enter may submit the text, rather than start a further line of it. */
  isComplete(text: string): boolean;
  lastWord(text: string): string;
}

/** Moves to the line above or below, within text of several lines. */
function moveVertically(line: LineState, step: -1 | 1): LineState | undefined {
  const { text, cursor } = line;
  const [start, end] = [lineStart(text, cursor), lineEnd(text, cursor)];
  if (step < 0 ? start === 0 : end === text.length) return undefined;
  let target = step < 0 ? lineStart(text, start - 1) : end + 1;
  const limit = lineEnd(text, target);
  for (let at = start; at < cursor && target < limit; at = nextGrapheme(text, at)) target = nextGrapheme(text, target);
  return moveTo(line, target);
}

function edit(state: EditorState, action: EditAction, history: readonly string[]): LineState {
  const { line } = state;
  const suggestion = /^(forward-char|forward-word|end-of-line)$/.test(action) ? suggestionFor(state, history) : "";
  if (!suggestion) return EDITS[action](line);
  const taken = action === "forward-word" ? suggestion.slice(0, nextWord(suggestion, 0)) : suggestion;
  return replaceRange(line, line.cursor, line.cursor, taken);
}

function act(state: EditorState, action: KeyAction, { history, isComplete, lastWord }: Surroundings): Step {
  if (isSelectAction(action)) return { state: { vi: state.vi, ...select(state, action) } };
  const { line, vi, menu } = state;
  const to = (next: LineState): Step => ({ state: { line: next, vi } });
  switch (action) {
    case "accept-line":
      if (isComplete(line.text)) return { state, effect: "submit" };
      return to(replaceRange(line, line.text.length, line.text.length, "\n"));
    case "insert-newline":
      return to(replaceRange(line, line.cursor, line.cursor, "\n"));
    case "cancel-line":
      return { state, effect: "cancel" };
    case "delete-char-or-exit":
      return line.text === "" ? { state, effect: "exit" } : to(EDITS["delete-char"](line));
    case "clear-screen":
      return { state, effect: "clear" };
    case "yank-last-arg":
      return { state: borrowLastWord(state, history, lastWord) };
    case "suspend":
      return { state, effect: "suspend" };
    case "previous-history":
    case "next-history": {
      const step = action === "next-history" ? 1 : -1;
      if (menu) return { state: cycle(state, menu, step) };
      const moved = state.browsing ? undefined : moveVertically(line, step);
      return moved ? to(moved) : { state: browse(state, history, step) };
    }
    case "beginning-of-history":
    case "end-of-history":
      return { state: browse(state, history, action === "end-of-history" ? 1 : -1, true) };
    case "reverse-search-history":
      return { state: { line, vi, search: startSearch(history) } };
    case "complete":
    case "complete-backward":
      return menu ? { state: cycle(state, menu, action === "complete" ? 1 : -1) } : { state, effect: "complete" };
    default:
      return to(edit(state, action, history));
  }
}

function pressInVi(state: EditorState, key: Key, around: Surroundings): Step | undefined {
  const { vi, line } = state;
  if (!vi) return undefined;
  // Escape and a quick next key arrive as one key with Alt.
  if (key.alt && (key.name === "enter" || [...key.name].length === 1)) {
    const text = key.ctrl || key.name === "enter" ? "" : key.shift ? key.name.toUpperCase() : key.name;
    return press(press(state, keyNamed("escape"), around).state, { ...key, alt: false, text }, around);
  }
  if (key.name === "escape")
    return { state: vi.isNormal ? { ...state, vi: { ...vi, pending: "" } } : leaveInsert(vi, line) };
  if (!vi.isNormal || key.name === "paste") return undefined;
  if (chordOf(key) === "ctrl+r") return act(state, "redo", around);
  if (key.name === "backspace") return act(state, "backward-char", around);
  if (!key.text) return undefined;
  const { action, ...next } = pressInNormal(vi, line, key);
  return action ? act({ ...state, ...next }, action, around) : { state: next };
}

function runHandler({ line, vi }: EditorState, handler: KeyHandler): Step {
  const result = handler({ text: line.text, cursor: line.cursor });
  if (typeof result?.text !== "string") return { state: { line, vi } };
  const text = typable(result.text);
  const cursor = Math.min(wholeWidth(result.cursor ?? text.length), text.length);
  const state = {
    vi,
    line: moveTo(
      replaceRange(line, 0, line.text.length, text),
      cursor && nextGrapheme(text, previousGrapheme(text, cursor)),
    ),
  };
  return result.submit ? { state, effect: "submit" } : { state };
}

function pressOnce(state: EditorState, key: Key, around: Surroundings): Step {
  const { history, keymap } = around;
  const { line, vi, search } = state;
  const action = keymap.actions.get(chordOf(key));
  if (search) {
    const next = pressInSearch(search, key, history, action === "reverse-search-history");
    if (next) return { state: { ...state, search: next } };
    if (action === "cancel-line" || chordOf(key) === "ctrl+g") return { state: { line, vi } };
    const ended = endSearch(state, history);
    const isSpent = key.name === "escape" || key.name === "tab" || search.hasFailed;
    return isSpent ? { state: ended } : press(ended, key, around);
  }
  if (state.menu && key.name === "escape" && !vi) return { state: { line } };
  if (typeof action === "function") return runHandler(state, action);
  const changed = vi?.isNormal ? undefined : pressOnSelection(state, key, action ?? undefined);
  if (changed) return { state: { line: changed, vi } };
  // A selection and a borrowed word last only as long as their own keys are pressed.
  const rest = {
    ...state,
    anchor: action && isSelectAction(action) ? state.anchor : undefined,
    borrowed: action === "yank-last-arg" ? state.borrowed : undefined,
  };
  return (
    pressInVi(rest, key, around) ?? (action ? act(rest, action, around) : { state: { line: typeKey(line, key), vi } })
  );
}

/** The line editor with history, search and completion: state and key in, state out. */
export function press(state: EditorState, key: Key, around: Surroundings): Step {
  const step = pressOnce(state, key, around);
  const { vi, line, menu } = step.state;
  return vi?.isNormal && !menu ? { ...step, state: { ...step.state, line: restOnCharacter(line) } } : step;
}
