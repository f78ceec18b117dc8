import { deviceOf, hearSignals, inCommand, scopeReads } from "@njia/terminal/internal";
import type { Outcome, Session } from "../routing/routes/context.js";
import type { AppDefinition } from "./app-definition.js";
import type { Failing } from "./command/command.js";
import { disposeServices, outcomeOf, watchExitCode, withExitCode, withStrayError } from "./command/ending.js";
import { perform } from "./command/perform.js";
import { decide } from "./decide/decide.js";
import type { Decision } from "./decide/decision.js";
import { ownProcess } from "./own-process.js";
import { exitSoon, setExitCode } from "./process/exit-code.js";
import { hearStrayErrors } from "./process/stray-errors.js";
import { Run, type TestRunOptions } from "./run.js";
import type { ServiceScope } from "./services/service-scope.js";

/** How long the code after an interrupted `run` gets, in ms, before what is still open is cut off. */
const EXIT_GRACE = 1000;

function sessionOf(run: Run): Session {
  return {
    call: async (route, values, options) =>
      (await import("./command/perform-inside.js")).callRoute(run, route, values, options),
    complete: async (words, options) =>
      (await import("./complete-line.js")).completeLine(run, words, options?.onFreeText),
  };
}

/** Does work after the last command, and tells of its failures as that command would have. */
function afterCommands(run: Run, work: (failing: Failing) => Promise<Outcome>): Promise<Outcome> {
  const { latest, terminal, cancellation, owner } = run;
  const failing = { ...latest, run, terminal, cancellation, printer: owner?.printer };
  return owner ? owner.ownStdout(failing, () => work(failing)) : work(failing);
}

function disposeSingletons(run: Run, singletons: ServiceScope, outcome: Outcome): Promise<Outcome> {
  return afterCommands(run, async (failing) =>
    withExitCode(watchExitCode(failing), await disposeServices(singletons, outcome, failing), failing),
  );
}

/** Deciding may import the app's endpoint files, whose top-level `await` can hang as a handler can. */
function decideLine(run: Run, argv: readonly string[] | undefined): Decision | Promise<Decision> {
  if (!argv) return { action: { kind: "repl" }, argv: [], claimed: [] };
  const decision = decide(run, argv);
  if (!(decision instanceof Promise)) return decision;
  return run.cancellation
    .guard(decision, false)
    .catch((error) => ({ action: { kind: "error", error }, argv, claimed: [] }));
}

async function runToEnd(run: Run, argv: readonly string[] | undefined): Promise<number> {
  const { terminal, cancellation } = run;
  const { input, process: control } = deviceOf(terminal);
  cancellation.hold(scopeReads(input));
  if (control) ownProcess(run, control);

  let outcome = outcomeOf(cancellation);
  let mistake: { readonly error: unknown } | undefined;
  const withStray = (): Promise<Outcome> => afterCommands(run, (failing) => withStrayError(outcome, failing));
  try {
    const decision = decideLine(run, argv);
    outcome = await perform(run, decision instanceof Promise ? await decision : decision);
  } catch (error) {
    mistake = { error };
    outcome = outcomeOf(cancellation, { exitCode: 1, error });
  }
  if (run.stray) outcome = await withStray();
  if (run.singletons) outcome = await disposeSingletons(run, run.singletons, outcome);
  if (control && run.singletons) await hearStrayErrors();
  if (control && cancellation.isArmed) await hearSignals();
  const flushing = control?.flush();
  if (flushing) await flushing;
  if (run.stray) outcome = await withStray();
  cancellation.release();

  // A mistake in the app's definition is the caller's to deal with. After a stray error, nobody would hear of it.
  if (mistake && !run.stray) {
    if (control) setExitCode(0);
    throw mistake.error;
  }
  outcome = outcomeOf(cancellation, outcome);
  run.options.onOutcome?.(outcome);
  if (control) {
    setExitCode(outcome.exitCode);
    // A command that succeeded may have left a server running on purpose.
    if (cancellation.hasAbandoned && (outcome.exitCode !== 0 || run.isInRepl)) exitSoon(0);
    else if (cancellation.wasInterrupted) exitSoon(EXIT_GRACE);
  }
  return outcome.exitCode;
}

/** Runs a command line, or without one the REPL. On the process's terminal, it also sees to signals and the exit code. */
export function startRun(
  app: AppDefinition,
  argv: readonly string[] | undefined,
  options: TestRunOptions,
  startRepl: (run: Run) => Promise<Outcome>,
): Promise<number> {
  const run = new Run(app, options, sessionOf, startRepl);
  return inCommand(deviceOf(run.terminal), { signal: run.cancellation, place: run }, () => runToEnd(run, argv));
}
