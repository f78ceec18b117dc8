import { isDeepStrictEqual } from "node:util";
import { messageOf } from "../../../../errors.js";
import { quote } from "../../../../explain/usage/suggest.js";
import { configText } from "../../../../messages/config.js";
import { parseJson } from "../../formats/json.js";
import { Tagged } from "../../formats/tagged.js";
import { parseYaml } from "../../formats/yaml.js";
import { MAX_BYTES } from "../../problem.js";
import { isRecord, ownAt, type Source, toData } from "../../settings-tree.js";
import { foldedForm } from "../../shape.js";
import { parseFile } from "../../sources.js";
import { type Draft, type Path, type TextEditor, Unchangeable, wrapped } from "./draft.js";

/** One step of the way to a setting. */
export interface Step {
  readonly key: string;
  /** As it was typed. A key that the schema does not name is taken so, and a removal prefers it. */
  readonly typed?: string | undefined;
  /** Whether the schema may take a single value in the place of the object that has this key. */
  readonly mayBeInValue?: boolean;
  /** The keys that the schema names here, if this is one. A file may then spell it in any letter case. */
  readonly among?: readonly string[] | undefined;
  /** For an item: how many the list has, with this one. */
  readonly listSize?: number | undefined;
  /** Whether it must stay when its last key is removed. */
  readonly stays?: boolean;
}

export interface Format {
  readonly parse: (text: string) => unknown;
  readonly editor: TextEditor;
}

/** Each part has the file parsed again. A value with more is replaced whole. */
const MOST_PARTS = 20;
const SOURCE: Source = { kind: "file", label: "" };

export async function formatOf(parse: Format["parse"]): Promise<Format> {
  const loading =
    parse === parseJson
      ? import("./json-editor.js")
      : parse === parseYaml
        ? import("./yaml-editor.js")
        : import("./toml-editor.js");
  return { parse, editor: (await loading).editor };
}

function isContainer(data: unknown): data is object {
  return Array.isArray(data) || isRecord(data);
}

/** The steps as the file spells them. */
function pathIn(data: unknown, steps: readonly Step[], isRemoval: boolean): Path {
  const path: (string | number)[] = [];
  for (const { key, typed = key, among, listSize } of steps) {
    const keys = Object.keys(Object(ownAt(data, path)));
    const isMeant = (other: string): boolean => !among?.includes(other) && foldedForm(other) === foldedForm(key);
    if (listSize !== undefined) path.push(Number(key));
    else if (!among || (isRemoval && keys.includes(typed))) path.push(typed);
    else path.push(keys.includes(key) ? key : (keys.find(isMeant) ?? key));
  }
  return path;
}

/** Refuses a way that would destroy what stands on it, or that leads to an item which the file cannot have. */
function checkWay(data: unknown, path: Path, steps: readonly Step[]): void {
  for (const [depth, key] of path.entries()) {
    const [there, name] = [ownAt(data, path.slice(0, depth)), quote(path.slice(0, depth).join("."))];
    const isOtherKind = isContainer(there) && Array.isArray(there) !== (typeof key === "number");
    const isValue = steps[depth]?.mayBeInValue && !isContainer(there) && there !== undefined && there !== null;
    if (isValue || there instanceof Tagged || (isOtherKind && Object.keys(there).length > 0))
      throw new Unchangeable(configText("inTheWay", { key: name }));
    if (typeof key === "number" && (Array.isArray(there) ? key > there.length : steps[depth]?.listSize !== 1))
      throw new Unchangeable(configText("listElsewhere", { key: name }));
  }
}

/** A copy of plain data with another value at a path, or for `undefined` none. */
function withValue(data: unknown, path: Path, value: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (typeof key === "number" ? !Array.isArray(data) : !isRecord(data)) return wrapped(path, value);
  const inner = withValue(ownAt(data, [key]), rest, value);
  if (Array.isArray(data)) return data.toSpliced(Number(key), 1, ...(inner === undefined ? [] : [inner]));
  return Object.fromEntries(Object.entries({ ...Object(data), [key]: inner }).filter(([, item]) => item !== undefined));
}

