// The settings `min` and `max`.

import { valuesText } from "../../messages/values.js";
import type { Parameter } from "../pattern/pattern.js";
import { DECIMAL } from "./built-in-types.js";
import { DURATION, parseDuration } from "./duration.js";
import { refuse } from "./refuse.js";

type Amount = number | bigint | string;

const INTEGER_KINDS = /^(?:int|bigint|s?byte|u?short|uint|ulong)$/;

export function hasRange({ min, max }: Parameter): boolean {
  return min !== undefined || max !== undefined;
}

/** An amount in digits, without an exponent. A duration counts in milliseconds. */
function digitsOf({ kind }: Parameter, amount: Amount): string {
  const plain =
    typeof amount === "string" && kind === "duration" && DURATION.test(amount) ? parseDuration(amount) : amount;
  return typeof plain === "number"
    ? plain.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 })
    : String(plain);
}

/** Compares exactly, as a decimal or a bigint may have more digits than a number holds. */
export function isBelow(value: Parameter, one: Amount, other: Amount): boolean {
  if (typeof one !== "string" && typeof other !== "string") return one < other;
  const [a = [], b = []] = [one, other].map((amount) => digitsOf(value, amount).split("."));
  const scaled = ([whole, part = ""]: string[]): bigint =>
    BigInt(`${whole}${part.padEnd(`${a[1]}${b[1]}`.length, "0")}`);
  return scaled(a) < scaled(b);
}

/** A bound as a user would type it. */
export function boundText({ kind }: Parameter, bound: Amount | undefined): string | undefined {
  return kind === "duration" && typeof bound === "number" && bound !== 0 ? `${bound}ms` : bound?.toString();
}

/** What is wrong with the range that an author has stated. */
export function rangeMistake(value: Parameter): string | undefined {
  const { kind, min, max } = value;
  if (!INTEGER_KINDS.test(kind) && !/^(?:number|decimal|duration)$/.test(kind))
    return `has the type ${value.type}, and only a number or a duration can have a min or a max`;
  const wrong = [min, max].find((bound) => bound !== undefined && !DECIMAL.test(digitsOf(value, bound)));
  if (wrong !== undefined) return `has the bound '${wrong}', which is no ${kind === "duration" ? kind : "number"}`;
  return min !== undefined && max !== undefined && isBelow(value, max, min) ? "has a min above its max" : undefined;
}

/** Gives a converted item back, or throws the range that it is not in. */
export function inRange(value: Parameter, item: unknown): unknown {
  const { kind, min, max } = value;
  // Each type that can have a range gives an amount.
  const amount = item as Amount;
  if (!(min !== undefined && isBelow(value, amount, min)) && !(max !== undefined && isBelow(value, max, amount)))
    return item;
  const expected = valuesText(kind === "duration" ? "aDuration" : INTEGER_KINDS.test(kind) ? "integer" : "number");
  const bounds = { expected, least: boundText(value, min), most: boundText(value, max) };
  if (min === undefined || max === undefined)
    return refuse(valuesText(min === undefined ? "atMost" : "atLeast", bounds));
  return refuse(INTEGER_KINDS.test(kind) ? valuesText("integerRange", bounds) : valuesText("between", bounds));
}
