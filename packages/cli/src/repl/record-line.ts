import { splitLine } from "../routing/shell/split-line.js";
import type { Decision } from "../run/decide/decision.js";
import type { Run } from "../run/run.js";
import type { History } from "./history.js";
import { commandHoldsSecret, holdsSecret } from "./holds-secret.js";

/** Hears what the command at an index of its line has come to, before it runs. */
export type OnDecided = (index: number, decision: Decision) => void;

/**
 * Adds a typed line to the history once it is known to hold no secret. A command that may be an alias is judged by
 * the words that it stands for, so a line that is broken off before that command is not kept.
 */
export function recordLine(run: Run, history: History, line: string): OnDecided | undefined {
  if (holdsSecret(run, line)) return undefined;
  const undecided: Set<number> = new Set();
  for (const [index, command] of splitLine(line).commands.entries()) {
    const words = command.map((word) => word.text);
    if (run.app.onUnknownCommand && words.length > 0 && !run.match(run.lineOf(words))) undecided.add(index);
  }
  if (undecided.size === 0) history.add(line.trimEnd());
  return (index, { argv, action }) => {
    // After a slip in an option, the app is not asked what the next word stands for.
    const isUnasked = action.kind === "error" && argv[0]?.startsWith("-");
    if (!undecided.has(index) || isUnasked || commandHoldsSecret(run, argv) || history.ignores(argv.join(" "))) return;
    undecided.delete(index);
    if (undecided.size === 0) history.add(line.trimEnd());
  };
}
