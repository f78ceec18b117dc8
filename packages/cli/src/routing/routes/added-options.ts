// The options that Njia adds to a route, whether a behavior, a view or a setting of the app brings them.

import { runText } from "../../messages/run.js";
import type { OptionDefinition } from "../pattern/option-settings.js";

/**
 * It gives way to an option that has its first name, and does without any other name that is taken. An own one
 * then still reads its variable.
 */
export interface AddedOption extends OptionDefinition {
  /** What it is read by. That finds the route's own option of this name, if it has given way to one. */
  readonly name: string;
  /**
   * Set if only Njia reads it. A route's own option of that name then means something else, and is not found. It has its
   * name for a key, unless tools may give it and its usual key is free.
   */
  readonly isOwn?: boolean;
  /** Lets an own option be stood in for all the same. */
  readonly acceptsStandIn?: boolean;
  /** Further names that it gives way to. */
  readonly yieldsTo?: readonly string[];
  /** As in `Option`. */
  readonly jsonValue?: string;
  /** Its choices, if no pattern can spell them, and those that help lists. */
  readonly choices?: { readonly all: readonly string[]; readonly listed: readonly string[] } | undefined;
}

/** Whether a key is the name of an own option. It is no parameter name, and handlers never get it. */
export function isOwnKey(key: string): boolean {
  return key.startsWith("--");
}

// Descriptions are getters, so that they are read in the language of the app whose route is compiled.

export const JSON_OPTION: AddedOption = {
  name: "--json",
  spec: "--json",
  isOwn: true,
  cliOnly: true,
  get description() {
    return runText("jsonDescription");
  },
};

export const NO_INPUT_OPTION: AddedOption = {
  name: "--no-input",
  spec: "--no-input",
  isOwn: true,
  cliOnly: true,
  yieldsTo: ["--input"],
  get description() {
    return runText("noInputDescription");
  },
};
