/** The parts of a JSON Schema that say what stands where. `njiaType` is for what JSON has no name for. */
export interface Node {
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

/** The plain nodes that a node may be, with references followed and unions spread out. */
export function alternativesOf(node: Node | boolean | undefined, root: Node, seen: Set<Node> = new Set()): Node[] {
  if (typeof node !== "object" || seen.has(node)) return node === true ? [{}] : [];
  seen.add(node);
  const steps = node.$ref?.split("/").slice(1);
  const target: Node | undefined = steps?.reduce((inner, step) => Object(inner)[decodeURIComponent(step)], root);
  const parts = steps ? [target ?? {}] : (node.anyOf ?? node.oneOf ?? node.allOf);
  if (!parts) return [node];
  const plain = parts.flatMap((part) => alternativesOf(part, root, seen));
  return node.default === undefined ? plain : plain.map((one) => ({ ...one, default: node.default }));
}

export function typesOf({ njiaType, type, enum: choices, const: constant }: Node): string[] {
  const values = choices ?? (constant === undefined ? undefined : [constant]);
  const types = njiaType ?? type ?? values?.map((value) => (value === null ? "null" : typeof value)) ?? "any";
  return [types].flat().map((name) => (name === "integer" ? "number" : name));
}
