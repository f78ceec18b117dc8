import { pathOf, type SchemaIssue, type SchemaResult } from "../../routing/values/standard-schema.js";
import { followLoosely } from "./key-probe.js";
import type { Guess } from "./merge.js";
import { isTyped, otherReadings } from "./readings.js";
import { dataAt, type Setting, toData, type Value, walk } from "./settings-tree.js";
import { type Shape, UNKNOWN } from "./shape.js";

export type Result = SchemaResult<unknown>;

/** Steps that run a schema: each yields an input and gets its result. One body so serves sync and async schemas. */
export type Validating<Outcome> = Generator<unknown, Outcome, Result>;

/** How many values are tried one by one, each at the cost of a few runs of the schema. */
const MOST_TRIED = 50;

/** Whether an issue is about the type alone, in the words of Zod, Valibot or ArkType. */
export function isAboutType(issue: SchemaIssue): boolean {
  const { code, kind }: { code?: unknown; kind?: unknown } = Object(issue);
  return code === "invalid_type" || code === "domain" || kind === "schema";
}

/** Runs the schema on a guess. What it throws then says only that the guess was wrong. */
function* tryOut(input: unknown): Validating<Result> {
  try {
    return yield input;
  } catch {
    return { issues: [] };
  }
}

/** Gives each value that the schema refuses the first other reading that it takes. */
export function* fitValues(section: Setting, view: () => unknown): Validating<Result> {
  const trials: Map<Value, { first: unknown; untried: unknown[]; nearest?: unknown; isOver?: boolean }> = new Map();
  for (;;) {
    const result = yield view();
    const refused: Map<Value, SchemaIssue> = new Map();
    for (const issue of result.issues ?? []) {
      const setting = followLoosely(section, pathOf(issue));
      if (setting.kind === "value" && !trials.get(setting)?.isOver && !refused.has(setting))
        refused.set(setting, issue);
    }
    if (refused.size === 0) return result.issues ? ((yield* fitInUnions(section, trials, view)) ?? result) : result;
    for (const [setting, issue] of refused) {
      const trial = trials.get(setting) ?? { first: setting.value, untried: otherReadings(setting) };
      trials.set(setting, trial);
      // When no reading fits, the first of the right type gives the most useful message.
      if (!isAboutType(issue)) trial.nearest ??= setting.value;
      trial.isOver = trial.untried.length === 0;
      setting.value = trial.isOver ? (trial.nearest ?? trial.first) : trial.untried.shift();
    }
  }
}

/** A union blames the whole group rather than the text in it, so the texts are tried together, then alone. */
function* fitInUnions(
  section: Setting,
  tried: ReadonlyMap<Value, unknown>,
  view: () => unknown,
): Validating<Result | undefined> {
  const open: [setting: Value, first: unknown, next: unknown][] = [];
  walk(section, [], (setting) => {
    if (setting.kind !== "value" || tried.has(setting) || !isTyped(setting) || open.length >= MOST_TRIED) return;
    const [next] = otherReadings(setting);
    if (Object(next) !== next && next !== undefined) open.push([setting, setting.value, next]);
  });
  for (const attempt of [...(open.length > 1 ? [open] : []), ...open.map((one) => [one])]) {
    for (const [setting, , next] of attempt) setting.value = next;
    const result = yield* tryOut(view());
    if (!result.issues) return result;
    for (const [setting, first] of attempt) setting.value = first;
  }
  return undefined;
}

/** Where a key could stand for several of a union's, takes the one that comes out of the schema. */
export function* fitKeys(
  section: Setting,
  guesses: readonly Guess[],
  depth: number,
  result: Result,
): Validating<Result> {
  let best = result;
  for (const { group, path, keys, shape } of guesses.slice(0, MOST_TRIED)) {
    const [first = "", ...others] = keys;
    const setting = group.entries.get(first);
    // Some schemas let every key through, so coming out alone proves nothing.
    const asked = shape.keysFor?.(group) ?? keys;
    const comesOut = (tried: Result, key: string): boolean =>
      asked.includes(key) && !tried.issues && dataAt(tried.value, [...path.slice(depth), key]) !== undefined;
    if (!setting || comesOut(best, first)) continue;
    group.entries.delete(first);
    let kept = first;
    for (const key of others.filter((other) => !group.entries.has(other))) {
      group.entries.set(key, setting);
      const tried = yield* fitValues(section, () => toData(section));
      group.entries.delete(key);
      if (!comesOut(tried, key)) continue;
      [best, kept] = [tried, key];
      break;
    }
    group.entries.set(kept, setting);
  }
  return best;
}

/** Whether the schema reads the value at a path, without saying its type. */
function mayFallBack(shape: Shape, [key, ...rest]: readonly string[]): boolean {
  if (key === undefined) return !shape.types;
  const isIgnored = shape.others === "ignored" && !shape.keys.includes(key) && shape.child(key) === UNKNOWN;
  return !isIgnored && mayFallBack(shape.child(key), rest);
}

/**
 * A fallback takes any value of the wrong type without a word. It shows by giving the same result for nonsense,
 * and then another reading may get through. Where the shape has the type, that reading was the first one.
 */
export function* fitFallbacks(section: Setting, shape: Shape, result: Result): Validating<Result> {
  if (result.issues) return result;
  const suspects: Value[] = [];
  walk(section, [], (setting, path) => {
    if (setting.kind !== "value" || setting.text === undefined || dataAt(result.value, path) === setting.value) return;
    if (mayFallBack(shape, path)) suspects.push(setting);
  });

  let best = result;
  const isSame = (other: Result): boolean =>
    !other.issues && process.getBuiltinModule("node:util").isDeepStrictEqual(other.value, best.value);
  for (const setting of suspects.sort((a, b) => Number(isTyped(b)) - Number(isTyped(a))).slice(0, MOST_TRIED)) {
    let kept = setting.value;
    const readings = otherReadings(setting);
    setting.value = Symbol("nonsense");
    const isSwallowed = readings.length > 0 && isSame(yield* tryOut(toData(section)));
    for (const reading of isSwallowed ? readings : []) {
      setting.value = reading;
      const tried = yield* tryOut(toData(section));
      if (tried.issues || isSame(tried)) continue;
      [best, kept] = [tried, reading];
      break;
    }
    setting.value = kept;
  }
  return best;
}
