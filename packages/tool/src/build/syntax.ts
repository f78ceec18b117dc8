import type { PluginContext } from "rolldown";

/** A node of an ESTree syntax tree. */
export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  // biome-ignore lint/suspicious/noExplicitAny: each type of node has its own fields
  readonly [field: string]: any;
}

/** The syntax tree of a source file, which may be TypeScript. */
export function parseIn(bundler: PluginContext, code: string, file: string): object {
  return bundler.parse(code, { lang: /\.[cm]?ts$/.test(file) ? "ts" : "tsx" });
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

/** Replaces parts of a text, which must be in order and must not overlap. */
export function replaced(text: string, edits: readonly { start: number; end: number; text: string }[]): string {
  return (
    edits.map((edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text).join("") +
    text.slice(edits.at(-1)?.end ?? 0)
  );
}
