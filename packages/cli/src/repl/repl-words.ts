import { replText } from "../messages/repl.js";
import { type BuiltIn, builtIn } from "../routing/routes/built-in.js";
import type { AnyHandler } from "../routing/routes/definitions.js";
import type { History } from "./history.js";

/** The REPL's own commands. Like all built-in words, they yield to routes. */
export function replWords(history: History, leave: () => void): BuiltIn[] {
  const list: AnyHandler = (_args, { terminal }) => {
    const width = String(history.entries.length).length;
    for (const [index, entry] of history.entries.entries())
      terminal.writeLine(`${String(index + 1).padStart(width)}  ${entry}`);
  };
  return [
    builtIn(["exit", "quit"], replText("exitDescription"), leave),
    builtIn(["history"], replText("historyDescription"), list),
    builtIn(["clear"], replText("clearDescription"), (_args, { terminal }) => terminal.clear()),
    builtIn(["clear-history"], replText("clearHistoryDescription"), () => history.clear()),
  ];
}
