import { UsageError } from "../../errors.js";
import { factsOf } from "../../explain/type-facts.js";
import { quote } from "../../explain/usage/suggest.js";
import { isKeyed, type ValueKind } from "../../routing/pattern/pattern.js";
import type { CallValues } from "../../routing/routes/context.js";
import type { Route } from "../../routing/routes/route.js";
import { alternativesOf, describedInput, typesOf } from "../../routing/values/json-schema.js";
import type { StandardSchema } from "../../routing/values/standard-schema.js";
import { unknownKey } from "../../run/decide/from-values.js";
import { type Input, inputsOf } from "../docs/input-schema.js";
import { jsonTypeOf } from "../docs/value-schema.js";

function refuse(key: string, expected: string, value: unknown): never {
  const actual = value === null ? "null" : Array.isArray(value) ? "an array" : `a JSON ${typeof value}`;
  throw new UsageError(`invalid value for ${quote(key)}: expected ${expected}, not ${actual}`, {
    code: "invalid_value",
  });
}

/** A JSON value as the word that would be typed for it. */
function toWord(key: string, kind: ValueKind, value: unknown): string {
  if (kind === "json") return JSON.stringify(value);
  if (kind === "custom" && (typeof value === "number" || typeof value === "boolean")) return String(value);
  // A larger JSON number has lost digits already.
  if ((kind === "bigint" || kind === "ulong") && Number.isSafeInteger(value)) return String(value);
  const expected = jsonTypeOf(kind);
  return typeof value === expected ? String(value) : refuse(key, `a ${expected}`, value);
}

function toPairs(key: string, record: unknown, isTwoWords: boolean): string[] {
  if (typeof record !== "object" || record === null || Array.isArray(record)) refuse(key, "an object", record);
  return Object.entries(record).flatMap(([name, value]) => {
    const text = toWord(`${key}.${name}`, "string", value);
    if (!name.includes("=")) return isTwoWords ? [name, text] : `${name}=${text}`;
    throw new UsageError(`invalid value for ${quote(key)}: the key ${quote(name)} holds '='`, {
      code: "invalid_value",
    });
  });
}

function schemaOf({ value }: Input): StandardSchema | undefined {
  return "~standard" in Object(value?.parser) ? Object(value?.parser) : undefined;
}

/** Whether the input is a schema that may take this list, object or null. One that coerces would make nonsense of it. */
function takesWhole(input: Input, item: unknown): boolean {
  const schema = schemaOf(input);
  if (!schema || !input.value || typeof item !== "object") return false;
  const root = item === null && describedInput(schema);
  if (root) return alternativesOf(root, root).some((node) => typesOf(node).includes("null"));
  return item !== null && factsOf(input.value).type === undefined;
}

function toWords(input: Input, given: unknown): string | string[] {
  const { key, value, option, isArray } = input;
  const kind = value?.kind ?? (option?.flag === "count" ? "int" : "bool");
  if (kind === "pairs") return toPairs(key, given, option !== undefined && isKeyed(option));
  const word = (item: unknown): string => toWord(key, takesWhole(input, item) ? "json" : kind, item);
  if (!isArray) return word(given);
  return Array.isArray(given) ? given.map(word) : refuse(key, "an array", given);
}

/** Checks a tool's arguments against the shape of its `inputSchema`. The route's own conversion does the rest. */
export function toCallValues(
  route: Route,
  args: Readonly<Record<string, unknown>>,
): { values: CallValues; sent: Map<string, unknown[]> } {
  const sent: Map<string, unknown[]> = new Map();
  const inputs = new Map(inputsOf(route).map((input) => [input.key, input]));
  const entries = Object.entries(args).flatMap(([key, value]) => {
    const input = inputs.get(key);
    if (!input) throw unknownKey(key, inputs.keys());
    // Models send null for what they leave out. Only where one is required can it be a value.
    const isLeftOut =
      value === null && !(input.isRequired && (input.value?.kind === "json" || takesWhole(input, value)));
    if (isLeftOut) return [];
    const items = input.isArray && Array.isArray(value) ? value : [value];
    // In a list with commas, an empty word is no item.
    if (schemaOf(input)) sent.set(key, input.value?.commaSeparated ? items.filter((item) => item !== "") : items);
    return [[key, toWords(input, value)]];
  });
  return { values: Object.fromEntries(entries), sent };
}
