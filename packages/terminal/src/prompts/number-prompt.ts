import { questionsText } from "../messages/questions.js";
import { NUMBER } from "../text/number.js";
import { type Prompt, type Verdict, validated } from "./prompt.js";
import type { AskNumberOptions } from "./question-options.js";
import { textPrompt } from "./text-prompt.js";

function verdictOn(text: string, { min = -Infinity, max = Infinity, integer }: AskNumberOptions): Verdict<number> {
  // Adding 0 turns -0 into 0.
  const value = integer ? Number(text) + 0 : Number(text);
  if (integer && !(NUMBER.test(text) && Number.isInteger(value))) return { problem: questionsText("giveWhole") };
  if (!NUMBER.test(text)) return { problem: questionsText("giveNumber") };
  if (value >= min && value <= max)
    return (integer ? Number.isSafeInteger(value) : Number.isFinite(value))
      ? { value, shown: text }
      : { problem: questionsText("tooLarge") };
  const key = min === -Infinity ? "giveAtMost" : max === Infinity ? "giveAtLeast" : "giveBetween";
  return { problem: questionsText(key, { least: min, most: max }) };
}

export function numberPrompt(options: AskNumberOptions): Prompt<number> {
  const { min = -Infinity, max = Infinity, default: fallback } = options;
  if (!(min <= max)) throw new RangeError(`no number lies between the min ${min} and the max ${max}`);
  const judge = (text: string): Promise<Verdict<number>> =>
    validated(verdictOn(text.trim() || String(fallback ?? ""), options), options.validate);
  return textPrompt(judge, { hint: fallback === undefined ? "" : ` (${fallback})` });
}
