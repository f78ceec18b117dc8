import { type Line, splitClaimed } from "../../routing/matching/line.js";
import { Reading } from "../../routing/matching/reading.js";
import type { BuiltIn } from "../../routing/routes/built-in.js";
import type { Run } from "../run.js";

/** Whether a line holds the word and the app's own options, and nothing else. */
function standsAmongOptions({ app: { table } }: Run, line: Line, word: string): boolean {
  const bare = table.compile({ pattern: "", parent: table.root, order: 0, fromPlugin: true, handler: () => undefined });
  const { roles, misfit, wantsHelp, starved } = new Reading(bare, line);
  return misfit?.word === word && !wantsHelp && !starved && roles.filter((role) => role === "wrong").length === 1;
}

/**
 * The built-in word that a line asks for. It yields to the route that fits, unless that is a root
 * catch-all which took the word for want of anything better.
 */
export function builtInFor(run: Run, line: Line, fit: Reading | undefined): BuiltIn | undefined {
  if (fit && !(fit.tookUnknown && fit.literals === 0)) return undefined;
  const { words } = splitClaimed(line);
  if (words.length === 1) return run.builtInNamed(words[0] ?? "");
  // Any other built-in would act without the options, and `--dry-run` may be among them.
  const word = words.find((typed) => run.app.versionWords.includes(typed));
  return word !== undefined && standsAmongOptions(run, line, word) ? run.builtInNamed(word) : undefined;
}
