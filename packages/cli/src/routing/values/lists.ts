import { valuesText } from "../../messages/values.js";
import type { StatedValue } from "../pattern/option-settings.js";
import type { Parameter } from "../pattern/pattern.js";
import { refuse } from "./refuse.js";

/** The items that one word holds: itself or, for a type that ends in `[]`, its parts between commas. */
export function itemsOf({ commaSeparated }: Parameter, word: string): string[] {
  if (!commaSeparated) return [word];
  return word === "" ? [] : word.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ","));
}

/** The words that would be typed for a value. The items of a list stay whole. */
export function wordsFor(parameter: Parameter | undefined, value: StatedValue): string[] {
  if (typeof value !== "object") return [String(value)];
  return value.map((item) => (parameter?.commaSeparated ? String(item).replaceAll(",", "\\,") : String(item)));
}

export function parsePair(text: string): [key: string, value: string] {
  const equals = text.indexOf("=");
  return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : refuse(valuesText("pair"));
}
