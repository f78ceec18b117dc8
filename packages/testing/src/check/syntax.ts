/** A node of an ESTree syntax tree, with the fields that the rewriting reads. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly value?: unknown;
  readonly operator?: string;
  readonly optional?: boolean;
  readonly computed?: boolean;
  readonly async?: boolean;
  readonly left?: SyntaxNode;
  readonly right?: SyntaxNode;
  readonly argument?: SyntaxNode;
  readonly arguments?: readonly SyntaxNode[];
  readonly expression?: SyntaxNode | boolean;
  readonly object?: SyntaxNode;
  readonly property?: SyntaxNode;
  readonly callee?: SyntaxNode;
  readonly params?: readonly SyntaxNode[];
  readonly body?: SyntaxNode | readonly SyntaxNode[];
  readonly source?: SyntaxNode;
  readonly specifiers?: readonly SyntaxNode[];
  readonly imported?: SyntaxNode;
  readonly local?: SyntaxNode;
}

export function isNode(value: unknown): value is SyntaxNode {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  return Object.values(node).flat().filter(isNode);
}

/** A node's source with some of the nodes inside it replaced. */
export function splice(
  code: string,
  node: Pick<SyntaxNode, "start" | "end">,
  replacements: readonly (readonly [SyntaxNode, string])[],
): string {
  let text = "";
  let position = node.start;
  for (const [inner, replacement] of replacements.toSorted(([a], [b]) => a.start - b.start)) {
    text += code.slice(position, inner.start) + replacement;
    position = inner.end;
  }
  return text + code.slice(position, node.end);
}
