// Judges a value for one key, by the section's schema, and gives it as it is to be stored.

import { toJson } from "@njia/terminal/text";
import { messageOf, UsageError } from "../../../errors.js";
import { quote } from "../../../explain/usage/suggest.js";
import { configText } from "../../../messages/config.js";
import { parsePath, type Place as WorkingPlace } from "../../../routing/values/path.js";
import { typeOf } from "../../../routing/values/readings.js";
import { maskText, maskValue, withoutValue } from "../../../routing/values/secrets.js";
import { pathOf, type SchemaIssue } from "../../../routing/values/standard-schema.js";
import { isAboutType } from "../fit-values.js";
import { keyText } from "../keys.js";
import { listed } from "../problem.js";
import { asBranch, otherReadings } from "../readings.js";
import { isSecretKey } from "../secret-keys.js";
import type { NamedSection } from "../section.js";
import { describeIssues } from "../section-problems.js";
import { branch, dataAt, follow, type Setting, startsWith, toData, walk } from "../settings-tree.js";
import { type Shape, shapeAt } from "../shape.js";
import { runAsync, tryAsync, type Verdict, validateSection } from "../validate-section.js";
import { isRefused, layerings, type Place, placeOf, unknownKey } from "./find-key.js";

/** A value on its way into a config. */
export interface Proposal {
  /** The key as it was typed. */
  readonly text: string;
  readonly section: NamedSection;
  readonly words: readonly string[];
  readonly setting: Setting;
  readonly layers: readonly Setting[];
  readonly place: WorkingPlace;
}

export interface NewValue extends Pick<Place, "steps"> {
  readonly data: unknown;
  readonly isSecret: boolean;
  readonly warnings: readonly string[];
}

function refusal(problems: readonly string[]): UsageError {
  return new UsageError([configText("refused"), ...listed(problems)].join("\n  "), { code: "invalid_value" });
}

/** What the user gave, as JSON's kinds of data. A path stays as it was typed, and a date or a long integer is text. */
function stored(setting: Setting, shape: Shape): unknown {
  if (setting.kind !== "value") {
    const entries = Array.from(setting.entries, ([key, child]) => [key, stored(child, shape.child(key))] as const);
    return setting.kind === "list" ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
  const { value, text } = setting;
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== "string" && !(value instanceof Date)) return JSON.parse(toJson(value));
  const isCoerced = shape.coerced === "number" || shape.coerced === "boolean";
  return (
    (isCoerced ? otherReadings(setting).find((reading) => typeof reading === shape.coerced) : undefined) ??
    text ??
    value
  );
}

/** Refuses what the schema would drop or replace without a word: an unknown key inside the value, or a wrong type. */
function checkShape(setting: Setting, shape: Shape, path: readonly string[]): void {
  const type = setting.kind === "value" ? typeOf(setting.value) : setting.kind === "list" ? "array" : "object";
  const isListed = setting.kind !== "value" || (shape.choices?.includes(setting.value) ?? true);
  if (shape.types && !(shape.types.has(type) && isListed))
    throw refusal([
      `${keyText(path)}: ${configText("expected", { what: (shape.choices ?? [...shape.types]).map(String).join(", ") })}`,
    ]);
  for (const [key, child] of setting.kind === "value" ? [] : setting.entries) {
    if (isRefused(shape, setting, key)) throw unknownKey(keyText([...path, key]), key, shape.keys);
    checkShape(child, shape.child(key), [...path, key]);
  }
}

/** The issues that are this value's fault. A key that is only missing from an object can be set next. */
function ownIssues({ issues = [] }: Verdict, { setting }: Place, path: readonly string[]): SchemaIssue[] {
  return issues.filter((issue) => {
    const below = pathOf(issue).slice(path.length);
    if (!startsWith(pathOf(issue), path)) return false;
    const found = follow(setting, below);
    const isInList = below.some((_key, depth) => follow(setting, below.slice(0, depth)).setting.kind === "list");
    return found.isExact || found.setting.kind === "value" || isInList;
  });
}

/** The issues of the objects around the key, as from a union or a refinement, if a valid value was changed to bring them. */
async function outerIssues(
  proposal: Proposal,
  verdict: Verdict,
  place: Place,
  path: readonly string[],
): Promise<SchemaIssue[]> {
  const { text, section, layers } = proposal;
  const outer = (verdict.issues ?? []).filter(
    (issue) => pathOf(issue).length < path.length && startsWith(path, pathOf(issue)),
  );
  const isScalar = (issue: SchemaIssue): boolean => {
    const shape = verdict.shape && shapeAt(verdict.shape, pathOf(issue));
    return (
      isAboutType(issue) &&
      shape?.others === "unknown" &&
      !shape.types &&
      place.steps[pathOf(issue).length]?.listSize === undefined
    );
  };
  if (outer.some(isScalar)) throw unknownKey(text, "", []);
  if (outer.length === 0) return [];
  const before = await tryAsync(section, validateSection(section, layers, proposal.place));
  // A list is filled or mended item by item. One that was right must stay so, whatever is wrong beside it.
  const list = place.steps.at(-1)?.listSize === undefined ? undefined : path.slice(0, -1);
  const isInList = (issue: SchemaIssue): boolean => list !== undefined && startsWith(pathOf(issue), list);
  const wasRight = list && before?.settings && follow(before.settings, list).isExact && !before.issues?.some(isInList);
  if (wasRight && outer.some(isInList)) return outer.filter(isInList);
  // A choice may pick another member of a union, whose keys come next.
  if (place.shape.choices) return [];
  return before?.problems.length === 0 && dataAt(before.value, path) !== undefined ? outer : [];
}

