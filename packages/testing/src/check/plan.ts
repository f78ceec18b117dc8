// What the Vite plugin hands to `check`: the shape of a condition, with an id for each recorded value.

/** The key, in `Symbol.for`, under which a rewritten condition holds its `Recording`. */
export const RECORDING = "njia.check";

/** An expression whose value is worth showing. */
export interface Part {
  readonly id: number;
  readonly text: string;
  /** An object that something is read from. It is shown only when it is null or undefined. */
  readonly isLink: boolean;
  /** For a link that could not be recorded: the name that is read from it. */
  readonly reads?: string;
}

export type Plan =
  | { readonly kind: "&&" | "||" | "!"; readonly id: number; readonly operands: readonly Plan[] }
  | { readonly kind: "test"; readonly id: number; readonly text: string; readonly parts: readonly Part[] };

export interface Recording {
  readonly plan: Plan;
  /** The value of each part that was evaluated to its end. A test's id is also set, negated, when it starts. */
  readonly values: ReadonlyMap<number, unknown>;
}
