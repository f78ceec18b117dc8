import { stripAnsi } from "@njia/terminal/text";
import { commandNotation } from "../../explain/usage/notation.js";
import { literalsOf, type Route } from "../../routing/routes/route.js";
import { inputSchemaOf } from "../docs/input-schema.js";
import { outputSchemaOf } from "../docs/output-schema.js";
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

/** Clients of the earlier protocol take only an object, so any other result stands under the key `result`. */
export function isWrapped(route: Route): boolean {
  return route.output !== undefined && outputSchemaOf(route)?.type !== "object";
}

function toolOutputSchema(route: Route): ObjectSchema | undefined {
  const schema = outputSchemaOf(route);
  if (!schema || !isWrapped(route)) return schema && { ...schema, type: "object" };
  const moved = JSON.stringify(schema).replaceAll('"$ref":"#', '"$ref":"#/properties/result');
  return { type: "object", properties: { result: JSON.parse(moved) }, required: ["result"] };
}

export function describeTool(name: string, route: Route, appName: string): Tool {
  const isQuery = route.kind === "query";
  return {
    name,
    description: stripAnsi(route.description ?? `Runs: ${appName} ${commandNotation(route)}`.trim()),
    inputSchema: { ...inputSchemaOf(route) },
    ...(route.output && { outputSchema: toolOutputSchema(route) }),
    // Being safe to repeat does not make a command harmless: deleting is idempotent too.
    annotations: { readOnlyHint: isQuery, idempotentHint: route.kind !== "command", destructiveHint: !isQuery },
  };
}
