import { NUMBER } from "@njia/terminal/text";
import { messageOf } from "../../errors.js";
import { valuesText } from "../../messages/values.js";
import type { ValueKind } from "../pattern/pattern.js";
import { parseDate, parseDay, parseTimeOfDay } from "./date.js";
import { parseDuration } from "./duration.js";
import { parsePair } from "./lists.js";
import { type Place, parseExisting, parsePath } from "./path.js";
import { refuse } from "./refuse.js";

export type BuiltInKind = Exclude<ValueKind, "choice" | "custom">;

/** The integer types that are numbers with a range of their own. */
export const RANGES = {
  byte: [0, 255],
  sbyte: [-128, 127],
  short: [-32_768, 32_767],
  ushort: [0, 65_535],
  uint: [0, 4_294_967_295],
} as const;

export const DECIMAL: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
export const INTEGER: RegExp = /^[+-]?\d+$/;
export const UUID: RegExp = /^[\da-fA-F]{8}-(?:[\da-fA-F]{4}-){3}[\da-fA-F]{12}$/;

/** After `1,000` the advice must not be to write `1.000`. */
function whyNoNumber(text: string): string {
  if (/^[+-]?[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?$/.test(text)) return valuesText("noSeparators");
  return /^[+-]?\d+,\d+$/.test(text) ? valuesText("decimalPoint") : valuesText("number");
}

function parseNumber(text: string): number {
  if (!NUMBER.test(text)) refuse(whyNoNumber(text));
  return Number.isFinite(Number(text)) ? Number(text) : refuse(valuesText("numberTooLarge"));
}

function parseInteger(text: string): number {
  if (!INTEGER.test(text)) refuse(valuesText("integer"));
  // Adding 0 turns -0 into 0.
  return Number.isSafeInteger(Number(text)) ? Number(text) + 0 : refuse(valuesText("integerTooLarge"));
}

function integerWithin(text: string, [least, most]: readonly [number, number | bigint]): bigint {
  const value = INTEGER.test(text) ? BigInt(text) : undefined;
  const fits = value !== undefined && value >= least && value <= most;
  return fits ? value : refuse(valuesText("integerRange", { least, most }));
}

function parseCharacter(text: string): string {
  const [first] = text.length > 1 ? new Intl.Segmenter("en").segment(text) : [{ segment: text }];
  return text !== "" && first?.segment === text ? text : refuse(valuesText("character"));
}

function parseAddress(text: string): string {
  const isAddress = process.getBuiltinModule("node:net").isIP(text) !== 0;
  return isAddress ? text : refuse(valuesText("address"));
}

/** The truth that a word stands for, or `undefined`. */
export function truthOf(text: string): boolean | undefined {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1", "enabled"].includes(word)) return true;
  return ["false", "no", "off", "0", "disabled"].includes(word) ? false : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(`${valuesText("json")} (${messageOf(error)})`, valuesText("json"));
  }
}

/** By the standard, `db:5432`, `me:pw@db:5432` and `C:\a` are URLs with the schemes `db`, `me` and `c`. */
const HOST_OR_DRIVE =
  /^(?:[^:/]+:(?:[^:/@]*@[^:/]+:)?\d{1,5}(?:[/?#]|$)|(?:localhost|[^:/.]*\.[^:/]*):\d+(?:\/|$)|[a-z]:(?!\/\/))/i;
const NUMBERED_SCHEME = /^(?:tel|sms|fax|callto|sips?|mailto|urn|data):/i;

function parseUrl(text: string): URL {
  const isAbsolute = URL.canParse(text) && (!HOST_OR_DRIVE.test(text.trim()) || NUMBERED_SCHEME.test(text));
  if (isAbsolute) return new URL(text);
  // The password is never shown, so nobody could see that it is at fault.
  const isPasswordBare = /:\/\/[^/:@]*:.*[#/?].*@/.test(text);
  return refuse(isPasswordBare ? valuesText("urlPassword") : valuesText("url"));
}

export const CONVERTERS: Readonly<Record<BuiltInKind, (text: string, place: Place) => unknown>> = {
  string: (text) => text,
  number: parseNumber,
  int: parseInteger,
  bigint: (text) => (INTEGER.test(text) ? BigInt(text) : refuse(valuesText("integer"))),
  decimal: (text) => (DECIMAL.test(text) ? text : refuse(valuesText("decimal"))),
  bool: (text) => truthOf(text) ?? refuse(valuesText("boolean")),
  date: parseDate,
  duration: parseDuration,
  uuid: (text) => (UUID.test(text) ? text.toLowerCase() : refuse(valuesText("uuid"))),
  url: parseUrl,
  path: parsePath,
  file: (text, place) => parseExisting("file", text, place),
  dir: (text, place) => parseExisting("folder", text, place),
  json: parseJson,
  byte: (text) => Number(integerWithin(text, RANGES.byte)),
  sbyte: (text) => Number(integerWithin(text, RANGES.sbyte)),
  short: (text) => Number(integerWithin(text, RANGES.short)),
  ushort: (text) => Number(integerWithin(text, RANGES.ushort)),
  uint: (text) => Number(integerWithin(text, RANGES.uint)),
  ulong: (text) => integerWithin(text, [0, 2n ** 64n - 1n]),
  char: parseCharacter,
  ipaddress: parseAddress,
  dateonly: parseDay,
  timeonly: parseTimeOfDay,
  pairs: parsePair,
  // Only a command has files. Without one, as when a default is checked, these are judged as paths.
  input: (text, place) => place.files?.input(text) ?? parsePath(text, place),
  output: (text, place) => place.files?.output(text) ?? parsePath(text, place),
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
  datetimeoffset: "date",
  fileinfo: "path",
  directoryinfo: "path",
};

function isBuiltInKind(name: string): name is BuiltInKind {
  return Object.hasOwn(CONVERTERS, name);
}

/** The kind that a lower-case type name stands for. */
export function builtInKind(name: string): BuiltInKind | undefined {
  if (isBuiltInKind(name)) return name;
  return Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name] : undefined;
}
