import { isBlank, lineEnd, lineStart, nextGrapheme, previousGrapheme } from "./boundaries.js";
import { EDITS } from "./edit-actions.js";
import { copy, type LineState, moveTo, replaceRange } from "./line-state.js";
import { endOfRun, moveBy, objectAt } from "./vi-motions.js";

/** A complete normal-mode command, such as `2dw`. */
export interface ViCommand {
  readonly count: number;
  readonly operator: string | undefined;
  /** A motion, a text object, or a command of its own. */
  readonly action: string;
}

export interface ViResult {
  readonly line: LineState;
  readonly entersInsert: boolean;
}

const MOTION = /^(?:[hlwWbBeE0^$ ]|[fFtT].)$/su;
const SHORTHANDS: Readonly<Record<string, string>> = { x: "dl", X: "dh", D: "d$", C: "c$", s: "cl", S: "cc", Y: "yy" };

/** Parses the keys typed so far; `undefined` while the command is incomplete. */
export function parseViCommand(keys: string): ViCommand | undefined {
  const [, first, operator, second, action = ""] = /^([1-9]\d*)?(?:([dcy])([1-9]\d*)?)?(.*)$/su.exec(keys) ?? [];
  if (action === "" || (operator ? /^[fFtTia]$/ : /^[fFtTr]$/).test(action)) return undefined;
  const count = Math.min(10_000, Number(first ?? 1) * Number(second ?? 1));
  const [shortOperator, shortAction] = (!operator && SHORTHANDS[action]) || "";
  return { count, operator: shortOperator ?? operator, action: shortAction ?? action };
}

function rangeOf({ text, cursor }: LineState, { count, operator, action }: ViCommand): [number, number] | undefined {
  if (action === operator) return [lineStart(text, cursor), lineEnd(text, cursor)];
  if (/^[ia][wW"'`]$/.test(action)) return objectAt(text, cursor, action);
  // As in vi, `cw` leaves the blanks after the word.
  if (operator === "c" && /^[wW]$/.test(action) && !isBlank(text.charAt(cursor))) {
    return [cursor, endOfRun(text, moveBy(text, cursor, action, count - 1)?.position ?? cursor, action === "W")];
  }
  const target = MOTION.test(action) ? moveBy(text, cursor, action, count) : undefined;
  if (!target) return undefined;
  const end = Math.max(cursor, target.position);
  return [Math.min(cursor, target.position), target.isInclusive ? nextGrapheme(text, end) : end];
}

function operate(line: LineState, command: ViCommand): ViResult {
  const range = rangeOf(line, command);
  if (!range) return { line, entersInsert: false };
  const [start, end] = range;
  const copied = start < end ? copy(line, line.text.slice(start, end)) : line;
  const yanked = moveTo(copied, command.action === "y" ? line.cursor : start);
  return {
    line: command.operator === "y" ? yanked : replaceRange(copied, start, end, ""),
    entersInsert: command.operator === "c",
  };
}

function swapCase(text: string): string {
  return Array.from(text, (letter) =>
    letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase(),
  ).join("");
}

function edit(line: LineState, { count, action }: ViCommand): LineState {
  const { text, cursor } = line;
  const end = moveBy(text, cursor, "l", count)?.position ?? cursor;
  const ontoLast = (state: LineState): LineState => moveTo(state, previousGrapheme(state.text, state.cursor));
  if (action === "u") return EDITS.undo(line);
  if (action === "~") return replaceRange(line, cursor, end, swapCase(text.slice(cursor, end)));
  if (action.startsWith("r")) {
    const fits = (moveBy(text, cursor, "l", count - 1)?.position ?? end) < end;
    return fits ? ontoLast(replaceRange(line, cursor, end, action.slice(1).repeat(count))) : line;
  }
  if ((action === "p" || action === "P") && line.kills[0]) {
    const at = action === "p" ? nextGrapheme(text, cursor) : cursor;
    return ontoLast(replaceRange(line, at, at, line.kills[0].repeat(count)));
  }
  return MOTION.test(action) ? moveTo(line, moveBy(text, cursor, action, count)?.position ?? cursor) : line;
}

/** For each way into insert mode, the motion that comes first. */
const INSERTS: Readonly<Record<string, string>> = { i: "", a: "l", I: "^", A: "$" };

export function runViCommand(line: LineState, command: ViCommand): ViResult {
  if (command.operator) return operate(line, command);
  const motion = INSERTS[command.action];
  if (motion === undefined) return { line: edit(line, command), entersInsert: false };
  return {
    line: motion ? edit(line, { count: 1, operator: undefined, action: motion }) : moveTo(line, line.cursor),
    entersInsert: true,
  };
}
