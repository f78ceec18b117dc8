import { configText } from "../../messages/config.js";
import { Tagged } from "./formats/tagged.js";
import { Written } from "./formats/written.js";
import { FileProblem, MAX_DEPTH, MAX_VALUES, tooDeep, tooMany } from "./problem.js";

/** Where a setting was made. */
export interface Source {
  readonly kind: "code" | "file" | "variable" | "argument";
  /** As messages name it: a path, or "the variable SHOP_PORT". */
  readonly label: string;
  /** The file that holds it, unless that is a file of variables. */
  readonly file?: string;
  /** The profile of that file that holds it. */
  readonly profile?: string | undefined;
  /** Where a file's relative paths start, unless that is the working folder. */
  readonly folder?: string | undefined;
}

/** A setting, or a group or list of them, with the source that last set it. */
export type Setting = Branch | Value;

export interface Branch {
  /** A path is one step of a variable's or an argument's name, whose key is not spelled exactly and may be an index. */
  readonly kind: "group" | "list" | "path";
  readonly source: Source;
  /** A list's are keyed by index. */
  readonly entries: Map<string, Setting>;
}

export interface Value {
  readonly kind: "value";
  readonly source: Source;
  value: unknown;
  /** How it was written, which may also stand for a value of another type. Values from code have none. */
  readonly text: string | undefined;
  /** Set where an option says so, whatever the key is called. */
  isSecret?: boolean;
}

export function branch(kind: Branch["kind"], source: Source, entries: Iterable<[string, Setting]> = []): Branch {
  return { kind, source, entries: new Map(entries) };
}

export function textValue(text: string, source: Source): Value {
  return { kind: "value", source, value: text, text };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

function scalarOf(value: unknown, source: Source): Value {
  if (value instanceof Tagged) return { kind: "value", source, value, text: undefined };
  if (value instanceof Written) return { kind: "value", source, value: value.value, text: value.text };
  return { kind: "value", source, value, text: source.kind === "code" || value === null ? undefined : String(value) };
}

/** Turns parsed data into settings, within the limits. An alias counts each time it is used. */
export function toSettings(data: unknown, source: Source): Setting {
  let count = 0;
  const convert = (value: unknown, depth: number): Setting => {
    if (++count > MAX_VALUES) throw tooMany();
    if (!Array.isArray(value) && !isRecord(value)) return scalarOf(value, source);
    if (depth >= MAX_DEPTH) throw tooDeep();
    if (Array.isArray(value))
      return branch(
        "list",
        source,
        value.map((item, index) => [`${index}`, convert(item, depth + 1)]),
      );

    const group = branch("group", source);
    for (const [key, item] of Object.entries(value)) {
      if (item !== undefined && key !== "<<" && key !== "__proto__") group.entries.set(key, convert(item, depth + 1));
    }
    // YAML's merge key brings in the entries that the group does not have itself, in any letter case.
    for (const merged of [value["<<"] ?? []].flat()) {
      const base = convert(merged, depth + 1);
      if (merged instanceof Tagged) {
        group.entries.set("<<", base);
        continue;
      }
      if (base.kind !== "group") throw new FileProblem(configText("badMerge"));
      const own = new Set(Array.from(group.entries.keys(), (key) => key.toLowerCase()));
      for (const [key, setting] of base.entries) if (!own.has(key.toLowerCase())) group.entries.set(key, setting);
    }
    return group;
  };
  return convert(data, 0);
}

/** One step of a path to a setting. A `.env` may have 200,000 such paths, so a step keeps no map of its own. */
class Step implements Branch {
  readonly kind: "group" | "path";
  readonly #path: readonly string[];
  readonly #setting: Setting;

  constructor(kind: "group" | "path", path: readonly string[], setting: Setting) {
    this.kind = kind;
    this.#path = path;
    this.#setting = setting;
  }

  get source(): Source {
    return this.#setting.source;
  }

  get entries(): Map<string, Setting> {
    const [key = "", ...rest] = this.#path;
    return new Map(key === "__proto__" ? [] : [[key, nest(this.kind, rest, this.#setting)]]);
  }
}

/** Puts a setting at a path, in branches of its own that cannot be changed. */
export function nest(kind: "group" | "path", path: readonly string[], setting: Setting): Setting {
  return path.length === 0 ? setting : new Step(kind, path, setting);
}

/** The deepest setting on a path, and whether it is the one that the path names. */
export function follow(root: Setting, path: readonly string[]): { setting: Setting; isExact: boolean } {
  let setting = root;
  for (const key of path) {
    const next = setting.kind === "value" ? undefined : setting.entries.get(key);
    if (!next) return { setting, isExact: false };
    setting = next;
  }
  return { setting, isExact: true };
}

/** Visits a setting and all below it. */
export function walk(
  setting: Setting,
  path: readonly string[],
  visit: (setting: Setting, path: readonly string[]) => void,
): void {
  visit(setting, path);
  if (setting.kind !== "value") for (const [key, child] of setting.entries) walk(child, [...path, key], visit);
}

export function toData(setting: Setting): unknown {
  if (setting.kind === "value") return setting.value;
  if (setting.kind === "list") return Array.from(setting.entries.values(), toData);
  return Object.fromEntries(Array.from(setting.entries, ([key, child]) => [key, toData(child)]));
}

/** What plain data holds at a path. */
export function dataAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce((inner, key) => Object(inner)[key], data);
}

/** The same, but never what an object inherits, or a list's length. */
export function ownAt(data: unknown, path: readonly (string | number)[]): unknown {
  const isOwn = (inner: unknown, key: string | number): boolean =>
    typeof inner === "object" && inner !== null && Object.prototype.propertyIsEnumerable.call(inner, key);
  return path.reduce((inner, key) => (isOwn(inner, key) ? Object(inner)[key] : undefined), data);
}

export function startsWith(path: readonly (string | number)[], start: readonly (string | number)[]): boolean {
  return start.every((key, depth) => path[depth] === key);
}

/** A copy of plain data with another value at a path. A schema's output may be frozen, or shared between commands. */
export function withDataAt(data: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const changed = { [key]: withDataAt(Object(data)[key], rest, value) };
  return Array.isArray(data) ? Object.assign([...data], changed) : { ...Object(data), ...changed };
}
