import { FileProblem, MAX_DEPTH, MAX_VALUES, tooDeep, tooMany } from "./problem.js";

/** A setting, or a group or list of them, with the source that last set it. */
export type Setting = Group | List | Value;

export interface Group {
  readonly kind: "group";
  readonly source: string;
  /** By the key in lower case. */
  readonly entries: Map<string, Entry>;
}

export interface Entry {
  /** As the source spelled it, until the schema has asked for it by another spelling. */
  key: string;
  setting: Setting;
  /** From a variable or an argument, where `MAX_SIZE` also stands for `maxSize`. */
  readonly isLoose: boolean;
}

export interface List {
  readonly kind: "list";
  readonly source: string;
  readonly items: Setting[];
}

export interface Value {
  readonly kind: "value";
  readonly source: string;
  value: unknown;
  /** What a variable or an argument said, which may stand for a number or another type. */
  readonly text?: string;
}

export function emptyGroup(source = ""): Group {
  return { kind: "group", source, entries: new Map() };
}

export function looseForm(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, "");
}

export function findEntry(group: Group, key: string, isLoose = false): Entry | undefined {
  const exact = group.entries.get(key.toLowerCase());
  if (exact) return exact;
  for (const entry of group.entries.values()) {
    if ((isLoose || entry.isLoose) && looseForm(entry.key) === looseForm(key)) return entry;
  }
  return undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** Turns parsed data into settings, within the limits. An alias counts each time it is used. */
export function toSettings(data: unknown, source: string): Setting {
  let count = 0;
  const convert = (value: unknown, path: readonly string[]): Setting => {
    if (++count > MAX_VALUES) throw tooMany();
    if (!Array.isArray(value) && !isRecord(value)) return { kind: "value", source, value };
    if (path.length >= MAX_DEPTH) throw tooDeep();
    if (Array.isArray(value))
      return { kind: "list", source, items: value.map((item, index) => convert(item, [...path, `${index}`])) };

    const group = emptyGroup(source);
    for (const [key, item] of Object.entries(value)) {
      if (item === undefined || key === "<<" || key === "__proto__") continue;
      const twin = group.entries.get(key.toLowerCase());
      if (twin) {
        const [first, second] = [twin.key, key].map((name) => [...path, name].join("."));
        throw new FileProblem(`the keys '${first}' and '${second}' differ only in letter case`);
      }
      group.entries.set(key.toLowerCase(), { key, setting: convert(item, [...path, key]), isLoose: false });
    }
    // YAML's merge key brings in the entries that the group does not have itself.
    for (const merged of [value["<<"] ?? []].flat()) {
      const base = convert(merged, [...path, "<<"]);
      if (base.kind !== "group") throw new FileProblem("'<<' must be followed by a mapping, or a list of them");
      for (const [name, entry] of base.entries) if (!group.entries.has(name)) group.entries.set(name, entry);
    }
    return group;
  };
  return convert(data, []);
}

/** Puts a setting at a path, in groups of its own. */
export function nest(path: readonly string[], setting: Setting, isLoose: boolean): Setting {
  return path.reduceRight((inner: Setting, key) => {
    const group = emptyGroup(setting.source);
    if (key !== "__proto__") group.entries.set(key.toLowerCase(), { key, setting: inner, isLoose });
    return group;
  }, setting);
}

/** Merges a later source into an earlier one. Lists are replaced whole, unless an index is named. */
export function merge(earlier: Setting | undefined, later: Setting): Setting {
  if (later.kind !== "group")
    return earlier?.kind === "group" && later.kind === "value" && later.value === null ? earlier : later;
  const entries = [...later.entries.values()];
  const [only] = entries;
  if (only?.isLoose && /^\d+$/.test(only.key) && earlier?.kind !== "group") {
    const items = earlier?.kind === "list" ? earlier.items : [];
    const index = Number(only.key);
    if (index <= items.length)
      return {
        kind: "list",
        source: later.source,
        items: items.toSpliced(index, 1, merge(items[index], only.setting)),
      };
  }
  const group = earlier?.kind === "group" ? earlier : emptyGroup(later.source);
  for (const entry of entries) {
    const known = entry.isLoose ? findEntry(group, entry.key, true) : group.entries.get(entry.key.toLowerCase());
    if (known) known.setting = merge(known.setting, entry.setting);
    else group.entries.set(entry.key.toLowerCase(), { ...entry, setting: merge(undefined, entry.setting) });
  }
  return group;
}

export function childrenOf(setting: Setting): [string, Setting][] {
  if (setting.kind === "list") return setting.items.map((item, index) => [`${index}`, item]);
  return setting.kind === "group" ? Array.from(setting.entries.values(), (entry) => [entry.key, entry.setting]) : [];
}

/** The deepest setting on a path, and whether it is the one that the path names. */
export function follow(root: Setting, path: readonly string[]): { setting: Setting; isExact: boolean } {
  let setting = root;
  for (const key of path) {
    const next =
      setting.kind === "group"
        ? findEntry(setting, key)?.setting
        : setting.kind === "list"
          ? setting.items[Number(key)]
          : undefined;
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
  for (const [key, child] of childrenOf(setting)) walk(child, [...path, key], visit);
}

export function toData(setting: Setting): unknown {
  if (setting.kind === "value") return setting.value;
  if (setting.kind === "list") return setting.items.map(toData);
  return Object.fromEntries(childrenOf(setting).map(([key, child]) => [key, toData(child)]));
}
