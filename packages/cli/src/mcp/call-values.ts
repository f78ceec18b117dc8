import { inputsOf } from "../docs/input-schema.js";
import { UsageError } from "../errors.js";
import type { ValueKind } from "../pattern/pattern.js";
import { unknownKey } from "../run/call-route.js";
import type { CallValues } from "../run/context.js";
import type { Route } from "../table/route.js";
import { quote } from "../usage/suggest.js";

function refuse(key: string, expected: string, value: unknown): never {
  const actual = value === null ? "null" : Array.isArray(value) ? "an array" : `a JSON ${typeof value}`;
  throw new UsageError(`invalid value for ${quote(key)}: expected ${expected}, not ${actual}`, {
    code: "invalid_value",
  });
}

/** A JSON value as the word that would be typed for it. */
function toWord(key: string, kind: ValueKind, value: unknown): string {
  if (kind === "json") return JSON.stringify(value);
  // A larger JSON number has lost digits already.
  if (kind === "bigint" && Number.isSafeInteger(value)) return String(value);
  const expected = kind === "number" || kind === "int" ? "number" : kind === "bool" ? "boolean" : "string";
  return typeof value === expected ? String(value) : refuse(key, `a ${expected}`, value);
}

/** Checks a tool's arguments against the shape of its `inputSchema`. The route's own conversion does the rest. */
export function toCallValues(route: Route, args: Readonly<Record<string, unknown>>): CallValues {
  const inputs = new Map(inputsOf(route).map((input) => [input.key, input]));
  const entries = Object.entries(args).map(([key, value]): [string, string | string[]] => {
    const input = inputs.get(key);
    if (!input) throw unknownKey(key, inputs.keys());
    const kind = input.value?.kind ?? "bool";
    if (!input.isList) return [key, toWord(key, kind, value)];
    return [key, Array.isArray(value) ? value.map((item) => toWord(key, kind, item)) : refuse(key, "an array", value)];
  });
  return Object.fromEntries(entries);
}
