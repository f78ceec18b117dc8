// Members between brackets and commas: all of JSON, YAML's flow style, and TOML's arrays and inline tables.

import { cut, type Draft, insert, type Splice } from "./draft.js";

export type Range = readonly [start: number, end: number];

export interface Brackets {
  /** With the brackets themselves. */
  readonly range: Range;
  readonly members: readonly Range[];
  readonly comments: "slash" | "hash";
}

const BLANKS = { slash: /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y, hash: /(?:\s|#.*)*/y };
/** The same, as far as the line's end. */
const REST_OF_LINE = { slash: /(?:[ \t]|\/\/.*|\/\*.*?\*\/)*/y, hash: /[ \t]*(?:#.*)?/y };

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return from + (pattern.exec(text)?.[0].length ?? 0);
}

function commaAfter({ text }: Draft, { comments }: Brackets, end: number): number | undefined {
  const at = skip(BLANKS[comments], text, end);
  return text[at] === "," ? at : undefined;
}

function endsLine({ text }: Draft, { comments }: Brackets, at: number): boolean {
  return text[skip(REST_OF_LINE[comments], text, at)] === "\n";
}

/**
 * Adds a last member, laid out as its neighbour is. `member` is given its indent if it has a line of its own. With `unit`,
 * the first member gets one, indented by that.
 */
export function addMember(
  draft: Draft,
  brackets: Brackets,
  member: (indent?: string) => string,
  unit?: string,
): Splice[] {
  const [open, close] = [brackets.range[0], brackets.range[1] - 1];
  const last = brackets.members.at(-1);
  if (!last) {
    const outer = draft.indentAt(draft.startsLine(close) ? close : open);
    const indent = outer + (unit ?? "  ");
    const isBare = draft.text.slice(open + 1, close).trim() === "";
    const pad = draft.text[open] === "{" ? " " : "";
    if (draft.startsLine(close)) return [insert(draft.lineStart(close), `${indent}${member(indent)}\n`)];
    if (!isBare) return [insert(close, member())];
    const text = unit === undefined ? pad + member() + pad : `\n${indent}${member(indent)}\n${outer}`;
    return [{ start: open + 1, end: close, text }];
  }
  const [start, end] = last;
  const comma = commaAfter(draft, brackets, end);
  const after = comma === undefined ? end : comma + 1;
  const indent = draft.indentAt(start);
  if (draft.lineStart(start) <= open) return [insert(end, `, ${member()}`)];
  if (!endsLine(draft, brackets, after)) return [insert(end, `,\n${indent}${member(indent)}`)];
  if (comma !== undefined) return [insert(draft.lineEnd(after), `\n${indent}${member(indent)},`)];
  return [insert(end, ","), insert(draft.lineEnd(after), `\n${indent}${member(indent)}`)];
}

/** Removes a member with one comma, and its lines if it has them to itself. */
export function removeMember(draft: Draft, brackets: Brackets, index: number): Splice[] {
  const [previous, member] = [brackets.members[index - 1], brackets.members[index]];
  if (!member) return [];
  const [start, end] = member;
  const own = commaAfter(draft, brackets, end);
  const comma = own ?? (previous && commaAfter(draft, brackets, previous[1]));
  const isNear = own !== undefined && draft.text.slice(end, own).trim() === "";
  const after = isNear ? own + 1 : end;
  const blanksBefore = /[ \t]*$/.exec(draft.lead(start))?.[0].length ?? 0;
  const hasFollower = isNear && !endsLine(draft, brackets, after) && index < brackets.members.length - 1;
  const removal =
    draft.startsLine(start) && endsLine(draft, brackets, after)
      ? draft.cutLines(start, after)
      : hasFollower || draft.startsLine(start)
        ? cut(start, skip(/[ \t]*/y, draft.text, after))
        : cut(start - blanksBefore, after);
  const commas = comma === undefined || isNear ? [] : [cut(comma, comma + 1)];
  return [removal, ...commas].sort((a, b) => a.start - b.start);
}
