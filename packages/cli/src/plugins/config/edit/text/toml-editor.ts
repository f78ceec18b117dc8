import { toJson } from "@njia/terminal/text";
import { type AST, getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { configText } from "../../../../messages/config.js";
import { isRecord, startsWith } from "../../settings-tree.js";
import { addMember, type Brackets, removeMember } from "./brackets.js";
import { type Draft, insert, type Path, type Splice, type TextEditor, Unchangeable, wrapped } from "./draft.js";

/** The top of the file, or what stands under one header. */
interface Table {
  readonly path: Path;
  readonly header: AST.TOMLTable | undefined;
  readonly pairs: readonly AST.TOMLKeyValue[];
}

function tablesOf({ text }: Draft): Table[] {
  // The parser gives no place to a 0 that ends the text.
  const [{ body }] = parseTOML(`${text}\n`, { tomlVersion: "1.1" }).body;
  const headers = body.filter((node) => node.type === "TOMLTable");
  return [
    { path: [], header: undefined, pairs: body.filter((node) => node.type === "TOMLKeyValue") },
    ...headers.map((header) => ({ path: header.resolvedKey, header, pairs: header.body })),
  ];
}

function keysOf({ key }: AST.TOMLKeyValue): Path {
  return getStaticTOMLValue(key);
}

function dotted(path: Path): string {
  const keys = path.filter((key) => typeof key === "string");
  return keys.map((key) => (/^[\w-]+$/.test(key) ? key : toJson(key))).join(".");
}

function spelled(value: unknown, old?: AST.TOMLContentNode): string {
  if (value === null) throw new Unchangeable(configText("noNullInToml"));
  if (Array.isArray(value)) return `[${value.map((item) => spelled(item)).join(", ")}]`;
  if (typeof value === "object") {
    const pairs = Object.entries(value).map(([key, item]) => `${dotted([key])} = ${spelled(item)}`);
    return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
  }
  // Such a number is no integer of TOML's.
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  const wasLiteral = old?.type === "TOMLValue" && old.kind === "string" && old.style === "literal";
  return wasLiteral && typeof value === "string" && !/['\p{Cc}]/u.test(value) ? `'${value}'` : toJson(value);
}

/** `a.b = 1`. The keys end before the first item of a list. */
function assignment(path: Path, value: unknown): string {
  const item = path.findIndex((key) => typeof key === "number");
  const count = item < 0 ? path.length : item;
  return `${dotted(path.slice(0, count))} = ${spelled(wrapped(path.slice(count), value))}`;
}

function membersOf(node: AST.TOMLContentNode): readonly (AST.TOMLKeyValue | AST.TOMLContentNode)[] {
  return node.type === "TOMLArray" ? node.elements : node.type === "TOMLInlineTable" ? node.body : [];
}

function bracketsOf(node: AST.TOMLContentNode): Brackets {
  return { range: node.range, members: membersOf(node).map(({ range }) => range), comments: "hash" };
}

/** The keys that lead from a value to one of its members. */
function stepsTo(member: AST.TOMLKeyValue | AST.TOMLContentNode, index: number): Path {
  return member.type === "TOMLKeyValue" ? keysOf(member) : [index];
}

/** The deepest value after an `=` that is on a path, and the rest of the path. */
function descend(tables: readonly Table[], path: Path): { node: AST.TOMLContentNode; rest: Path } | undefined {
  const inside = (members: ReturnType<typeof membersOf>, rest: Path): ReturnType<typeof descend> => {
    const index = members.findIndex((member, at) => startsWith(rest, stepsTo(member, at)));
    const member = members[index];
    if (!member) return undefined;
    const [node, below] = [
      member.type === "TOMLKeyValue" ? member.value : member,
      rest.slice(stepsTo(member, index).length),
    ];
    return inside(membersOf(node), below) ?? { node, rest: below };
  };
  const onPath = tables.filter((table) => startsWith(path, table.path));
  return onPath.map((table) => inside(table.pairs, path.slice(table.path.length))).find(Boolean);
}

/** Removes all that stands below a path, but for a value that the path itself names. It gives the tables as they then are. */
function removeBelow(draft: Draft, tables: Table[], path: Path, keepsHeader = false): Table[] {
  const found = descend(tables, path);
  if (found) {
    const index = membersOf(found.node).findIndex((member, at) => startsWith(stepsTo(member, at), found.rest));
    if (index < 0 || found.rest.length === 0) return tables;
    draft.apply(removeMember(draft, bracketsOf(found.node), index));
    return removeBelow(draft, tablesOf(draft), path);
  }
  const ranges = tables.flatMap(({ path: start, header, pairs }) => [
    ...(header && startsWith(start, path) && !(keepsHeader && start.length === path.length) ? [header.key.range] : []),
    ...pairs.filter((pair) => startsWith([...start, ...keysOf(pair)], path)).map(({ range }) => range),
  ]);
  if (ranges.length === 0) return tables;
  draft.apply(ranges.map((range) => draft.cutLines(...range)));
  return tablesOf(draft);
}

function addTable(draft: Draft, header: string, lines: readonly string[]): Splice[] {
  const gap = /(?:^|\n\n)$/.test(draft.text) ? [] : [""];
  return [draft.append([...gap, header, ...lines].join("\n"))];
}

/** Adds a key that no value after an `=` leads to. */
function add(draft: Draft, tables: readonly Table[], path: Path, value: unknown): Splice[] {
  const onPath = tables.filter((table) => startsWith(path, table.path));
  const table = onPath.reduce((deepest, other) => (other.path.length > deepest.path.length ? other : deepest));
  const rest = path.slice(table.path.length);
  const item = rest.findIndex((key) => typeof key === "number");
  const list = path.slice(0, table.path.length + item);
  if (item >= 0 && tables.some((other) => startsWith(other.path, list))) {
    const pairs = Object.entries(Object(wrapped(rest.slice(item + 1), value)));
    return addTable(
      draft,
      `[[${dotted(list)}]]`,
      pairs.map(([key, inner]) => assignment([key], inner)),
    );
  }
  const keys = item < 0 ? rest : rest.slice(0, item);
  const kin = table.pairs.findLast((pair) => keysOf(pair)[0] === rest[0]);
  // A header cannot say which item of a list it is in.
  if (!kin && keys.length > 1 && table.path.every((key) => typeof key === "string")) {
    const depth = table.path.length + keys.length - 1;
    return addTable(draft, `[${dotted(path.slice(0, depth))}]`, [assignment(path.slice(depth), value)]);
  }
  const line = assignment(rest, value);
  const neighbour = kin ?? table.pairs.at(-1) ?? table.header?.key;
  if (neighbour) return [insert(draft.lineEnd(neighbour.range[1]), `\n${draft.indentAt(neighbour.range[0])}${line}`)];
  const first = tables[1]?.header;
  if (!first) return [draft.append(line)];
  // The comments just above a header belong to it.
  const above = draft.text.slice(0, draft.lineStart(first.range[0])).split("\n").slice(0, -1);
  const kept = above.slice(0, above.findLastIndex((text) => !/^\s*#(?!:)/.test(text)) + 1);
  return [insert(kept.join("\n").length + Math.min(1, kept.length), `${line}\n\n`)];
}

export const editor: TextEditor = {
  set(draft, path, value) {
    const before = tablesOf(draft);
    const own = before.find((table) => table.path.length === path.length && startsWith(path, table.path));
    if (own?.header && isRecord(value)) {
      // The header stays, and so the item of a list keeps its place.
      const emptied = removeBelow(draft, before, path, true).find((table) => startsWith(table.path, path));
      const lines = Object.entries(value).map(([key, inner]) => `\n${assignment([key], inner)}`);
      return [insert(draft.lineEnd((emptied?.header ?? own.header).key.range[1]), lines.join(""))];
    }
    const tables = removeBelow(draft, before, path);
    const found = descend(tables, path);
    if (!found) return add(draft, tables, path, value);
    const { node, rest } = found;
    const [key, ...below] = rest;
    if (typeof key === "number" && node.type === "TOMLArray")
      return addMember(draft, bracketsOf(node), () => spelled(wrapped(below, value)));
    if (typeof key === "string" && node.type === "TOMLInlineTable")
      return addMember(draft, bracketsOf(node), () => assignment(rest, value));
    return [{ start: node.range[0], end: node.range[1], text: spelled(wrapped(rest, value), node) }];
  },

  remove(draft, path) {
    const tables = tablesOf(draft);
    const found = descend(tables, path);
    if (!found || found.rest.length > 0) {
      removeBelow(draft, tables, path);
      return [];
    }
    const member = found.node.parent.type === "TOMLKeyValue" ? found.node.parent : found.node;
    const { parent } = member;
    if (parent.type === "TOMLArray" || parent.type === "TOMLInlineTable")
      return removeMember(draft, bracketsOf(parent), membersOf(parent).indexOf(member));
    return [draft.cutLines(...member.range)];
  },
};
