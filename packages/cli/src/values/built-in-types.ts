import { messageOf } from "../errors.js";
import type { ValueKind } from "../pattern/pattern.js";
import { parseDate } from "./date.js";
import { parseDuration } from "./duration.js";
import { type Place, parseExisting, parsePath } from "./path.js";
import { refuse } from "./refuse.js";

export type BuiltInKind = Exclude<ValueKind, "choice" | "custom">;

export const NUMBER: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
export const DECIMAL: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
export const INTEGER: RegExp = /^[+-]?\d+$/;
export const UUID: RegExp = /^[\da-fA-F]{8}-(?:[\da-fA-F]{4}-){3}[\da-fA-F]{12}$/;

function parseNumber(text: string): number {
  if (!NUMBER.test(text))
    refuse(/^[+-]?\d+,\d+$/.test(text) ? "expected a number, with '.' as its decimal point" : "expected a number");
  return Number.isFinite(Number(text)) ? Number(text) : refuse("the number is too large");
}

function parseInteger(text: string): number {
  if (!INTEGER.test(text)) refuse("expected an integer");
  // Adding 0 turns -0 into 0.
  return Number.isSafeInteger(Number(text))
    ? Number(text) + 0
    : refuse("too large for an int; it needs the type bigint");
}

/** The truth that a word stands for, or `undefined`. */
export function truthOf(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1|enabled)$/i.test(text)) return true;
  return /^(?:false|no|off|0|disabled)$/i.test(text) ? false : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(`expected JSON (${messageOf(error)})`);
  }
}

function parseUrl(text: string): URL {
  // `localhost:8080` is a URL by the standard, with the scheme "localhost", but never what was meant.
  const isAbsolute = URL.canParse(text) && !/^(?:localhost|[^:/.]*\.[^:/]*):\d+(?:\/|$)/i.test(text);
  return isAbsolute ? new URL(text) : refuse("expected an absolute URL, such as https://example.com");
}

export const CONVERTERS: Readonly<Record<BuiltInKind, (text: string, place: Place) => unknown>> = {
  string: (text) => text,
  number: parseNumber,
  int: parseInteger,
  bigint: (text) => (INTEGER.test(text) ? BigInt(text) : refuse("expected an integer")),
  decimal: (text) => (DECIMAL.test(text) ? text : refuse("expected a decimal number")),
  bool: (text) => truthOf(text) ?? refuse("expected true or false (or yes/no, on/off, 1/0, enabled/disabled)"),
  date: parseDate,
  duration: parseDuration,
  uuid: (text) => (UUID.test(text) ? text.toLowerCase() : refuse("expected a UUID")),
  url: parseUrl,
  path: parsePath,
  file: (text, place) => parseExisting("file", text, place),
  dir: (text, place) => parseExisting("folder", text, place),
  json: parseJson,
};

const OTHER_NAMES: Readonly<Record<string, BuiltInKind>> = {
  double: "number",
  float: "number",
  integer: "int",
  long: "bigint",
  boolean: "bool",
  datetime: "date",
  timespan: "duration",
  guid: "uuid",
  uri: "url",
};

function isBuiltInKind(name: string): name is BuiltInKind {
  return Object.hasOwn(CONVERTERS, name);
}

/** The kind that a lower-case type name stands for. */
export function builtInKind(name: string): BuiltInKind | undefined {
  if (isBuiltInKind(name)) return name;
  return Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name] : undefined;
}
