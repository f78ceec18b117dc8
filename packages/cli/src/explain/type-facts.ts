import type { Parameter } from "../routing/pattern/pattern.js";
import { alternativesOf, BOUNDS, type Node, typesOf } from "../routing/values/json-schema.js";

/** What the JSON Schema of a custom type says of its values, as far as a word can stand for them. */
export interface TypeFacts {
  readonly type?: "string" | "number" | "integer" | "boolean";
  readonly enum?: readonly (string | number | boolean)[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
}

function choicesIn(nodes: readonly Node[]): TypeFacts["enum"] {
  const lists = nodes.map((node) => node.enum ?? (node.const === undefined ? undefined : [node.const]));
  const choices = [...new Set(lists.flat())].filter((choice) => choice !== null);
  const isWord = (choice: unknown): choice is string | number | boolean => /string|number|boolean/.test(typeof choice);
  return choices.length > 0 && choices.every(isWord) ? choices : undefined;
}

/** Nothing for a function, or for a schema that gives no JSON Schema. */
export function factsOf({ parser }: Parameter): TypeFacts {
  if (!parser) return {};
  try {
    const root: Node = Object(parser)["~standard"].jsonSchema.input({ target: "draft-2020-12" });
    // The parts of an intersection are no choices. A value that is null is one that is left out.
    const nodes = root.allOf ? [] : alternativesOf(root, root).filter((node) => typesOf(node).join() !== "null");
    const kinds = new Set(nodes.flatMap((node) => node.type ?? typesOf(node)).filter((kind) => kind !== "null"));
    const type = (["string", "number", "integer", "boolean"] as const).find(
      (name) => kinds.size === 1 && kinds.has(name),
    );
    const bounds = nodes.length === 1 ? BOUNDS.map((bound) => [bound, nodes[0]?.[bound]]) : [];
    const facts = [["type", type], ["enum", choicesIn(nodes)], ...bounds];
    return Object.fromEntries(facts.filter(([, fact]) => fact !== undefined));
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
