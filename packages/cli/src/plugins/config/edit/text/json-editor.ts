import { toJson } from "@njia/terminal/text";
import type { Node } from "jsonc-parser";
import { loadJson } from "../../formats/libraries.cjs";
import { addMember, type Brackets, type Range, removeMember } from "./brackets.js";
import { type Draft, type Path, type TextEditor, wrapped } from "./draft.js";

function rangeOf({ offset, length }: Node): Range {
  return [offset, offset + length];
}

function bracketsOf(node: Node): Brackets {
  return { range: rangeOf(node), members: (node.children ?? []).map(rangeOf), comments: "slash" };
}

/** The deepest node on a path, and the rest of the path. */
function descend({ text }: Draft, path: Path): { root: Node; node: Node; rest: Path } | undefined {
  const { parseTree, findNodeAtLocation } = loadJson();
  const root = parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true });
  for (let depth = path.length; root && depth >= 0; depth--) {
    const node = findNodeAtLocation(root, path.slice(0, depth));
    if (node) return { root, node, rest: path.slice(depth) };
  }
  return undefined;
}

/** What the file indents by; `undefined` if it has its keys on one line. */
function unitOf(draft: Draft, root: Node): string | undefined {
  const [first] = root.children ?? [];
  if (!first) return "  ";
  return draft.lineStart(first.offset) > root.offset ? draft.indentAt(first.offset) : undefined;
}

function spelled(value: unknown, indent: string | undefined, unit: string | undefined): string {
  if (indent === undefined || unit === undefined) return toJson(value);
  return toJson(value, 1).replace(/\n( *)/g, (_all, levels: string) => `\n${indent}${unit.repeat(levels.length)}`);
}

export const editor: TextEditor = {
  set(draft, path, value) {
    const found = descend(draft, path);
    if (!found) return [draft.append(toJson(wrapped(path, value), 2))];
    const { root, node, rest } = found;
    const [key, ...below] = rest;
    const unit = unitOf(draft, root);
    if (key !== undefined && node.type === (typeof key === "number" ? "array" : "object")) {
      const label = typeof key === "number" ? "" : `${toJson(key)}: `;
      return addMember(draft, bracketsOf(node), (indent) => label + spelled(wrapped(below, value), indent, unit), unit);
    }
    const [start, end] = rangeOf(node);
    const isInline = node.children?.length && draft.lineEnd(start) >= end;
    const isOnOwnLine = draft.startsLine((node.parent?.type === "property" ? node.parent : node).offset);
    const indent = isOnOwnLine && !isInline ? draft.indentAt(start) : undefined;
    return [{ start, end, text: spelled(wrapped(rest, value), indent, unit) }];
  },

  remove(draft, path) {
    const { node, rest } = descend(draft, path) ?? {};
    const member = node?.parent?.type === "property" ? node.parent : node;
    if (!member?.parent || rest?.length !== 0) return [];
    return removeMember(draft, bracketsOf(member.parent), member.parent.children?.indexOf(member) ?? -1);
  },
};
