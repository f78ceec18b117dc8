import type { Option, Parameter } from "../pattern/pattern.js";
import type { Requirement } from "../routes/route.js";
import type { Given } from "./given-options.js";

/** One side of a broken rule, and how it came to be given, if it is an option that was. */
export interface Party {
  readonly target: Parameter | Option;
  readonly given: Given | undefined;
}

export type Objection =
  | {
      readonly code: "invalid_value";
      readonly target: Parameter | Option;
      readonly text: string;
      /** `undefined` for a default. */
      readonly given: Given | undefined;
      readonly cause: unknown;
    }
  | { readonly code: "conflicting_options" | "missing_option"; readonly parties: readonly [Party, Party] }
  | { readonly code: "lacking"; readonly option: Option }
  | { readonly code: "none_given"; readonly requirement: Requirement };

/** Thrown when the words have the right shape and are still wrong. Wording it is left to code that loads later. */
export class Refusal {
  readonly objection: Objection;

  constructor(objection: Objection) {
    this.objection = objection;
  }
}
