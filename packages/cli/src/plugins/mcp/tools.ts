import { stripAnsi } from "@njia/terminal/text";
import { commandNotation } from "../../explain/usage/notation.js";
import type { HeldOptions } from "../../routing/matching/line.js";
import { literalsOf, optionsOf, type Route } from "../../routing/routes/route.js";
import { inputSchemaOf } from "../docs/input-schema.js";
import { outputSchemaOf } from "../docs/output-schema.js";
import type { JsonSchema } from "../docs/value-schema.js";
import type { ObjectSchema, Tool } from "./sdk.js";

/** The protocol allows 128 characters and dots; the APIs behind common clients allow 64 and none. */
const LONGEST_BASE = 58;

function baseName(words: readonly string[]): string {
  const ascii = words.join("_").normalize("NFKD").replace(/\p{M}/gu, "");
  return (
    ascii
      .replace(/[^\w-]+/g, "_")
      .slice(0, LONGEST_BASE)
      .replace(/^[-_]+|[-_]+$/g, "") || "run"
  );
}

/** Names routes by their literals. Of those that share a name the first keeps it, and the others are numbered. */
export function nameTools(routes: readonly Route[], appName: string): Map<string, Route> {
  const bases = routes.map((route) => baseName(literalsOf(route).length > 0 ? literalsOf(route) : [appName]));
  const reserved = new Set(bases);
  const tools: Map<string, Route> = new Map();
  for (const [index, route] of routes.entries()) {
    const base = bases[index] ?? "";
    let name = base;
    for (let number = 2; tools.has(name) || (name !== base && reserved.has(name)); number++) name = `${base}_${number}`;
    tools.set(name, route);
  }
  return tools;
}

export interface OfferedRoute {
  readonly route: Route;
  readonly tool: Tool;
  /** Clients of the earlier protocol take only an object, so any other result stands under the key `result`. */
  readonly isWrapped: boolean;
}

/**
 * The older client reads a schema as draft 7, where `items` also applies to a tuple's own places. This says what both
 * drafts read alike.
 */
function withPortableTuples(schema: JsonSchema): JsonSchema {
  return JSON.parse(JSON.stringify(schema), (_key, part) => {
    if (!Array.isArray(part?.prefixItems) || part.items === undefined) return part;
    const { items, ...others } = part;
    if (items === false) return { ...others, maxItems: part.prefixItems.length };
    return { ...others, items: { anyOf: [...part.prefixItems, items] } };
  });
}

function wrapped(schema: JsonSchema): ObjectSchema {
  const moved = JSON.stringify(schema).replaceAll('"$ref":"#', '"$ref":"#/properties/result');
  return { type: "object", properties: { result: JSON.parse(moved) }, required: ["result"] };
}

export function offerRoute(name: string, route: Route, appName: string, held: HeldOptions | undefined): OfferedRoute {
  const isQuery = route.kind === "query";
  const stated = outputSchemaOf(route);
  const output = stated && withPortableTuples(stated);
  const isWrapped = output !== undefined && output.type !== "object";
  const input = inputSchemaOf(route);
  const isHeld = (key: string): boolean =>
    held?.has(key) === true && optionsOf(route).some((option) => option.key === key);
  // Some clients refuse `oneOf` at the top of a schema, so the rule is put in words.
  const rules = (route.requirements ?? []).map(({ kind, members }) => {
    const keys = members.map(({ key }) => key).filter((key) => Object.hasOwn(input.properties, key));
    return `Give ${kind === "exactlyOne" ? "exactly" : "at least"} one of: ${keys.join(", ")}.`;
  });
  if (route.deprecated) rules.unshift(route.deprecated === true ? "Deprecated." : `Deprecated: ${route.deprecated}`);
  const tool: Tool = {
    name,
    description: stripAnsi(
      [route.description ?? `Runs: ${appName} ${commandNotation(route)}`.trim(), ...rules].join("\n"),
    ),
    inputSchema: { ...input, required: input.required.filter((key) => !isHeld(key)) },
    ...(output && { outputSchema: isWrapped ? wrapped(output) : { ...output, type: "object" } }),
    // Being safe to repeat does not make a command harmless: deleting is idempotent too.
    annotations: { readOnlyHint: isQuery, idempotentHint: route.kind !== "command", destructiveHint: !isQuery },
  };
  return { route, tool, isWrapped };
}
