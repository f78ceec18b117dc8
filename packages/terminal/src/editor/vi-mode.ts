import type { Key } from "../device/input/key.js";
import { lineEnd, lineStart, previousGrapheme } from "./boundaries.js";
import { EDITS } from "./edit-actions.js";
import type { KeyAction } from "./keymap.js";
import { type LineState, moveTo, replaceRange } from "./line-state.js";
import { parseViCommand, runViCommand, type ViCommand } from "./vi-commands.js";

export interface ViState {
  readonly isNormal: boolean;
  /** The keys of a command that is not complete yet. */
  readonly pending: string;
  /** The last `f`, `F`, `t` or `T` with its character, for `;` and `,`. */
  readonly lastFind?: string | undefined;
  /** The last change and the text typed after it, for `.`. */
  readonly lastChange?: { readonly command: ViCommand; readonly typed: string } | undefined;
  /** Where insert mode began. */
  readonly insertStart?: number | undefined;
}

export interface ViStep {
  readonly vi: ViState;
  readonly line: LineState;
  /** What the rest of the editor should do for this key. */
  readonly action?: KeyAction | undefined;
}

export const INSERT_MODE: ViState = { isNormal: false, pending: "" };
const HANDED_ON: Readonly<Record<string, KeyAction>> = {
  k: "previous-history",
  j: "next-history",
  "/": "reverse-search-history",
};
const REVERSED: Readonly<Record<string, string>> = { f: "F", F: "f", t: "T", T: "t" };

/** In normal mode the cursor rests on a character, never after the last one. */
export function restOnCharacter(line: LineState): LineState {
  const { text, cursor } = line;
  const isPastEnd = cursor === lineEnd(text, cursor) && cursor > lineStart(text, cursor);
  return isPastEnd ? moveTo(line, previousGrapheme(text, cursor)) : line;
}

function stepLeft(line: LineState): LineState {
  return line.cursor > lineStart(line.text, line.cursor) ? EDITS["backward-char"](line) : line;
}

export function leaveInsert(vi: ViState, line: LineState): ViStep {
  const { lastChange, insertStart } = vi;
  const change =
    lastChange && insertStart !== undefined
      ? { ...lastChange, typed: line.text.slice(insertStart, line.cursor) }
      : lastChange;
  return { vi: { ...vi, isNormal: true, lastChange: change, insertStart: undefined }, line: stepLeft(line) };
}

function repeatChange(vi: ViState, line: LineState): ViStep {
  if (!vi.lastChange) return { vi, line };
  const { line: changed, entersInsert } = runViCommand(line, vi.lastChange.command);
  if (!entersInsert) return { vi, line: changed };
  const typed = replaceRange(changed, changed.cursor, changed.cursor, vi.lastChange.typed);
  return { vi, line: stepLeft({ ...typed, undo: changed.text === line.text ? typed.undo : changed.undo }) };
}

/** Takes a printable key in normal mode. */
export function pressInNormal(before: ViState, line: LineState, { text }: Key): ViStep {
  let command = parseViCommand(before.pending + text);
  if (!command) return { vi: { ...before, pending: before.pending + text }, line };
  let vi: ViState = { ...before, pending: "" };
  const { action, operator } = command;
  if (!operator && Object.hasOwn(HANDED_ON, action)) return { vi, line, action: HANDED_ON[action] };
  if (!operator && action === ".") return repeatChange(vi, line);
  if (/^[fFtT]./su.test(action)) vi = { ...vi, lastFind: action };
  if ((action === ";" || action === ",") && vi.lastFind) {
    const key = vi.lastFind.charAt(0);
    command = { ...command, action: (action === ";" ? key : REVERSED[key]) + vi.lastFind.slice(1) };
  }

  const result = runViCommand(line, command);
  const isChange = result.entersInsert || (result.line.text !== line.text && action !== "u");
  if (isChange) vi = { ...vi, lastChange: { command, typed: "" } };
  if (!result.entersInsert) return { vi, line: result.line };
  // What is typed after `c` is undone together with what `c` removed.
  const last = result.line.text === line.text ? "other" : "insert";
  return { vi: { ...vi, isNormal: false, insertStart: result.line.cursor }, line: { ...result.line, last } };
}
