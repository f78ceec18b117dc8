import type { ITerminal } from "../terminal/interfaces.js";
import { type QuestionOptions, runPrompt, type Verdict } from "./prompt.js";
import { textPrompt } from "./text-prompt.js";

/** The settings of a yes-or-no question. */
export interface ConfirmOptions extends QuestionOptions {
  /** The answer when the line is left empty. @default false */
  readonly default?: boolean;
}

/** Asks a yes-or-no question. It takes `y`, `yes`, `n` and `no` in any letter case, then Enter. */
export async function confirm(terminal: ITerminal, question: string, options: ConfirmOptions = {}): Promise<boolean> {
  const judge = (text: string): Verdict<boolean> => {
    if (!/^\s*(y|yes|n|no)?\s*$/i.test(text)) return { problem: "Answer yes or no." };
    const value = text.trim() === "" ? (options.default ?? false) : /y/i.test(text);
    return { value, shown: value ? "yes" : "no" };
  };
  return runPrompt(terminal, question, options, textPrompt(options.default ? " [Y/n]" : " [y/N]", judge));
}
