import type { Option, Parameter } from "../pattern/pattern.js";

/** The words given to each parameter and option, not yet converted. A flag gets "true" or its value. */
export type Texts = ReadonlyMap<Parameter | Option, readonly string[]>;

/** The options that a REPL or a server was started with, by key, in the order typed. */
export type HeldOptions = ReadonlyMap<string, readonly string[]>;

/** A command line, with what the app knows about its words apart from any route. */
export interface Line {
  readonly words: readonly string[];
  /** The words as they are split without a route: plugins claim theirs before the first `--`. */
  readonly claimed: readonly string[];
  readonly unclaimed: readonly string[];
  /** They may give a route its required options. */
  readonly held?: HeldOptions | undefined;
  /** Whether a plugin takes the word out of matching, where it stands among the options. */
  isClaimed(word: string): boolean;
  /** Whether the word works without a route, as `help` and `--version` do. */
  isBuiltIn(word: string): boolean;
}

export function lineOf(
  words: readonly string[],
  claims: readonly Line["isClaimed"][],
  isBuiltIn: Line["isBuiltIn"],
  held?: HeldOptions,
): Line {
  const isClaimed = (word: string): boolean => claims.some((test) => test(word));
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const claimed = claims.length > 0 ? words.slice(0, end).filter(isClaimed) : [];
  const unclaimed = claimed.length > 0 ? words.filter((word, index) => index >= end || !isClaimed(word)) : words;
  return { words, claimed, unclaimed, held, isClaimed, isBuiltIn };
}
