import { CLOSED_PIPE, isClosedPipe } from "@njia/terminal/errors";
import { deviceOf, hearSignals, onProcessInterruptIfHeard, scopeReads, underSignal } from "@njia/terminal/internal";
import { runText } from "../messages/run.js";
import type { Outcome, Session } from "../routing/routes/context.js";
import type { AppDefinition } from "./app-definition.js";
import type { Failing } from "./command/command.js";
import { disposeServices, outcomeOf, watchExitCode, withExitCode } from "./command/outcome.js";
import { perform, performInside } from "./command/perform.js";
import { decide } from "./decide/decide.js";
import { Cancellation } from "./process/cancellation.js";
import { exitSoon, setExitCode } from "./process/exit-code.js";
import { Run, type TestRunOptions } from "./run.js";
import type { ServiceScope } from "./services/service-scope.js";

/** How long the code after an interrupted `run` gets, in ms, before what is still open is cut off. */
const EXIT_GRACE = 1000;

function sessionOf(run: Run): Session {
  return {
    async call(route, values, { terminal = run.terminal, signal } = {}) {
      const decision = (await import("./decide/from-values.js")).decideFromValues(run, route, values);
      return performInside(run, decision, terminal, new Cancellation(deviceOf(terminal), signal, run.cancellation));
    },
    complete: async (words, options) =>
      (await import("./complete-line.js")).completeLine(run, words, options?.onFreeText),
  };
}

async function disposeSingletons(run: Run, singletons: ServiceScope, outcome: Outcome): Promise<Outcome> {
  const failing = { run, terminal: run.terminal, cancellation: run.cancellation };
  const dispose = async (where: Failing): Promise<Outcome> =>
    withExitCode(watchExitCode(where), await disposeServices(singletons, outcome, where), where);
  return run.isJson ? (await import("./command/json-mode.js")).underJson(failing, dispose) : dispose(failing);
}

async function runToEnd(run: Run, argv: readonly string[] | undefined): Promise<number> {
  const { terminal, cancellation } = run;
  const { input, process: control } = deviceOf(terminal);
  cancellation.hold(scopeReads(input));
  if (control) {
    cancellation.hold(onProcessInterruptIfHeard((exitCode) => cancellation.interrupt(exitCode)));
    cancellation.hold(
      control.onOutputError((cause) => {
        const isClosed = isClosedPipe(cause);
        if (!isClosed && !cancellation.stopped)
          terminal.writeErrorLine(runText("outputFailed", { reason: cause.message }));
        cancellation.interrupt(isClosed ? CLOSED_PIPE : 1);
      }),
    );
  }

  let outcome = outcomeOf(cancellation);
  try {
    const decision = argv ? decide(run, argv) : ({ action: { kind: "repl" }, argv: [], claimed: [] } as const);
    outcome = await perform(run, decision instanceof Promise ? await decision : decision);
  } finally {
    if (run.singletons) outcome = await disposeSingletons(run, run.singletons, outcome);
    if (control && cancellation.isArmed) await hearSignals();
    const flushing = control?.flush();
    if (flushing) await flushing;
    cancellation.release();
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
export async function startRun(
  app: AppDefinition,
  argv: readonly string[] | undefined,
  options: TestRunOptions,
  startRepl: (run: Run) => Promise<Outcome>,
): Promise<number> {
  const run = new Run(app, options, sessionOf, startRepl);
  return underSignal(deviceOf(run.terminal), run.cancellation, () => runToEnd(run, argv));
}
