// The steps by which a command ends, in their order. None loads a file, and none is kept from its end by the error that it
// tells of.

import { InterruptError } from "@njia/terminal/errors";
import { attempt, currentCommand, deviceOf, hearSignals, inCommand } from "@njia/terminal/internal";
import { isAbort } from "@njia/terminal/text";
import { CliError, RouteError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import type { Outcome } from "../../routing/routes/context.js";
import type { CommandFiles } from "../files/command-files.js";
import type { Cancellation } from "../process/cancellation.js";
import { exitCodeOf } from "../process/exit-code.js";
import { ExitCodeWatch } from "../process/exit-code-watch.js";
import type { ServiceScope } from "../services/service-scope.js";
import type { Failing } from "./command.js";
import { type Replaced, replaceError } from "./replace-error.js";
import { reportFailure, reportPlainly } from "./report-failure.js";

/** Every outcome is made here. What stopped the work from outside decides the exit code. */
export function outcomeOf({ stopped }: Cancellation, { exitCode = 0, value, error }: Partial<Outcome> = {}): Outcome {
  return { exitCode: stopped?.exitCode ?? exitCode, value, error };
}

/**
 * Reports an error. With `isFromApp` it is one that the app's own code has thrown, which `onError` may replace. A
 * `RouteError` is thrown on, for the author to see.
 */
export async function fail(error: unknown, failing: Failing, isFromApp = false): Promise<Outcome> {
  if (isEcho(error, failing)) return outcomeOf(failing.cancellation, { error });
  if (attempt(() => error instanceof RouteError)) {
    presetExitCode(failing, 1);
    throw error;
  }
  const failed = await report(error, failing, () => (isFromApp ? replaceError(error, failing) : { error }));
  return outcomeOf(failing.cancellation, failed);
}

/** Reports the run's stray error, once where people see it, and in the answer to each call that it has cut short. */
export async function withStrayError(outcome: Outcome, failing: Failing): Promise<Outcome> {
  const { run, terminal, cancellation } = failing;
  const { stray } = run;
  if (!stray || stray.isReported) return outcome;
  const { reason } = stray;
  // After Ctrl+C, work that nobody awaits fails with the abort.
  if (cancellation.stopped !== stray && isEcho(reason, failing)) return outcome;
  stray.isReported = !deviceOf(terminal).isRecording;
  const failed = await report(reason, failing, () => replaceError(reason, failing));
  stray.exitCode = failed.exitCode;
  return outcomeOf(cancellation, failed);
}

/** Disposes services, and reports each failure. One turns success into failure, but hides no earlier one. */
export async function disposeServices(scope: ServiceScope, before: Outcome, failing: Failing): Promise<Outcome> {
  let outcome = outcomeOf(failing.cancellation, before);
  if (outcome.exitCode !== 0) presetExitCode(failing, outcome.exitCode);
  const onFailure = async (service: string, cause: unknown): Promise<void> => {
    const { exitCode, error } = await report(cause, failing, async () => {
      const replaced = await replaceError(cause, failing);
      if (replaced.error !== cause) return replaced;
      return { error: new CliError(runText("disposeFailed", { service }), { code: "dispose_failed", cause }) };
    });
    outcome = { exitCode: outcome.exitCode || exitCode, value: outcome.value, error: outcome.error ?? error };
  };
  const dispose = (): Promise<void> => scope.dispose(onFailure, (work) => failing.cancellation.guard(work, false));
  const device = deviceOf(failing.terminal);
  const stopped = failing.cancellation.stopped && currentCommand(device);
  await (stopped ? inCommand(device, { ...stopped, isDisposing: true }, dispose) : dispose());
  return outcomeOf(failing.cancellation, outcome);
}

export function watchExitCode(failing: Failing): ExitCodeWatch {
  return new ExitCodeWatch(failing.run, failing.cancellation === failing.run.cancellation, ownsProcess(failing));
}

/** Ends a watch. The `process.exitCode` that it saw counts unless there is another failure. */
export function withExitCode(watch: ExitCodeWatch, outcome: Outcome, { cancellation }: Failing): Outcome {
  const exitCode = watch.end();
  return exitCode === 0 || outcome.exitCode !== 0 ? outcome : outcomeOf(cancellation, { ...outcome, exitCode });
}

/** Files are replaced last of all, and only after success. */
export async function commitFiles(files: CommandFiles, outcome: Outcome, failing: Failing): Promise<Outcome> {
  if (outcome.exitCode !== 0 || outcome.error !== undefined) return outcome;
  const commit = async (): Promise<Outcome> => {
    await files.settle();
    await hearSignals();
    failing.cancellation.throwIfStopped();
    files.commit();
    return outcome;
  };
  return failing.cancellation.guard(commit()).catch((error: unknown) => fail(error, failing));
}

/**
 * Sets the exit code, and then reports what `replace` makes of the error. If that fails, as a translation or a getter may,
 * the bare message is left.
 */
async function report(
  thrown: unknown,
  failing: Failing,
  replace: () => Replaced | Promise<Replaced>,
): Promise<Outcome> {
  const { usageExitCode } = failing.run.app;
  const exitCode = attempt(() => exitCodeOf(thrown, usageExitCode)) ?? 1;
  presetExitCode(failing, exitCode);
  try {
    const { error, cause } = await replace();
    if (!(error instanceof InterruptError)) reportFailure(error, failing, cause);
    return { exitCode: exitCodeOf(error, usageExitCode), value: undefined, error };
  } catch {
    reportPlainly(thrown, exitCode, failing);
    return { exitCode, value: undefined, error: thrown };
  }
}

/** Whether an error only says that the work was stopped. */
function isEcho(error: unknown, { cancellation: { stopped } }: Failing): boolean {
  return stopped !== undefined && attempt(() => isAbort(error, stopped.reason)) === true;
}

/** Gives the process a failure's code ahead of the report and the clean-up, as either may end it. */
function presetExitCode(failing: Failing, exitCode: number): void {
  if (ownsProcess(failing)) ExitCodeWatch.preset(failing.run, exitCode);
}

/** Whether a command's exit code is that of the process. One of a REPL or a server has its own. */
function ownsProcess({ run, cancellation }: Failing): boolean {
  return cancellation === run.cancellation && deviceOf(run.terminal).process !== undefined;
}
