// The kinds of thing that a handler may return.

import type { ITerminal } from "@njia/terminal";
import { isRenderable } from "@njia/terminal/internal";

function has(value: unknown, method: PropertyKey): boolean {
  return typeof value === "object" && value !== null && typeof Reflect.get(value, method) === "function";
}

/** Whether a result is only what a chained write returned. */
export function isTerminal(value: unknown): value is ITerminal {
  return has(value, "writeErrorLine");
}

export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return has(value, Symbol.asyncIterator);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return has(value, Symbol.iterator);
}

/** Whether a value has nothing to show but the items that it yields, as `map.values()` or a generator. */
export function isIterator(value: unknown): value is Iterable<unknown> {
  if (!isIterable(value) || has(value, "toJSON") || isRenderable(value) || ArrayBuffer.isView(value)) return false;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return false;
  if (has(value, "next")) return Object.is(value[Symbol.iterator](), value);
  return Object.values(value).every((member) => typeof member === "function");
}
