import { NUMBER } from "@njia/terminal/text";
import { attempt, fitsNumber, readingsOf } from "../../routing/values/readings.js";
import { parseJson } from "./formats/json.js";
import { branch, type Setting, textValue, toData, toSettings, type Value } from "./settings-tree.js";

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
  const readings = [text, ...readingsOf(text, isTyped(setting) ? wholeReadings(setting) : [])];
  return readings.filter((reading) => reading !== value && !(reading instanceof Date && value instanceof Date));
}
