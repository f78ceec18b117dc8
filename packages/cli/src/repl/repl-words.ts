import type { ITerminal } from "@njia/terminal";
import type { BuiltIn } from "../app-definition.js";
import { success } from "../run/failures.js";
import type { History } from "./history.js";

function word(words: readonly string[], description: string, act: (terminal: ITerminal) => unknown): BuiltIn {
  return {
    words,
    description,
    async start(_run, { terminal }) {
      act(terminal);
      return success();
    },
  };
}

/** The REPL's own commands. Like all built-in words, they yield to routes. */
export function replWords(history: History, leave: () => void): BuiltIn[] {
  const list = (terminal: ITerminal): void => {
    const width = String(history.entries.length).length;
    for (const [index, entry] of history.entries.entries())
      terminal.writeLine(`${String(index + 1).padStart(width)}  ${entry}`);
  };
  return [
    word(["exit", "quit"], "Leave the prompt", leave),
    word(["history"], "List the lines entered so far", list),
    word(["clear"], "Clear the screen", (terminal) => terminal.clear()),
    word(["clear-history"], "Forget the lines entered so far", () => history.clear()),
  ];
}
