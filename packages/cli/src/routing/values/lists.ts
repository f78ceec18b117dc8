import { valuesText } from "../../messages/values.js";
import type { StatedValue } from "../pattern/option-settings.js";
import { isList, type Option, type Parameter } from "../pattern/pattern.js";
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

/** The words of a list without items. It is known by its identity: any other empty array is an option without its value. */
export const NO_ITEMS: readonly string[] = [];

/** The same for a whole value, in which a list without items replaces a default. */
export function wordsOfValue(option: Option, value: StatedValue): readonly string[] {
  const words = wordsFor(option.value, value);
  // That is how a single list with commas is typed when it is empty.
  return words.length > 0 ? words : option.value?.commaSeparated && !isList(option) ? [""] : NO_ITEMS;
}

export function parsePair(text: string): [key: string, value: string] {
  const equals = text.indexOf("=");
  return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : refuse(valuesText("pair"));
}
