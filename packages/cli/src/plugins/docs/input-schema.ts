import { addsUp } from "../../routing/matching/reading.js";
import { isList, isOptional, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import { optionNamed } from "../../routing/routes/collect-options.js";
import { optionsOf, parametersOf, type Route } from "../../routing/routes/route.js";
import { boundText } from "../../routing/values/range.js";
import { shownWord } from "../../routing/values/secrets.js";
import { defaultText, shownDefault } from "../../routing/values/stated-default.js";
import { defaultItems, flagSchema, itemSchema, type JsonSchema, jsonTypeOf, NOTES } from "./value-schema.js";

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
  /** `undefined` for a positional parameter. */
  readonly option: Option | undefined;
  /** Whether it is given as a JSON array. */
  readonly isArray: boolean;
  readonly isRequired: boolean;
  readonly description: string | undefined;
}

function valueSchema(value: Parameter, isArray: boolean): JsonSchema {
  const least = value.atLeastOne ? { [isArray ? "minItems" : "minProperties"]: 1 } : {};
  return isArray ? { type: "array", items: itemSchema(value), ...least } : { ...itemSchema(value), ...least };
}

/** How many items one use has. Of an option that may be repeated, a schema cannot say it. */
function countSchema({ option, isArray }: Input): JsonSchema {
  if (!option?.arity || !isArray || addsUp(option)) return {};
  const { min, max } = option.arity;
  return { minItems: min, ...(max < Infinity && { maxItems: max }) };
}

/** Whether the setting `default` is no secret, and is what a client would send for it. */
function isJsonDefault(option: Option): boolean {
  const text = defaultText(option);
  const kind = option.value?.kind ?? "bool";
  const isAsSent = [option.default].flat().every((item) => typeof item === jsonTypeOf(kind));
  return text !== undefined && text === shownDefault(option) && isAsSent && kind !== "custom";
}

/** A schema can bound only a number, and a duration or a decimal is given as text. */
function boundsAsText(value: Parameter): string[] {
  const bounds = { "at least": boundText(value, value.min), "at most": boundText(value, value.max) };
  return Object.entries(bounds).flatMap(([name, bound]) =>
    bound && jsonTypeOf(value.kind) !== "number" ? `${name} ${bound}` : [],
  );
}

function propertySchema(input: Input): JsonSchema {
  const { value, option, isArray, description } = input;
  const note =
    value &&
    [value.kind === "custom" ? value.type : NOTES[value.kind], ...boundsAsText(value)].filter(Boolean).join("; ");
  const said = description && note ? `${description} (${note})` : (description ?? (note || undefined));
  const isShown = value?.default !== undefined && shownWord(option ?? value, value.default) === value.default;
  const fallback = isShown ? defaultItems(value) : undefined;
  return {
    ...(value ? valueSchema(value, isArray) : flagSchema(option?.flag)),
    ...countSchema(input),
    ...(said ? { description: said } : {}),
    ...(fallback ? { default: isArray ? fallback : fallback[0] } : {}),
    ...(option && isJsonDefault(option) ? { default: option.default } : {}),
    ...(option?.deprecated ? { deprecated: true } : {}),
  };
}

function offeredOptions(route: Route): Option[] {
  return optionsOf(route).filter((option) => !option.hidden && !option.cliOnly);
}

function inputOf(target: Parameter | Option, isRequired: boolean): Input {
  const [option, value] = "names" in target ? [target, target.value] : [undefined, target];
  const isArray = value !== undefined && value.kind !== "pairs" && (isList(target) || value.commaSeparated);
  // A call has no standard streams, so a default of `-` is none.
  const lacksDefault = value?.default !== undefined && !defaultItems(value);
  const { key, description } = target;
  return {
    key,
    value,
    option,
    isArray,
    isRequired: (isRequired || lacksDefault) && !option?.env && !option?.config,
    description,
  };
}

export function inputsOf(route: Route): Input[] {
  const options = offeredOptions(route);
  return [
    ...parametersOf(route).map((parameter) => inputOf(parameter, !isOptional(parameter))),
    ...options.map((option) => inputOf(option, option.required && !mayBeImplied(option, route))),
  ];
}

function mayBeImplied({ names }: Option, route: Route): boolean {
  const isNamed = (name: string): boolean => [name, `-${name}`, `--${name}`].some((known) => names.includes(known));
  return optionsOf(route).some(({ implies = {} }) => Object.keys(implies).some(isNamed));
}

function whenOn(option: Option): JsonSchema {
  const { key, value, flag } = option;
  const list = value?.kind === "pairs" ? { type: "object", minProperties: 1 } : { type: "array", minItems: 1 };
  const valued = option.repeated || value?.kind === "pairs" ? list : {};
  const flagged = flag === "count" ? { type: "integer", minimum: 1 } : { const: true };
  return { required: [key], properties: { [key]: value ? valued : flagged } };
}

function whenOff(option: Option): JsonSchema {
  const { key, flag } = option;
  return flag === "true" ? { required: [key], properties: { [key]: { const: false } } } : { not: whenOn(option) };
}

function ruledOut(route: Route): JsonSchema[] {
  const options = offeredOptions(route);
  const byName = new Map(options.flatMap((option) => option.names.map((name) => [name, option] as const)));
  const named = (names: readonly string[]): Option[] => names.flatMap((name) => optionNamed(byName, name) ?? []);
  return options.flatMap((option) => [
    ...named(option.conflicts).map((other) => ({ allOf: [whenOn(option), whenOn(other)] })),
    ...named(option.requires)
      .filter((other) => !other.env && !other.config && !mayBeImplied(other, route))
      .map((other) => ({ allOf: [whenOn(option), whenOff(other)] })),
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