function holdsSecret(section: NamedSection, setting: Setting, start: readonly string[]): boolean {
  let isFound = false;
  walk(setting, start, (inner, path) => {
    const { value, text = "" } = inner.kind === "value" ? inner : { value: undefined };
    isFound ||=
      value !== undefined && (isSecretKey(section, path, typeof value === "number") || maskValue(text) !== text);
  });
  return isFound;
}

/** Tells of each relative path that will name another file than it does in the working folder. */
function movedPaths({ section, place }: Proposal, setting: Setting, start: readonly string[]): string[] {
  const warnings: string[] = [];
  walk(setting, start, (inner, path) => {
    const isPath = section.paths?.some((key) => startsWith(path, key.split(":")));
    if (!isPath || inner.kind !== "value" || inner.isSecret || !inner.text || typeof inner.value !== "string") return;
    if (inner.value !== parsePath(inner.text, place))
      warnings.push(configText("pathFromFile", { text: quote(inner.text), path: inner.value }));
  });
  return warnings;
}

async function judged(proposal: Proposal, verdict: Verdict, place: Place): Promise<NewValue> {
  const { section } = proposal;
  if (place.refusal) throw place.refusal;
  const path = place.steps.map(({ key }) => key);
  const own = ownIssues(verdict, place, path);
  const issues = own.length > 0 ? own : await outerIssues(proposal, verdict, place, path);
  if (issues.length > 0) throw refusal(describeIssues(issues, verdict.settings, section.path, false));
  checkShape(place.setting, place.shape, [...section.path, ...path]);
  return {
    steps: place.steps,
    data: stored(place.setting, place.shape),
    isSecret: holdsSecret(section, place.setting, path),
    warnings: movedPaths(proposal, place.setting, path),
  };
}

async function judgeAsIs(proposal: Proposal): Promise<NewValue> {
  const { text, section, words, setting, layers } = proposal;
  let problems: readonly string[] = [];
  for (const tried of layerings(layers, [...section.path, ...words], setting)) {
    const verdict = await runAsync(section, validateSection(section, tried, proposal.place)).catch((error: unknown) => {
      const reason = withoutValue(maskText(messageOf(error)), toJson(toData(setting)).replace(/^"|"$/g, ""));
      return { problems: [`${text}: ${reason ?? configText("invalidValue")}`] };
    });
    const place = placeOf(text, verdict, setting.source, words);
    if (place) return judged(proposal, verdict, place);
    // The first try knows most, but may also complain of other keys.
    const isOwn = (problem: string): boolean => problem.includes(setting.source.label);
    problems = problems.some(isOwn) ? problems.filter(isOwn) : verdict.problems;
  }
  throw refusal(problems);
}

/** Where the schema wants a list, no text is no items, and not one that is empty. */
function judgeEmpty(proposal: Proposal): Promise<NewValue> {
  const asList = (): Promise<NewValue> => judgeAsIs({ ...proposal, setting: branch("list", proposal.setting.source) });
  return judgeAsIs(proposal).then(
    (asIs) => (Array.isArray(asIs.data) ? asList() : asIs),
    (refused: unknown) => asList().catch(() => Promise.reject(refused)),
  );
}

/** Throws a usage error for a wrong value or an unknown key. What is wrong with other keys does not count. */
export async function judgeValue(proposal: Proposal): Promise<NewValue> {
  const { setting } = proposal;
  if (setting.kind === "value" && setting.text === "") return judgeEmpty(proposal);
  if (setting.kind !== "value" || !/^\s*[[{]/.test(setting.text ?? "")) return judgeAsIs(proposal);
  const json = asBranch(setting);
  // Broken JSON may hold a secret, under a key that cannot be told.
  if (!json) return judgeAsIs({ ...proposal, setting: { ...setting, isSecret: true } });
  // Unless the schema wants the text, it gets the keys inside, so that those are matched and checked too.
  const asText = await judgeAsIs(proposal).catch(() => undefined);
  return typeof asText?.data === "string" ? asText : judgeAsIs({ ...proposal, setting: json });
}
