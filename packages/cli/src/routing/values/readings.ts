// What a text may stand for, where a schema refuses it as text.

import { NUMBER } from "@njia/terminal/text";
import { INTEGER, truthOf } from "./built-in-types.js";
import { parseDate } from "./date.js";

function significantDigits(text: string): string {
  return text
    .replace(/e.*|\D/gis, "")
    .replace(/^0+/, "")
    .replace(/(?<!0)0+$/, "");
}

/** Whether a number can hold a decimal as it is written: printed with as many digits, it gives the same ones. */
export function fitsNumber(decimal: string): boolean {
  const [digits, value] = [significantDigits(decimal), Number(decimal)];
  if (digits === "" || value === 0 || !Number.isFinite(value)) return digits === "";
  const printed = [String(value), digits.length <= 100 ? value.toPrecision(digits.length) : ""];
  return printed.some((text) => significantDigits(text) === digits);
}

export function attempt<Result>(read: () => Result): Result[] {
  try {
    return [read()];
  } catch {
    return [];
  }
}

/** The values that a text could mean, the likeliest first. `wholes` are its readings as a list or an object. */
export function readingsOf(text: string, wholes: readonly unknown[]): unknown[] {
  const truth = truthOf(text);
  return [
    ...(NUMBER.test(text) && fitsNumber(text) ? [Number(text)] : []),
    ...(truth === undefined ? [] : [truth]),
    ...(INTEGER.test(text) ? [BigInt(text)] : []),
    ...wholes,
    ...(/\d{4}/.test(text) && !NUMBER.test(text) ? attempt(() => parseDate(text)) : []),
  ];
}

export type ValueType = "string" | "number" | "boolean" | "null" | "array" | "object" | "date" | "bigint";

export function typeOf(value: unknown): ValueType {
  const special = value === null ? "null" : Array.isArray(value) ? "array" : value instanceof Date && "date";
  // Functions and symbols come only from code, whose values are never read otherwise.
  return special || (typeof value as ValueType);
}
