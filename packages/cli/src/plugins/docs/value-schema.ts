import { factsOf } from "../../explain/type-facts.js";
import type { FlagMode, Parameter, ValueKind } from "../../routing/pattern/pattern.js";
import { CONVERTERS, DECIMAL, INTEGER, RANGES, truthOf, UUID } from "../../routing/values/built-in-types.js";
import { parseChoice } from "../../routing/values/convert.js";
import { datePattern, TIME_OF_DAY } from "../../routing/values/date.js";
import { DURATION } from "../../routing/values/duration.js";
import { itemsOf, parsePair } from "../../routing/values/lists.js";

export type JsonSchema = Record<string, unknown>;

/** What a schema cannot say of a type, for its description. */
export const NOTES: Readonly<Partial<Record<ValueKind, string>>> = {
  bigint: "an integer; beyond 2^53, as a string",
  ulong: "an integer from 0 to 2^64 - 1; beyond 2^53, as a string",
  decimal: "a decimal number, as a string",
  date: "a date such as 2024-01-15 or 2024-01-15T10:30:00Z",
  dateonly: "a day such as 2024-01-15",
  timeonly: "a time of day such as 14:30",
  duration: "a duration such as 250ms or 2h30m",
  url: "an absolute URL",
  ipaddress: "an IPv4 or IPv6 address",
  char: "one character",
  path: "a path",
  file: "the path of an existing file",
  dir: "the path of an existing folder",
  input: "the path of a file to read",
  output: "the path of a file to write",
  json: "any JSON value",
};

function integer(
  [minimum, maximum]: readonly number[] = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
): JsonSchema {
  return { type: "integer", minimum, maximum };
}

function text(pattern: string): JsonSchema {
  return { type: "string", pattern };
}

const filled = (): JsonSchema => ({ type: "string", minLength: 1 });
const file = (): JsonSchema => ({ ...filled(), not: { const: "-" } });

/** Functions, so that no two properties share an object. */
const SCHEMAS: Readonly<Record<ValueKind, (value: Parameter) => JsonSchema>> = {
  string: () => ({ type: "string" }),
  custom: (value) => ({ ...(!factsOf(value).enum && { type: "string" }), ...factsOf(value) }),
  number: () => ({ type: "number" }),
  int: () => integer(),
  byte: () => integer(RANGES.byte),
  sbyte: () => integer(RANGES.sbyte),
  short: () => integer(RANGES.short),
  ushort: () => integer(RANGES.ushort),
  uint: () => integer(RANGES.uint),
  bigint: () => ({ anyOf: [text(INTEGER.source), integer()] }),
  ulong: () => ({ anyOf: [text("^\\+?\\d+$"), integer([0, Number.MAX_SAFE_INTEGER])] }),
  decimal: () => text(DECIMAL.source),
  bool: () => ({ type: "boolean" }),
  date: () => text(datePattern(true)),
  dateonly: () => text(datePattern(false)),
  timeonly: () => text(TIME_OF_DAY.source),
  duration: () => text(DURATION.source),
  uuid: () => text(UUID.source),
  url: () => text("^[A-Za-z][A-Za-z0-9+.-]*:"),
  ipaddress: filled,
  char: filled,
  path: filled,
  file: filled,
  dir: filled,
  input: file,
  output: file,
  json: () => ({}),
  pairs: () => ({ type: "object", propertyNames: text("^[^=]+$"), additionalProperties: { type: "string" } }),
  choice: ({ choices }) => ({ type: "string", enum: choices }),
};

/** The schema of a number, narrowed by `min` and `max`. */
function bounded(schema: JsonSchema, { min, max }: Parameter): JsonSchema {
  return {
    ...schema,
    ...(min !== undefined && { minimum: Math.max(Number(min), Number(schema.minimum ?? -Infinity)) }),
    ...(max !== undefined && { maximum: Math.min(Number(max), Number(schema.maximum ?? Infinity)) }),
  };
}

/** The schema of one item of a value. Pairs are one item, however many there are. */
export function itemSchema(value: Parameter): JsonSchema {
  const schema = SCHEMAS[value.kind](value);
  const [text, number] = Array.isArray(schema.anyOf) ? schema.anyOf : [];
  if (number) return { anyOf: [text, bounded(number, value)] };
  return jsonTypeOf(value.kind) === "number" ? bounded(schema, value) : schema;
}

export function flagSchema(flag: FlagMode | undefined): JsonSchema {
  if (flag === "count") return { type: "integer", minimum: 0, maximum: 1e15 - 1 };
  return { type: "boolean", ...(flag === "true" ? { default: true } : flag === "required" ? { const: true } : {}) };
}

/** The JSON type that a value of this kind is given as. */
export function jsonTypeOf(kind: ValueKind): "number" | "boolean" | "string" {
  return kind === "number" || kind === "int" || kind in RANGES ? "number" : kind === "bool" ? "boolean" : "string";
}

/** The items of a value's default, as JSON; `undefined` if it has none that a call could use. */
export function defaultItems(value: Parameter): unknown[] | undefined {
  const { kind, choices } = value;
  if (value.default === undefined || ((kind === "input" || kind === "output") && value.default === "-"))
    return undefined;
  const items = itemsOf(value, value.default);
  if (kind === "pairs") return [Object.fromEntries(items.map(parsePair))];
  if (kind === "choice") return items.map((item) => parseChoice(choices, item));
  const { type = "string" } = factsOf(value);
  if (type !== "string") return items.map((item) => (type === "boolean" ? truthOf(item) : Number(item)));
  const isText = kind === "custom" || (kind !== "json" && jsonTypeOf(kind) === "string");
  return isText ? items : items.map((item) => CONVERTERS[kind](item, { env: {}, cwd: "" }));
}
