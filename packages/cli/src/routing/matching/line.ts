/** A command line, with what the app knows about its words apart from any route. */
export interface Line {
  readonly words: readonly string[];
  /** Whether a plugin takes the word out of matching, where it stands among the options. */
  isClaimed(word: string): boolean;
  /** Whether the word works without a route, as `help` and `--version` do. */
  isBuiltIn(word: string): boolean;
}

/** Splits a line as it is split without a route: plugins claim their words before the first `--`. */
export function splitClaimed({ words, isClaimed }: Line): { words: readonly string[]; claimed: readonly string[] } {
  if (!words.some(isClaimed)) return { words, claimed: [] };
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  return {
    words: words.filter((word, index) => index >= end || !isClaimed(word)),
    claimed: words.slice(0, end).filter(isClaimed),
  };
}
