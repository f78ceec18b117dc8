import {
  isCollection,
  isMap,
  isPair,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  parseAllDocuments,
  type ToStringOptions,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { toYaml } from "../../../yaml/write.js";
import { addMember, type Brackets, type Range, removeMember } from "./brackets.js";
import { cut, type Draft, insert, type Path, type Splice, type TextEditor, wrapped } from "./draft.js";

type Entry = Pair<ParsedNode, ParsedNode | null>;
type Member = Entry | ParsedNode;
type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** The deepest node on a path, with the member that it is or is the value of. */
interface Found {
  readonly node: ParsedNode | null;
  readonly member: Member | undefined;
  readonly parent: Collection | undefined;
  readonly rest: Path;
}

/** Block text would take in an indented comment that follows it. */
const ONE_LINE: ToStringOptions = { blockQuote: false };

function isVoid(node: ParsedNode | null): boolean {
  return !node || node.range[0] === node.range[1];
}

function isBlock(node: unknown): node is Collection {
  return isCollection(node) && !node.flow;
}

function isBlockText(node: ParsedNode | null): boolean {
  return isScalar(node) && Boolean(node.type?.startsWith("BLOCK"));
}

function membersOf(collection: Collection): Member[] {
  return collection.items;
}

function descend({ text }: Draft, path: Path): Found {
  const documents = [...parseAllDocuments(text, { keepSourceTokens: true, uniqueKeys: false, logLevel: "silent" })];
  const root = documents.map(({ contents }) => contents).find((contents) => !isVoid(contents));
  let found: Found = { node: root ?? null, member: undefined, parent: undefined, rest: path };
  for (const key of path) {
    const { node: parent, rest } = found;
    const isNamed = (entry: Entry): boolean => isScalar(entry.key) && entry.key.source === key;
    const member = isMap(parent)
      ? parent.items.find(isNamed)
      : isSeq(parent) && typeof key === "number" && parent.items[key];
    if (!member || !isCollection(parent)) break;
    found = { node: isPair(member) ? member.value : member, member, parent, rest: rest.slice(1) };
  }
  return found;
}

/** The place after a key's colon, and after the value's anchor and tag. */
function afterKey({ key, srcToken }: Entry): number {
  const last = srcToken?.sep?.findLast(({ type }) => /^(?:map-value-ind|anchor|tag)$/.test(type));
  return last ? last.offset + last.source.length : key.range[1];
}

/** Where a member's text ends, before any comment or line break. */
function endOf(draft: Draft, member: Member): number {
  if (isPair(member)) return member.value && !isVoid(member.value) ? endOf(draft, member.value) : afterKey(member);
  const last = isBlock(member) && membersOf(member).at(-1);
  if (last) return endOf(draft, last);
  return member.range[1] - Number(isBlockText(member) && draft.text[member.range[1] - 1] === "\n");
}

/** Where a member's text starts: at its dash, its anchor or its key. */
function startOf(parent: Collection, member: Member): number {
  const { srcToken } = parent;
  const own = isPair(member) ? member.key.range[0] : member.range[0];
  const tokens = srcToken && "items" in srcToken ? srcToken.items[membersOf(parent).indexOf(member)]?.start : [];
  return tokens?.find(({ type }) => /^(?:seq-item-ind|explicit-key-ind|anchor|tag)$/.test(type))?.offset ?? own;
}

function bracketsOf(draft: Draft, node: Collection): Brackets {
  const members = membersOf(node).map((member): Range => [startOf(node, member), endOf(draft, member)]);
  return { range: [node.range[0], node.range[1]], members, comments: "hash" };
}

/** A value on one line, quoted as the one that it replaces was. Inside brackets, more text needs quotes. */
function inline(value: unknown, isInBrackets: boolean, old?: ParsedNode | null): string {
  const type = isScalar(old) && (old.type === "QUOTE_DOUBLE" || old.type === "QUOTE_SINGLE") ? old.type : "PLAIN";
  const options: ToStringOptions = { ...ONE_LINE, defaultStringType: type, defaultKeyType: "PLAIN" };
  if (!isInBrackets && typeof value === "string") return toYaml([value], options).slice("- ".length, -1);
  return toYaml([value], { ...options, collectionStyle: "flow" })
    .trim()
    .slice(1, -1)
    .trim();
}

function isNested(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.keys(value).length > 0;
}

/** What the file indents by. */
function unitOf({ text }: Draft): number {
  return /^( *)[^\s#-].*:[ \t]*\n\1( {2,8})[^\s#-]/m.exec(text)?.[2]?.length ?? 2;
}

/** A value as lines, each after a line break. */
function block(draft: Draft, value: unknown, column: number): string {
  const lines = toYaml(value, { ...ONE_LINE, indent: unitOf(draft) })
    .trimEnd()
    .split("\n");
  return lines.map((line) => `\n${" ".repeat(column)}${line}`).join("");
}

/** Replaces the value of a key in a block. Its anchor and a comment on the key's line stay. */
function replaceInBlock(draft: Draft, parent: Collection, entry: Entry, value: unknown): Splice[] {
  const old = isVoid(entry.value) ? null : entry.value;
  const staysInline = !isNested(value) || (isCollection(old) && old.flow && old.items.length > 0);
  const tag = entry.srcToken?.sep?.find(({ type }) => type === "tag");
  const untag = tag
    ? [cut(tag.offset - Number(draft.text[tag.offset - 1] === " "), tag.offset + tag.source.length)]
    : [];
  if (old && staysInline && !isBlock(old) && !isBlockText(old))
    return [...untag, { start: old.range[0], end: old.range[1], text: inline(value, false, old) }];

  // The head is what stands after the colon, and the body is the lines below.
  const start = afterKey(entry);
  const [first] = isBlock(old) ? membersOf(old) : [];
  const header =
    old && isBlockText(old) ? old.range[0] + (/^\S*/.exec(draft.text.slice(old.range[0]))?.[0].length ?? 0) : undefined;
  const headEnd = header ?? (old && !first ? old.range[1] : start);
  const firstAt = first && isBlock(old) ? startOf(old, first) : undefined;
  const bodyStart = firstAt === undefined ? draft.lineEnd(headEnd) : draft.lineStart(firstAt) - 1;
  const isSameKind = firstAt !== undefined && isSeq(old) === Array.isArray(value);
  const column = isSameKind ? draft.lead(firstAt).length : draft.lead(startOf(parent, entry)).length + unitOf(draft);
  return [
    ...untag,
    { start, end: headEnd, text: staysInline ? ` ${inline(value, false)}` : "" },
    { start: bodyStart, end: draft.lineEnd(endOf(draft, entry)), text: staysInline ? "" : block(draft, value, column) },
  ];
}

function replace(draft: Draft, { node, member, parent }: Found, value: unknown): Splice[] {
  if (member && isPair(member) && isBlock(parent)) return replaceInBlock(draft, parent, member, value);
  if (!member && !node) return [draft.append(block(draft, value, 0).slice(1))];
  const text = inline(value, !isBlock(parent), node);
  if (node && !isVoid(node)) return [{ start: node.range[0], end: endOf(draft, node), text }];
  const at = member ? endOf(draft, member) : 0;
  const lacksColon = member && isPair(member) && at === member.key.range[1];
  return [insert(at, `${lacksColon ? ":" : ""}${draft.text[at - 1] === " " ? "" : " "}${text}`)];
}

export const editor: TextEditor = {
  set(draft, path, value) {
    const found = descend(draft, path);
    const { node, rest, parent } = found;
    const [key, ...below] = rest;
    const fits = typeof key === "number" ? isSeq(node) : isMap(node);
    // An empty pair of brackets in a block is what removing the last member leaves.
    if (
      key === undefined ||
      !fits ||
      !isCollection(node) ||
      (node.items.length === 0 && isBlock(parent) && isMap(parent))
    )
      return replace(draft, found, wrapped(rest, value));
    const last = membersOf(node).at(-1);
    if (last && !node.flow) {
      const [column, end] = [draft.lead(startOf(node, last)).length, draft.lineEnd(endOf(draft, last))];
      // Comments that are indented further belong to the last member, as its keys that are commented out do.
      const comments = new RegExp(`^(?:\\n+ {${column + 1},}#.*)*`).exec(draft.text.slice(end))?.[0] ?? "";
      return [insert(end + comments.length, block(draft, wrapped(rest, value), column))];
    }
    const label = typeof key === "number" ? "" : `${inline(key, true)}: `;
    return addMember(draft, bracketsOf(draft, node), () => label + inline(wrapped(below, value), true));
  },

  remove(draft, path) {
    const { member, parent, rest } = descend(draft, path);
    if (!member || !parent || rest.length > 0) return [];
    const members = membersOf(parent);
    if (parent.flow) return removeMember(draft, bracketsOf(draft, parent), members.indexOf(member));
    // A block without members would read as null.
    if (members.length === 1 && path.length > 1)
      return replace(draft, descend(draft, path.slice(0, -1)), isSeq(parent) ? [] : {});
    const [start, end] = [startOf(parent, member), endOf(draft, member)];
    if (draft.startsLine(start)) return [draft.cutLines(start, end)];
    // It shares its line with the dash of a list's item, which the next member takes over.
    const next = /^\n *(?=[^\s#])/.exec(draft.text.slice(draft.lineEnd(end)))?.[0].length ?? 0;
    return [cut(start, draft.lineEnd(end) + next)];
  },
};