/** The first place where two values differ. */
function difference(one: unknown, other: unknown, path: Path = []): Path | undefined {
  if (!isContainer(one) || !isContainer(other) || Array.isArray(one) !== Array.isArray(other))
    return isDeepStrictEqual(one, other) ? undefined : path;
  for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
    const found = difference(ownAt(one, [key]), ownAt(other, [key]), [...path, key]);
    if (found) return found;
  }
  return undefined;
}

/** An object replaces another key by key, and a list that only grows or shrinks item by item. So the comments between stay. */
function partsOf(path: Path, old: unknown, value: unknown): [Path, unknown][] {
  if (!difference(old, value)) return [];
  if (isRecord(old) && isRecord(value) && Object.keys(value).length > 0) {
    const keys = new Set([...Object.keys(value), ...Object.keys(old)]);
    return [...keys].flatMap((key) => partsOf([...path, key], ownAt(old, [key]), ownAt(value, [key])));
  }
  const [was, is]: unknown[][] = Array.isArray(old) && Array.isArray(value) ? [old, value] : [];
  if (!was?.length || !is?.length || difference(was.slice(0, is.length), is.slice(0, was.length)))
    return [[path, value]];
  return [
    ...is.slice(was.length).map((item, at): [Path, unknown] => [[...path, was.length + at], item]),
    ...was.slice(is.length).map((): [Path, unknown] => [[...path, is.length], undefined]),
  ];
}

function put(editor: TextEditor, draft: Draft, path: Path, old: unknown, value: unknown): void {
  const parts = partsOf(path, old, value);
  for (const [at, part] of parts.length > MOST_PARTS ? [[path, value] as const] : parts)
    draft.apply(part === undefined ? editor.remove(draft, at) : editor.set(draft, at, part));
}

/** TOML has no table but for its keys, unless that has a header. So one that is left empty may be gone. */
function withoutEmptied(expected: unknown, actual: unknown, path: Path): unknown {
  const isGone = path.length > 0 && ownAt(actual, path) === undefined;
  const there = ownAt(expected, path);
  const isEmpty = isContainer(there) && Object.keys(there).length === 0;
  return isGone && isEmpty ? withoutEmptied(withValue(expected, path, undefined), actual, path.slice(0, -1)) : expected;
}

/**
 * Sets a value in a draft, or for `undefined` removes it, and says whether the text has changed. The new text is read back,
 * and refused unless it holds what the old one did, but for that value.
 */
export function changeText(draft: Draft, { parse, editor }: Format, steps: readonly Step[], value: unknown): boolean {
  const read = (): unknown => toData(parseFile(draft.text, parse, SOURCE));
  const [before, original] = [read(), draft.exact];
  const path = pathIn(before, steps, value === undefined);
  if (value === undefined && ownAt(before, path) === undefined) return false;
  if (value !== undefined) checkWay(before, path, steps);
  const hasAliases = parse === parseYaml && /[&*]\S/.test(original);
  let expected = withValue(before, path, value);
  let actual: unknown;
  try {
    put(editor, draft, path, ownAt(before, path), value);
    actual = read();
    const kept = path.slice(0, steps.findLastIndex((step) => step.stays) + 1);
    if (kept.length < path.length && ownAt(actual, kept) === undefined) {
      draft.apply(editor.set(draft, kept, {}));
      actual = read();
    }
  } catch (cause) {
    if (cause instanceof Unchangeable) throw cause;
    const hasLostAnchor = hasAliases && /alias/.test(messageOf(cause));
    throw new Unchangeable(configText(hasLostAnchor ? "usedByAlias" : "notEditable"), { cause });
  }
  if (Buffer.byteLength(draft.exact) > MAX_BYTES) throw new Unchangeable(configText("tooLarge"));
  // Where a key is removed, one that YAML merges in may show.
  const merged = typeof path.at(-1) === "string" && draft.exact !== original ? ownAt(actual, path) : undefined;
  if (value === undefined && merged !== undefined) expected = withValue(expected, path, merged);
  const wrong = difference(withoutEmptied(expected, actual, path.slice(0, -1)), actual);
  if (!wrong) return draft.exact !== original;
  const key = quote(wrong.join("."));
  const isOwn = path.every((step, depth) => String(step) === wrong[depth]);
  throw new Unchangeable(
    hasAliases ? configText(isOwn ? "fromAlias" : "throughAlias", { key }) : configText("notEditable"),
  );
}
