import { isOptional } from "../pattern/parse-pattern.js";
import type { Option, Parameter, ValueKind } from "../pattern/pattern.js";
import { optionNamed } from "../table/collect-options.js";
import { optionsOf, parametersOf, type Route } from "../table/route.js";
import { CONVERTERS, DECIMAL, INTEGER, UUID } from "../values/built-in-types.js";
import { parseChoice } from "../values/convert.js";
import { datePattern } from "../values/date.js";
import { DURATION } from "../values/duration.js";

type JsonSchema = Record<string, unknown>;

/** The JSON Schema of a route's values. It is valid as draft 7 and as 2020-12. */
export interface InputSchema {
  readonly type: "object";
  readonly properties: Record<string, JsonSchema>;
  readonly required: string[];
  readonly additionalProperties: false;
  /** The combinations that `conflicts` and `requires` rule out. */
  readonly not?: JsonSchema;
}

/** One property of the input. */
export interface Input {
  readonly key: string;
  /** `undefined` for a flag. */
  readonly value: Parameter | undefined;
  readonly isList: boolean;
  readonly isRequired: boolean;
  readonly description: string | undefined;
}

const NOTES: Readonly<Partial<Record<ValueKind, string>>> = {
  bigint: "an integer; beyond 2^53, as a string",
  decimal: "a decimal number, as a string",
  date: "a date such as 2024-01-15 or 2024-01-15T10:30:00Z",
  duration: "a duration such as 250ms or 2h30m",
  url: "an absolute URL",
  path: "a path",
  file: "the path of an existing file",
  dir: "the path of an existing folder",
  json: "any JSON value",
};

function valueSchema(value: Parameter | undefined): JsonSchema {
  const text = (pattern: string): JsonSchema => ({ type: "string", pattern });
  const integer = { type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
  const path = { type: "string", minLength: 1 };
  const schemas: Record<ValueKind, JsonSchema> = {
    string: { type: "string" },
    custom: { type: "string" },
    number: { type: "number" },
    int: integer,
    bigint: { anyOf: [text(INTEGER.source), integer] },
    decimal: text(DECIMAL.source),
    bool: { type: "boolean" },
    date: text(datePattern()),
    duration: text(DURATION.source),
    uuid: text(UUID.source),
    url: text("^[A-Za-z][A-Za-z0-9+.-]*:"),
    path,
    file: path,
    dir: path,
    json: {},
    choice: { type: "string", enum: value?.choices },
  };
  return schemas[value?.kind ?? "bool"];
}

function defaultOf({ kind, choices, default: text = "" }: Parameter): unknown {
  if (kind === "choice") return parseChoice(choices, text);
  return kind === "number" || kind === "int" || kind === "bool" || kind === "json"
    ? CONVERTERS[kind](text, { env: {}, cwd: "" })
    : text;
}

function propertySchema({ value, isList, description }: Input): JsonSchema {
  const note = value?.kind === "custom" ? value.type : value && NOTES[value.kind];
  const said = description && note ? `${description} (${note})` : (description ?? note);
  const fallback = value?.default === undefined ? undefined : defaultOf(value);
  return {
    ...(isList ? { type: "array", items: valueSchema(value) } : valueSchema(value)),
    ...(said ? { description: said } : {}),
    ...(fallback === undefined ? {} : { default: isList ? [fallback] : fallback }),
  };
}

function offeredOptions(route: Route): Option[] {
  return optionsOf(route).filter((option) => !option.hidden && !option.cliOnly);
}

export function inputsOf(route: Route): Input[] {
  return [
    ...parametersOf(route).map((value) => ({
      key: value.key,
      value,
      isList: value.catchAll,
      isRequired: !isOptional(value),
      description: value.description,
    })),
    ...offeredOptions(route).map(({ key, value, repeated, required, env, description }) => ({
      key,
      value,
      isList: repeated,
      isRequired: required && !env,
      description,
    })),
  ];
}

function ruledOut(route: Route): JsonSchema[] {
  const options = offeredOptions(route);
  const byName = new Map(options.flatMap((option) => option.names.map((name) => [name, option] as const)));
  const isOn = ({ key, value, repeated }: Option): JsonSchema => ({
    required: [key],
    properties: { [key]: repeated ? { type: "array", minItems: 1 } : value ? {} : { const: true } },
  });
  const named = (names: readonly string[]): Option[] => names.flatMap((name) => optionNamed(byName, name) ?? []);
  return options.flatMap((option) => [
    ...named(option.conflicts).map((other) => ({ allOf: [isOn(option), isOn(other)] })),
    ...named(option.requires)
      .filter((other) => !other.env)
      .map((other) => ({ allOf: [isOn(option), { not: isOn(other) }] })),
  ]);
}

export function inputSchemaOf(route: Route): InputSchema {
  const inputs = inputsOf(route);
  const forbidden = ruledOut(route);
  return {
    type: "object",
    properties: Object.fromEntries(inputs.map((input) => [input.key, propertySchema(input)])),
    required: inputs.filter((input) => input.isRequired).map((input) => input.key),
    additionalProperties: false,
    ...(forbidden.length > 0 ? { not: { anyOf: forbidden } } : {}),
  };
}
