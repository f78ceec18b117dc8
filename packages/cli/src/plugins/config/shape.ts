import type { ValueType } from "../../routing/values/readings.js";
import type { Branch } from "./settings-tree.js";

/** What is known of a schema at one place. */
export interface Shape {
  /** What it takes; `undefined` if only trying can tell. */
  readonly types: ReadonlySet<ValueType> | undefined;
  /** The keys that it asks for. */
  readonly keys: readonly string[];
  /** What any other key is: data, as in a record; ignored; or unknown, because the schema never looks. */
  readonly others: "data" | "ignored" | "unknown";
  child(key: string): Shape;
  /** The only values that it takes, if it lists them. */
  readonly choices?: readonly unknown[] | undefined;
  /** What it gives where nothing is set, if it says so. */
  readonly fallback?: unknown;
  /** The type that it makes of any value, if it coerces. */
  readonly coerced?: string | undefined;
  /** The keys that it asks of this very group, if a union's other keys can be ruled out. */
  keysFor?(group: Branch): readonly string[];
}

export const UNKNOWN: Shape = { types: undefined, keys: [], others: "unknown", child: () => UNKNOWN };

export function shapeAt(shape: Shape, path: readonly string[]): Shape {
  return path.reduce((outer, key) => outer.child(key), shape);
}

/** A key as files may vary it: in letter case. */
export function foldedForm(key: string): string {
  return key.normalize().toLowerCase();
}

/** A key as variables and arguments may vary it: `MAX_IDLE` and `max-idle` also stand for `maxIdle`. */
export function looseForm(key: string): string {
  return foldedForm(key).replace(/[-_]/g, "");
}

/** The first of the keys that has a word's loose form. */
export function findLoosely(keys: readonly string[], word: string): string | undefined {
  const loose = looseForm(word);
  return keys.find((known) => looseForm(known) === loose);
}

/** Whether a path has a start, with their keys compared in a `form`. */
export function startsLike(
  path: readonly string[],
  start: readonly string[],
  form: (key: string) => string = looseForm,
): boolean {
  return start.every((key, depth) => form(key) === form(path[depth] ?? ""));
}

/** A key as a variable would spell it, in lower case. */
export function snakeForm(key: string): string {
  return foldedForm(key.replace(/(?<=[a-z\d])[A-Z]/g, "_$&")).replaceAll("-", "_");
}

/** The keys of a shape that a key of this branch may stand for, the likeliest first. */
export function keysMeant({ keys }: Shape, key: string, { kind, source }: Branch): string[] {
  // A variable has no letter case, so it spells no key exactly.
  if (keys.includes(key) && !(kind === "path" && source.kind === "variable")) return [key];
  const loose = looseForm(key);
  const similar = keys.filter((known) => looseForm(known) === loose);
  if (similar.length === 0) return similar;
  const forms = kind === "path" ? [snakeForm, foldedForm, looseForm] : [foldedForm];
  return [...new Set(forms.flatMap((form) => similar.filter((known) => form(known) === form(key))))];
}
