import type { Parameter } from "../routing/pattern/pattern.js";

/** What the JSON Schema of a custom type says of its values, as far as a word can stand for them. */
export interface TypeFacts {
  readonly type?: "string" | "number" | "integer" | "boolean";
  readonly enum?: readonly (string | number | boolean)[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
}

interface Described extends Omit<TypeFacts, "type"> {
  readonly type?: unknown;
  readonly const?: string | number | boolean;
  readonly anyOf?: readonly Described[];
}

function choicesIn({ enum: listed, const: only, anyOf }: Described): TypeFacts["enum"] {
  const parts = anyOf?.map(choicesIn);
  const choices =
    listed ??
    (only === undefined ? undefined : [only]) ??
    (parts?.every(Boolean) ? parts.flatMap((part) => part ?? []) : undefined);
  return choices?.every((choice) => typeof choice !== "object") ? choices : undefined;
}

/** Nothing for a function, or for a schema that gives no JSON Schema. */
export function factsOf({ parser }: Parameter): TypeFacts {
  if (!parser) return {};
  try {
    const described: Described = Object(parser)["~standard"].jsonSchema.input({ target: "draft-2020-12" });
    const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = described;
    const choices = choicesIn(described);
    const kinds = new Set(described.type ? [described.type] : choices?.map((choice) => typeof choice));
    const type = (["string", "number", "integer", "boolean"] as const).find(
      (name) => kinds.size === 1 && kinds.has(name),
    );
    const facts = { type, enum: choices, minimum, maximum, exclusiveMinimum, exclusiveMaximum };
    return Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined));
  } catch {
    return {};
  }
}

/** The words that a value can be, if they can be listed. */
export function choicesOf(value: Parameter): readonly string[] {
  const facts = factsOf(value);
  return value.kind === "bool" || facts.type === "boolean"
    ? ["true", "false"]
    : (facts.enum?.map(String) ?? value.choices);
}
