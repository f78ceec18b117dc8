import type { ITerminal } from "../terminal/interfaces.js";
import { ask } from "./ask.js";

/** The settings of a yes-or-no question. */
export interface ConfirmOptions {
  /** The answer when the line is left empty. @default false */
  readonly default?: boolean;
}

/** Asks a yes-or-no question. It takes `y`, `yes`, `n` and `no` in any letter case, then Enter. */
export async function confirm(terminal: ITerminal, question: string, options: ConfirmOptions = {}): Promise<boolean> {
  const answer = await ask(terminal, `${question} ${options.default ? "[Y/n]" : "[y/N]"}`, {
    validate: (text) => /^\s*(y|yes|n|no)?\s*$/i.test(text) || "Answer yes or no.",
  });
  return answer.trim() === "" ? (options.default ?? false) : /y/i.test(answer);
}
