import type { Line } from "../../routing/matching/line.js";
import { Reading } from "../../routing/matching/reading.js";
import type { BuiltIn } from "../../routing/routes/built-in.js";
import { isDebugging } from "../process/surroundings.js";
import type { Run } from "../run.js";
import type { Action, Decision } from "./decision.js";

/** Whether a line holds the word and the app's own options, and nothing else. */
function standsAmongOptions({ app: { table } }: Run, line: Line, word: string): boolean {
  const { roles, misfit, wantsHelp, optionAwaitingValue } = new Reading(table.bare(), line);
  return (
    misfit?.word === word && !wantsHelp && !optionAwaitingValue && roles.filter((role) => role === "wrong").length === 1
  );
}

/**
 * The built-in word that a line asks for. A route that fits wins, unless that is a root catch-all which took the word
 * for want of anything better.
 */
function builtInFor(run: Run, line: Line, fit: Reading | undefined): BuiltIn | undefined {
  if (fit && !(fit.roles.includes("unknown") && fit.literals === 0)) return undefined;
  const words = line.unclaimed;
  if (words.length === 1) return run.builtInNamed(words[0] ?? "");
  // Any other built-in would act without the options, and `--dry-run` may be among them.
  const word = words.find((typed) => run.isVersion(typed));
  return word !== undefined && standsAmongOptions(run, line, word) ? run.builtInNamed(word) : undefined;
}

/** Matches after importing the likely endpoint files, and imports all others only if those do not fit. */
async function matchDiscovering(run: Run, line: Line): Promise<Reading | undefined> {
  await run.app.endpoints?.loadLikely(line.unclaimed);
  const reading = run.match(line);
  if (!run.app.endpoints) return reading;
  if (reading ? reading.literals > 0 && !reading.route.shortened : builtInFor(run, line, undefined)) return reading;
  await run.app.endpoints.loadAll();
  return run.match(line);
}

/** A route, else a built-in word, else nothing. */
function actionFor(run: Run, line: Line, fit: Reading | undefined): Action | undefined {
  const action = builtInFor(run, line, fit)?.action;
  if (fit && !fit.wantsHelp && !fit.pasted && !action)
    return { kind: "route", route: fit.route.shortened?.whole ?? fit.route, texts: fit.texts, reading: fit };
  const isEmpty = line.unclaimed.length === 0;
  if (action === "repl" || (isEmpty && run.app.repl?.startWhenEmpty && !run.isInRepl)) return { kind: "repl" };
  return action && { kind: "route", route: run.app.table.compile(action), texts: new Map() };
}

function claimedBy(run: Run, { claimed }: Line | Reading): readonly string[] {
  return run.claimed.length === 0 ? claimed : [...run.claimed, ...claimed];
}

async function decideFully(run: Run, typed: Line, mayAskApp = true): Promise<Decision> {
  const argv = typed.words;
  let trace: string[] | undefined;
  try {
    let line = typed;
    let fit = await matchDiscovering(run, line);
    // pnpm passes on the `--` of `pnpm start -- add 1 2`.
    if (!fit && argv[0] === "--") {
      line = run.lineOf(argv.slice(1));
      fit = await matchDiscovering(run, line);
    }
    if (isDebugging(run.env))
      trace = (await import("../../explain/trace.js")).traceRoutes(
        run.app.table.candidates(line.unclaimed),
        line,
        fit,
        run.env,
      );
    const onUnknown = mayAskApp && run.app.onUnknownCommand;
    const known = actionFor(run, line, fit);
    const other =
      !known && !fit && onUnknown && (await (await import("./unknown-command.js")).decideUnknown(run, line, onUnknown));
    // Other words get no second chance, so that no alias can loop.
    if (other) return Array.isArray(other) ? await decideFully(run, run.lineOf(other), false) : other;
    const action = known ?? (await (await import("./unmatched.js")).decideUnmatched(run, typed, line, fit));
    return { action, argv, claimed: claimedBy(run, fit ?? line), trace };
  } catch (error) {
    return { action: { kind: "error", error }, argv, claimed: run.claimed, trace };
  }
}

/** Works out what a command line means. It prints nothing, and gives a promise only where it may load something. */
export function decide(run: Run, argv: readonly string[]): Decision | Promise<Decision> {
  try {
    const line = run.lineOf(argv);
    const fit = run.app.endpoints || isDebugging(run.env) ? undefined : run.match(line);
    const action = fit && actionFor(run, line, fit);
    return action ? { action, argv, claimed: claimedBy(run, fit) } : decideFully(run, line);
  } catch (error) {
    return { action: { kind: "error", error }, argv, claimed: run.claimed };
  }
}
