import { valuesText } from "../../messages/values.js";
import type { Option } from "../pattern/pattern.js";
import { CONVERTERS, truthOf } from "./built-in-types.js";
import { refuse } from "./refuse.js";

/** A count after one more word: a number sets it, "true" adds one, "false" clears it. `NaN` for any other word. */
function countAfter(count: number, word: string): number {
  if (/^\d{1,15}$/.test(word)) return Number(word);
  const truth = truthOf(word);
  return truth === undefined ? Number.NaN : truth ? count + 1 : 0;
}

/** How often a flag is on: 0 or 1, unless it is counted. `NaN` if its last word is no value of a flag. */
export function countOf({ flag }: Option, words: readonly string[]): number {
  return flag === "count" ? words.reduce(countAfter, 0) : Number(truthOf(words.at(-1) ?? ""));
}

/** Throws the reason why a word is no value of the flag. */
export function checkFlagWord({ flag }: Option, word: string): void {
  if (flag !== "count") CONVERTERS.bool(word, { env: {}, cwd: "" });
  else if (Number.isNaN(countAfter(0, word))) refuse(valuesText("count"));
}

/** What the handler gets for a flag with these words. */
export function flagValue(option: Option, words: readonly string[]): boolean | number | undefined {
  if (option.flag === "count") return countOf(option, words);
  if (words.length > 0) return countOf(option, words) > 0;
  return option.flag === "unset" ? undefined : option.flag === "true";
}
