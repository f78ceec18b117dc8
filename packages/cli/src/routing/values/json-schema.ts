import { attempt } from "./readings.js";
import type { StandardSchema } from "./standard-schema.js";

export const BOUNDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"] as const;

/** The parts of a JSON Schema that say what stands where. `njiaType` is for what JSON has no name for. */
export interface Node extends Readonly<Partial<Record<(typeof BOUNDS)[number], number>>> {
  readonly $ref?: string;
  readonly anyOf?: readonly Node[];
  readonly oneOf?: readonly Node[];
  readonly allOf?: readonly Node[];
  readonly type?: string | readonly string[];
  njiaType?: "date" | "bigint" | "any";
  readonly const?: unknown;
  readonly default?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Node>>;
  readonly propertyNames?: Node;
  readonly patternProperties?: Readonly<Record<string, Node>>;
  readonly additionalProperties?: Node | boolean;
  readonly prefixItems?: readonly Node[];
  readonly items?: Node | boolean;
}

/** The member that a step of a reference names. Zod leaves a `%` in an id as it is, and others encode it. */
function memberOf(parent: unknown, step: string): Node | undefined {
  const name = step.replaceAll("~1", "/").replaceAll("~0", "~");
  return Object(parent)[name] ?? attempt(() => Object(parent)[decodeURIComponent(name)])[0];
}

/** The plain nodes that a node may be, with references followed and unions spread out. */
export function alternativesOf(node: Node | boolean | undefined, root: Node, seen: Set<Node> = new Set()): Node[] {
  if (typeof node !== "object" || seen.has(node)) return node === true ? [{}] : [];
  seen.add(node);
  const steps = node.$ref?.split("/").slice(1);
  const target: Node | undefined = steps?.reduce<Node | undefined>(memberOf, root);
  const parts = steps ? [target ?? {}] : (node.anyOf ?? node.oneOf ?? node.allOf);
  if (!parts) return [node];
  const plain = parts.flatMap((part) => alternativesOf(part, root, seen));
  // What stands beside a reference or a union holds for each of its parts.
  const beside = (["default", ...BOUNDS] as const)
    .filter((key) => node[key] !== undefined)
    .map((key) => [key, node[key]]);
  return plain.map((one) => ({ ...one, ...Object.fromEntries(beside) }));
}

export function typesOf({ njiaType, type, enum: choices, const: constant }: Node): string[] {
  const values = choices ?? (constant === undefined ? undefined : [constant]);
  const types = njiaType ?? type ?? values?.map((value) => (value === null ? "null" : typeof value)) ?? "any";
  return [types].flat().map((name) => (name === "integer" ? "number" : name));
}

class OpaqueSchema extends Error {}

type ZodDefinition = { type: string; coerce?: boolean; in?: { _zod: { def: ZodDefinition } } };

/** Makes Zod and ArkType describe all that they can, instead of throwing at a date or a transform. */
const LIBRARY_OPTIONS = {
  unrepresentable: "any",
  fallback: ({ base }: { base: unknown }): unknown => base,
  override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: ZodDefinition } }; jsonSchema: Node }): void {
    const { type, coerce, in: first } = zodSchema._zod.def;
    // What `preprocess` or a custom check takes is not what the description says.
    if (type === "custom" || /^(?:transform|unknown|any)$/.test(first?._zod.def.type ?? "")) throw new OpaqueSchema();
    if (coerce) jsonSchema.njiaType = "any";
    else if (type === "date" || type === "bigint") jsonSchema.njiaType = type;
  },
};

function describe(schema: StandardSchema): Node | null | undefined {
  try {
    const { jsonSchema }: { jsonSchema?: { input(options: object): Node } } = Object(schema["~standard"]);
    return jsonSchema?.input({ target: "draft-2020-12", libraryOptions: LIBRARY_OPTIONS });
  } catch (error) {
    return error instanceof OpaqueSchema ? null : undefined;
  }
}

/** Each item of a list asks, and so does each line of a REPL. */
const described: WeakMap<StandardSchema, Node | null | undefined> = new WeakMap();

/** The JSON Schema of what a schema takes; `undefined` if it has none, and `null` if code of its own reads the input first. */
export function describedInput(schema: StandardSchema): Node | null | undefined {
  if (!described.has(schema)) described.set(schema, describe(schema));
  return described.get(schema);
}
