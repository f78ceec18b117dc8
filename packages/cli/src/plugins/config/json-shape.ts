import { alternativesOf, describedInput, type Node, typesOf } from "../../routing/values/json-schema.js";
import type { ValueType } from "../../routing/values/readings.js";
import type { StandardSchema } from "../../routing/values/standard-schema.js";
import type { Branch } from "./settings-tree.js";
import { type Shape, UNKNOWN } from "./shape.js";

function keysOf({ properties = {}, propertyNames }: Node): string[] {
  return [...Object.keys(properties), ...(propertyNames?.enum ?? []).map(String)];
}

const CHOICES: Readonly<Record<string, readonly unknown[]>> = { boolean: [true, false], null: [null] };

class JsonShape implements Shape {
  readonly types: ReadonlySet<ValueType> | undefined;
  readonly keys: readonly string[];
  readonly others: Shape["others"];
  readonly #nodes: readonly Node[];
  readonly #root: Node;
  readonly #children: Map<string, Shape> = new Map();

  constructor(nodes: readonly Node[], root: Node) {
    const types = new Set(nodes.flatMap(typesOf));
    const isRecord = nodes.some((node) => node.additionalProperties || node.patternProperties);
    // JSON Schema's names of types, and those of `njiaType`, are all value types.
    this.types = types.has("any") ? undefined : (types as Set<ValueType>);
    this.keys = [...new Set(nodes.flatMap(keysOf))];
    this.others = isRecord ? "data" : nodes.some((node) => node.properties) && this.types ? "ignored" : "unknown";
    this.#nodes = nodes;
    this.#root = root;
  }

  get choices(): unknown[] | undefined {
    const lists = this.#nodes.map((node) => node.enum ?? ("const" in node ? [node.const] : CHOICES[String(node.type)]));
    return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
  }

  get fallback(): unknown {
    return this.#nodes.find((node) => node.default !== undefined)?.default;
  }

  get coerced(): string | undefined {
    const [node, other] = this.#nodes;
    return node?.njiaType === "any" && !other ? typesOf({ type: node.type ?? "any" })[0] : undefined;
  }

  child(key: string): Shape {
    const partsOf = (node: Node): (Node | boolean | undefined)[] => {
      if (typesOf(node).includes("any")) return [true];
      if (node.properties && Object.hasOwn(node.properties, key)) return [node.properties[key]];
      return [
        node.additionalProperties,
        ...Object.values(node.patternProperties ?? {}),
        node.prefixItems?.[Number(key)] ?? node.items,
      ];
    };
    // All the keys of a record or a list share one shape.
    const isSpecial = this.keys.includes(key) || this.#nodes.some((node) => node.prefixItems?.[Number(key)]);
    const name = isSpecial ? `.${key}` : "";
    if (!this.#children.has(name)) {
      const nodes = this.#nodes.flatMap(partsOf).flatMap((part) => alternativesOf(part, this.#root));
      this.#children.set(name, nodes.length > 0 ? new JsonShape(nodes, this.#root) : UNKNOWN);
    }
    return this.#children.get(name) ?? UNKNOWN;
  }

  keysFor({ entries }: Branch): readonly string[] {
    const isRuledOut = ([key, { const: constant }]: [string, Node]): boolean => {
      const setting = entries.get(key);
      return constant !== undefined && setting?.kind === "value" && setting.value !== constant;
    };
    const possible = this.#nodes.filter(({ properties }) => properties && !Object.entries(properties).some(isRuledOut));
    return possible.length > 0 ? possible.flatMap(keysOf) : this.keys;
  }
}

const known: WeakMap<StandardSchema, Shape | undefined> = new WeakMap();

/** A schema's shape by its own JSON Schema; `undefined` if it has none that tells the truth. */
export function describedShape(schema: StandardSchema): Shape | undefined {
  if (!known.has(schema)) {
    const root = describedInput(schema);
    known.set(schema, root ? new JsonShape(alternativesOf(root, root), root) : undefined);
  }
  return known.get(schema);
}
