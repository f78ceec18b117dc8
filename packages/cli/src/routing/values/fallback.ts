// A schema with a fallback accepts anything, so its accepting a reading does not show that the reading was the right one.

import { alternativesOf, describedInput, type Node, typesOf } from "./json-schema.js";
import { attempt, typeOf } from "./readings.js";
import type { StandardSchema } from "./standard-schema.js";

/** `"fallback"` and `"unsure"` both send for the next reading, and an unsure value beats a fallback. */
export type Origin = "reading" | "unsure" | "fallback";

function isSame(one: unknown, other: unknown): boolean {
  return typeof one === "object"
    ? process.getBuiltinModule("node:util").isDeepStrictEqual(one, other)
    : Object.is(one, other);
}

function isDeclared(reading: unknown, part: Node | boolean | undefined, root: Node): boolean {
  return alternativesOf(part ?? true, root).some((node) => {
    // Coerced to a boolean, any text is true, so that is as blind as a fallback.
    const types = node.type === "boolean" ? ["boolean"] : typesOf(node);
    const choices = node.enum ?? ("const" in node ? [node.const] : [reading]);
    if (types.includes("any")) return true;
    if (!types.includes(typeOf(reading)) || !choices.includes(reading)) return false;
    return (
      !Array.isArray(reading) || reading.length === 0 || reading.some((item) => isDeclared(item, node.items, root))
    );
  });
}

/** A schema that does not say what it takes, as Valibot's, shows a fallback by accepting nonsense. */
function byNonsense({ "~standard": schema }: StandardSchema, reading: unknown, value: unknown): Origin {
  const nonsense = Symbol("nonsense");
  const input = Array.isArray(reading) ? reading.map(() => nonsense) : nonsense;
  const [result] = attempt(() => schema.validate(input));
  if (result instanceof Promise) result.catch(() => undefined);
  if (!result || result instanceof Promise || result.issues || isSame(result.value, input)) return "reading";
  return isSame(result.value, value) ? "fallback" : "unsure";
}

/** Where the value came from that a schema gave for a reading. Nonsense could make an async one reject unheard. */
export function originOf(schema: StandardSchema, reading: unknown, value: unknown, isAsync: boolean): Origin {
  if (isSame(reading, value)) return "reading";
  const root = describedInput(schema);
  if (root) return isDeclared(reading, root, root) ? "reading" : "fallback";
  return isAsync || root === null ? "reading" : byNonsense(schema, reading, value);
}
