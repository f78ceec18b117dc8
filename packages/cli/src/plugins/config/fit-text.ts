import { INTEGER, NUMBER, truthOf } from "../../routing/values/built-in-types.js";
import type { SchemaIssue, SchemaResult } from "../../routing/values/standard-schema.js";
import { follow, type Setting, type Value, walk } from "./settings-tree.js";

/** Steps that run a schema: each yields an input and gets its result. One body so serves sync and async schemas. */
export type Validating<Result> = Generator<unknown, Result, SchemaResult<unknown>>;

export function pathOf({ path = [] }: SchemaIssue): string[] {
  return path.map((step) => String(typeof step === "object" ? step.key : step));
}

function jsonReadings(text: string): unknown[] {
  try {
    return /^\s*(?:[[{]|null$)/.test(text)
      ? [JSON.parse(text, (key, value) => (key === "__proto__" ? undefined : value))]
      : [];
  } catch {
    return [];
  }
}

/** What a text could stand for, the likeliest first. */
function readingsOf(text: string): unknown[] {
  const truth = truthOf(text);
  const parts = text.split(",").map((part) => part.trim());
  const isExact = !INTEGER.test(text) || Number.isSafeInteger(Number(text));
  return [
    text,
    ...(NUMBER.test(text) && isExact ? [Number(text)] : []),
    ...(truth === undefined ? [] : [truth]),
    ...(INTEGER.test(text) ? [BigInt(text)] : []),
    ...jsonReadings(text),
    ...(/^\s*[[{]/.test(text) ? [] : [parts]),
    ...(parts.every((part) => NUMBER.test(part)) ? [parts.map(Number)] : []),
  ];
}

/** Whether an issue is about the type alone, in the words of Zod, Valibot or ArkType. */
function isAboutType(issue: SchemaIssue): boolean {
  const { code, kind }: { code?: unknown; kind?: unknown } = Object(issue);
  return code === "invalid_type" || code === "domain" || kind === "schema";
}

/** Gives each text from a variable or an argument the first reading that the schema takes. */
export function* fitText(section: Setting, view: () => unknown): Validating<void> {
  const untried: Map<Value, unknown[]> = new Map();
  walk(section, [], (setting) => {
    if (setting.kind === "value" && setting.text !== undefined) untried.set(setting, readingsOf(setting.text).slice(1));
  });
  /** When no reading fits, the first of the right type gives the most useful message. */
  const nearest: Map<Value, unknown> = new Map();

  let issues: readonly SchemaIssue[] = [];
  for (let hasChanged = true; hasChanged; ) {
    issues = (yield view()).issues ?? [];
    const refused: Map<Value, SchemaIssue> = new Map();
    for (const issue of issues) {
      const { setting } = follow(section, pathOf(issue));
      if (setting.kind === "value" && untried.has(setting) && !refused.has(setting)) refused.set(setting, issue);
    }
    for (const [setting, issue] of refused) {
      if (!isAboutType(issue) && !nearest.has(setting)) nearest.set(setting, setting.value);
      const readings = untried.get(setting) ?? [];
      if (readings.length === 0) untried.delete(setting);
      setting.value = readings.length > 0 ? readings.shift() : (nearest.get(setting) ?? setting.text);
    }
    hasChanged = refused.size > 0;
  }
  if (issues.length > 0) yield* fitInUnions(untried, view);
}

/** A union blames the whole group rather than the text in it, so the texts are tried together, then alone. */
function* fitInUnions(untried: ReadonlyMap<Value, readonly unknown[]>, view: () => unknown): Validating<void> {
  const open = [...untried].filter(([setting]) => setting.value === setting.text);
  const typed = open.filter(([, [next]]) => typeof next === "number" || typeof next === "boolean");
  for (const attempt of typed.length > 1 ? [typed, ...typed.map((one) => [one])] : typed.map((one) => [one])) {
    for (const [setting, [next]] of attempt) setting.value = next;
    if (!(yield view()).issues) return;
    for (const [setting] of attempt) setting.value = setting.text;
  }
}
