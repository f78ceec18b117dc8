import { INTEGER, NUMBER, truthOf } from "../../routing/values/built-in-types.js";
import { parseDate } from "../../routing/values/date.js";
import { parseJson } from "./formats/json.js";
import { fitsNumber } from "./formats/written.js";
import { branch, type Setting, textValue, toData, toSettings, type Value } from "./settings-tree.js";
import type { ValueType } from "./shape.js";

function attempt<Result>(read: () => Result): Result[] {
  try {
    return [read()];
  } catch {
    return [];
  }
}

export function isTyped({ source }: Setting): boolean {
  return source.kind === "variable" || source.kind === "argument";
}

/** Whether a value is written as a number that a number cannot hold. */
export function isTooExact({ text = "", value }: Value): boolean {
  return typeof value === "bigint" ? !fitsNumber(String(value)) : NUMBER.test(text) && !fitsNumber(text);
}

/** The group or list that the text of a variable or an argument may stand for: JSON, or items between commas. */
export function asBranch({ text = "", source }: Value): Setting | undefined {
  if (/^\s*[[{]/.test(text)) return attempt(() => toSettings(parseJson(text), source))[0];
  return branch(
    "list",
    source,
    text.split(",").map((part, index) => [`${index}`, textValue(part.trim(), source)]),
  );
}

function wholeReadings(setting: Value): unknown[] {
  const parsed = asBranch(setting);
  const data = parsed && toData(parsed);
  const isNumbers = Array.isArray(data) && data.every((part) => NUMBER.test(part) && fitsNumber(String(part)));
  return [
    ...(setting.text === "null" ? [null] : []),
    ...(parsed ? [data] : []),
    ...(isNumbers ? [data.map(Number)] : []),
  ];
}

/** What else a value could stand for, the likeliest first. */
export function otherReadings(setting: Value): unknown[] {
  const { text, value } = setting;
  if (text === undefined) return [];
  const truth = truthOf(text);
  return [
    text,
    ...(NUMBER.test(text) && fitsNumber(text) ? [Number(text)] : []),
    ...(truth === undefined ? [] : [truth]),
    ...(INTEGER.test(text) ? [BigInt(text)] : []),
    ...(isTyped(setting) ? wholeReadings(setting) : []),
    ...(/\d{4}/.test(text) && !NUMBER.test(text) && !(value instanceof Date) ? attempt(() => parseDate(text)) : []),
  ].filter((reading) => reading !== value);
}

export function typeOf(value: unknown): ValueType {
  const special = value === null ? "null" : Array.isArray(value) ? "array" : value instanceof Date && "date";
  // Functions and symbols come only from code, whose values are never read otherwise.
  return special || (typeof value as ValueType);
}
