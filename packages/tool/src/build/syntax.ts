/** A node of an ESTree syntax tree. */
export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  // biome-ignore lint/suspicious/noExplicitAny: each type of node has its own fields
  readonly [field: string]: any;
}

/** The name in `name`, `object.name` or `object["name"]`. */
export function nameOf(node: Node | undefined): string | undefined {
  return node?.name ?? (node?.computed ? node.property.value : node?.property?.name);
}

/** The text of a string that is written out. */
export function literalIn(node: Node | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0].value.cooked;
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** The nodes of a tree that pass a test, in the order of the source. */
export function nodesIn(tree: object, test: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending: unknown[] = [tree];
  while (pending.length > 0) {
    const node: Node = Object(pending.pop());
    if (typeof node.type === "string" && test(node)) found.push(node);
    for (const child of Object.values(node)) if (typeof child === "object" && child !== null) pending.push(child);
  }
  return found.sort((a, b) => a.start - b.start);
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Replaces parts of a text, which must not overlap. */
export function replaced(text: string, changes: readonly Edit[]): string {
  const edits = changes.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return (
    edits.map((edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text).join("") +
    text.slice(edits.at(-1)?.end ?? 0)
  );
}
