import { explainRefusal } from "../../explain/usage/explain-refusal.js";
import { bindEarly } from "../../routing/matching/bind-args.js";
import { checkConflicts } from "../../routing/matching/check-options.js";
import { givenOptions } from "../../routing/matching/given-options.js";
import type { Line } from "../../routing/matching/line.js";
import { Reading } from "../../routing/matching/reading.js";
import { Refusal } from "../../routing/matching/refusal.js";
import type { Run } from "../run.js";
import type { Action } from "./decision.js";

/** Converts the given options, so that a wrong value stops the start and not each command after it. */
async function checkValues(run: Run, { route, texts }: Reading): Promise<void> {
  // A later line may still give what an option requires, or undo what it implies.
  const options = new Map([...givenOptions(route, texts, {}, undefined)].filter(([, { impliedBy }]) => !impliedBy));
  const inputs = { route, texts, options };
  try {
    for (const target of texts.keys()) await bindEarly(inputs, target, run.app.table.types, run);
    checkConflicts(route, options);
  } catch (error) {
    throw error instanceof Refusal ? explainRefusal(error.objection, route, run.program) : error;
  }
}

function hostFor(run: Run, words: readonly string[]): Extract<Action, { kind: "route" | "repl" }> | undefined {
  const fit = words.length > 0 ? run.match(run.lineOf(words)) : undefined;
  if (fit)
    return fit.route.definition.forwardsOptions && !fit.wantsHelp
      ? { kind: "route", route: fit.route, texts: fit.texts }
      : undefined;
  const isRepl =
    words.length === 0
      ? run.app.repl?.startWhenEmpty
      : words.length === 1 && run.builtInNamed(words[0] ?? "")?.action === "repl";
  return isRepl ? { kind: "repl" } : undefined;
}

/** For a line that is the app's own options, and words that start further commands: `--db a.db -i`. */
export async function withHeldOptions(run: Run, line: Line): Promise<Action | undefined> {
  const reading = new Reading(run.app.table.bare(), line);
  const { roles, texts, wantsHelp, optionAwaitingValue, pasted, misfit } = reading;
  if (
    texts.size === 0 ||
    wantsHelp ||
    optionAwaitingValue ||
    pasted ||
    misfit?.code === "missing_value" ||
    run.isInRepl
  )
    return undefined;
  const host = hostFor(
    run,
    line.words.filter((_word, index) => roles[index] === "wrong"),
  );
  if (!host) return undefined;
  await checkValues(run, reading);
  return { ...host, held: new Map(Array.from(texts, ([{ key }, words]) => [key, words])) };
}
