import { plainText } from "../text/escapes.js";

interface Snapshot {
  readonly text: string;
  readonly cursor: number;
  readonly earlier: Snapshot | undefined;
}

/** The line being edited. Edits return a new state; nothing here draws. */
export interface LineState {
  readonly text: string;
  /** An index into `text`, between two graphemes. */
  readonly cursor: number;
  /** Killed text, the latest first. */
  readonly kills: readonly string[];
  readonly undo: Snapshot | undefined;
  readonly redo: Snapshot | undefined;
  /** What the last key did: typing undoes as one step, and kills in a row are yanked as one. */
  readonly last: "insert" | "kill" | "yank" | "other";
}

const KILL_RING_SIZE = 16;

export function newLine(kills: readonly string[] = []): LineState {
  return { text: "", cursor: 0, kills, undo: undefined, redo: undefined, last: "other" };
}

export function moveTo(state: LineState, cursor: number): LineState {
  return { ...state, cursor, last: "other" };
}

/** Replaces a range as one undoable step, and puts the cursor after the new text. */
export function replaceRange(state: LineState, start: number, end: number, text: string): LineState {
  if (start === end && text === "") return moveTo(state, start);
  return {
    ...state,
    text: state.text.slice(0, start) + text + state.text.slice(end),
    cursor: start + text.length,
    undo: { text: state.text, cursor: state.cursor, earlier: state.undo },
    redo: undefined,
    last: "other",
  };
}

/** Text as it may enter a line: without escape sequences or controls, but for tabs and line breaks. */
export function typable(text: string): string {
  return plainText(text).replace(/[\0-\x08\v-\x1f\x7f-\x9f]/g, "");
}

export function insert(state: LineState, text: string): LineState {
  const next = replaceRange(state, state.cursor, state.cursor, text);
  const continuesWord = state.last === "insert" && text !== " ";
  return { ...next, undo: continuesWord ? state.undo : next.undo, last: "insert" };
}

/** Remembers text for yanking. */
export function copy(state: LineState, text: string): LineState {
  return { ...state, kills: [text, ...state.kills].slice(0, KILL_RING_SIZE) };
}

/** Cuts the text between the cursor and `position`, for yanking. */
export function killTo(state: LineState, position: number): LineState {
  if (position === state.cursor) return state;
  const isForward = position > state.cursor;
  const [start, end] = isForward ? [state.cursor, position] : [position, state.cursor];
  const killed = state.text.slice(start, end);
  const next: LineState = { ...replaceRange(state, start, end, ""), last: "kill" };
  if (state.last !== "kill") return copy(next, killed);
  const [latest = "", ...older] = state.kills;
  return { ...next, kills: [isForward ? latest + killed : killed + latest, ...older] };
}

export function yank(state: LineState): LineState {
  return { ...replaceRange(state, state.cursor, state.cursor, state.kills[0] ?? ""), last: "yank" };
}

/** Right after a yank, swaps the yanked text for the kill before it. */
export function yankOlder(state: LineState): LineState {
  const [latest, ...older] = state.kills;
  if (state.last !== "yank" || latest === undefined) return state;
  const next = replaceRange(state, state.cursor - latest.length, state.cursor, older[0] ?? latest);
  return { ...next, kills: [...older, latest], last: "yank" };
}

/** Takes one step back through the edits (`"undo"`), or forward again (`"redo"`). */
export function travel(state: LineState, from: "undo" | "redo"): LineState {
  const target = state[from];
  if (!target) return state;
  const to = from === "undo" ? "redo" : "undo";
  const here = { text: state.text, cursor: state.cursor, earlier: state[to] };
  return { ...moveTo(state, target.cursor), text: target.text, [from]: target.earlier, [to]: here };
}
