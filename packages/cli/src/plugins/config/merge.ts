import { configText } from "../../messages/config.js";
import { typeOf } from "../../routing/values/readings.js";
import { MAX_VALUES } from "./problem.js";
import { asBranch, isTyped, otherReadings } from "./readings.js";
import { type Branch, branch, type Setting, type Value } from "./settings-tree.js";
import { foldedForm, keysMeant, looseForm, type Shape } from "./shape.js";

/** A key that could have stood for another key of a union, too. */
export interface Guess {
  readonly group: Branch;
  readonly path: readonly string[];
  readonly keys: readonly string[];
  readonly shape: Shape;
}

function isIndex(key: string): boolean {
  return /^\d{1,6}$/.test(key) && Number(key) < MAX_VALUES;
}

/** Merges the sources of one section, with each key spelled and each value typed as far as the shape tells. */
export class Merger {
  readonly problems: string[] = [];
  readonly guesses: Guess[] = [];
  /** For each merged group, its keys by their loose form. */
  readonly #spellings: Map<Branch, Map<string, string[]>> = new Map();

  /** `layers` go from the weakest to the strongest, and are left unchanged. */
  merge(layers: readonly Setting[], shape: Shape, path: readonly string[]): Setting | undefined {
    const merged = layers.reduce<Setting | undefined>(
      (earlier, later) => this.#merge(earlier, later, shape, path),
      undefined,
    );
    return merged && this.#closeLists(merged, shape, path);
  }

  #merge(earlier: Setting | undefined, later: Setting, shape: Shape, path: readonly string[]): Setting {
    if (later.kind === "value") return this.#mergeValue(earlier, later, shape, path);
    const [first = ""] = later.entries.keys();
    const isItem = later.kind === "path" && isIndex(first) && (shape.types?.has("array") ?? earlier?.kind !== "group");
    const kind = later.kind === "list" || isItem ? "list" : "group";
    // Lists are replaced whole, unless an index is named.
    const base = later.kind === "list" ? undefined : this.#spread(earlier, kind, shape, path);
    const merged = base?.kind === kind ? base : branch(kind, later.source);
    const written: Map<string, string> = new Map();
    for (const [key, setting] of later.entries) {
      const name = kind === "list" ? String(Number(key)) : this.#nameOf(key, later, merged, shape, path, written);
      const twin = written.get(name);
      if (twin !== undefined) this.problems.push(twinProblem(later, path, twin, key));
      written.set(name, key);
      merged.entries.set(name, this.#merge(merged.entries.get(name), setting, shape.child(name), [...path, name]));
    }
    return merged;
  }

  #mergeValue(earlier: Setting | undefined, later: Value, shape: Shape, path: readonly string[]): Setting {
    // In YAML, a group whose keys are all commented out is null.
    if (later.value === null && earlier?.kind === "group") return earlier;
    const { types } = shape;
    const readings = !types || types.has(typeOf(later.value)) ? [] : otherReadings(later);
    const fitting = readings.filter((reading) => types?.has(typeOf(reading)));
    const [value = later.value] = fitting;
    const spread =
      isTyped(later) && (earlier?.kind === "group" || /array|object/.test(typeOf(value))) && asBranch(later);
    const isMerged = spread && (fitting.length > 0 || spread.kind === "group");
    return isMerged ? this.#merge(earlier, spread, shape, path) : { ...later, value };
  }

  /** Text that stands for a list or a group becomes one, when a later source sets a part of it. */
  #spread(
    earlier: Setting | undefined,
    kind: Branch["kind"],
    shape: Shape,
    path: readonly string[],
  ): Setting | undefined {
    const spread = earlier?.kind === "value" && isTyped(earlier) ? asBranch(earlier) : undefined;
    return spread?.kind === kind ? this.#merge(undefined, spread, shape, path) : earlier;
  }

  /** `written` has the names that other keys of `from` have taken. */
  #nameOf(
    key: string,
    from: Branch,
    into: Branch,
    shape: Shape,
    path: readonly string[],
    written: ReadonlyMap<string, string>,
  ): string {
    const meant = keysMeant(shape, key, from);
    const known = meant.find((name) => into.entries.has(name)) ?? meant[0];
    if (known !== undefined && meant.length > 1)
      this.guesses.push({ group: into, path, shape, keys: [...new Set([known, ...meant])] });
    if (known !== undefined) return known;

    const spellings = this.#spellings.get(into) ?? new Map<string, string[]>();
    this.#spellings.set(into, spellings);
    const similar = spellings.get(looseForm(key)) ?? [];
    const form = formFor(from, shape);
    // Within one source, keys that the schema does not name are data, as `http_proxy` beside `HTTP_PROXY`.
    const isMeant = (other: string): boolean =>
      form(other) === form(key) && !from.entries.has(other) && !written.has(other);
    const name = into.entries.has(key) ? key : (similar.find(isMeant) ?? key);
    if (!into.entries.has(name)) spellings.set(looseForm(key), [...similar.slice(0, 8), name]);
    return name;
  }

  /** Puts the items of lists in order, as they may have been given in any. */
  #closeLists(setting: Setting, shape: Shape, path: readonly string[]): Setting {
    if (setting.kind === "value") return setting;
    const { entries, source } = setting;
    const inOrder = setting.kind === "list" ? [...entries].sort(([a], [b]) => Number(a) - Number(b)) : [...entries];
    entries.clear();
    for (const [key, child] of inOrder) entries.set(key, this.#closeLists(child, shape.child(key), [...path, key]));
    const gap = setting.kind === "list" ? inOrder.findIndex(([key], index) => Number(key) !== index) : -1;
    if (gap < 0) return setting;
    // Where the schema is unknown, numbers with gaps between them are the keys of a record.
    if (!shape.types || shape.types.has("object")) return branch("group", source, entries);
    const [key, item] = inOrder[gap] ?? [];
    this.problems.push(
      configText("gapInList", { key: path.join("."), missing: gap, present: key, source: item?.source.label }),
    );
    return setting;
  }
}

/** How far a key that the schema does not name may differ from an earlier one, and still mean it. */
function formFor({ kind, source }: Branch, { others }: Shape): (key: string) => string {
  if (others !== "data") return kind === "path" ? looseForm : foldedForm;
  // A record's keys are data, but a variable can spell neither a letter's case nor a hyphen.
  return kind === "path" && source.kind === "variable" ? (key) => foldedForm(key).replaceAll("-", "_") : String;
}

export function twinProblem({ source }: Setting, path: readonly string[], ...keys: string[]): string {
  const [first, second] = keys.map((key) => [...path, key].join("."));
  return configText("twinKeys", { source: source.label, first, second });
}
