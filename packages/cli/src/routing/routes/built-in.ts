import type { AnyHandler, RouteDefinition } from "./definitions.js";

/** Words that act when one of them is the whole command line and no route takes it. */
export interface BuiltIn {
  readonly words: readonly string[];
  readonly description: string;
  /** A route outside the table, which no option or behavior reaches; or the start of the REPL. */
  readonly action: RouteDefinition | "repl";
}

export function builtIn(words: readonly string[], description: string, handler: AnyHandler): BuiltIn {
  return { words, description, action: { pattern: "", parent: undefined, order: 0, fromPlugin: true, handler } };
}
