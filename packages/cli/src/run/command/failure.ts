// What an error makes of an outcome. It is loaded when there is one.

import { InterruptError } from "@njia/terminal/errors";
import { deviceOf } from "@njia/terminal/internal";
import { CliError, RouteError, UsageError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import type { Outcome } from "../../routing/routes/context.js";
import { ProcessFailure } from "../own-process.js";
import { exitCodeOf } from "../process/exit-code.js";
import { type Command, createCommand, type Failing } from "./command.js";
import { CommandContext } from "./command-context.js";
import { outcomeOf } from "./outcome.js";
import { isAbort, reportFailure } from "./report-failure.js";

function isCommand(failing: Failing): failing is Command {
  return failing.route !== undefined;
}

/** The command that failed. Before any has run, as at the REPL's first prompt, it is one without a route of its own. */
function commandOf(failing: Failing): Command {
  const { run, terminal, cancellation } = failing;
  if (isCommand(failing)) return failing;
  const bare = { route: run.app.table.bare(), texts: new Map() };
  return createCommand(run, bare, { argv: [], claimed: run.claimed }, terminal, cancellation);
}

/** What the app's `onError` functions make of an error. One that throws has given its replacement that way. */
async function replaced(thrown: unknown, failing: Failing): Promise<unknown> {
  const { run, cancellation } = failing;
  let error = thrown;
  for (const replace of run.app.errorHandlers) {
    if ([UsageError, InterruptError, ProcessFailure].some((type) => error instanceof type)) break;
    const context = new CommandContext(commandOf(failing));
    try {
      error = (await cancellation.guard(Promise.resolve(replace(error, context)), false)) ?? error;
    } catch (replacement) {
      error = replacement;
    }
  }
  return error;
}

function reported(error: unknown, failing: Failing): Outcome {
  if (error instanceof RouteError) throw error;
  if (!(error instanceof InterruptError)) reportFailure(error, failing);
  return { exitCode: exitCodeOf(error, failing.run.app.usageExitCode), value: undefined, error };
}

/** Reports an error, unless it only says that the work was stopped. A `RouteError` is the author's to see. */
export async function fail(error: unknown, failing: Failing, isFromApp: boolean): Promise<Outcome> {
  const { cancellation } = failing;
  if (cancellation.stopped && isAbort(error, cancellation.stopped.reason)) return outcomeOf(cancellation, { error });
  const mayReplace = isFromApp && !(error instanceof RouteError);
  return outcomeOf(cancellation, reported(mayReplace ? await replaced(error, failing) : error, failing));
}

/** Reports the run's stray error, once where people see it, and in the answer to each call that it has cut short. */
export async function failWithStray(outcome: Outcome, failing: Failing): Promise<Outcome> {
  const { run, terminal, cancellation } = failing;
  const { stray } = run;
  if (!stray || stray.isReported) return outcome;
  // After Ctrl+C, work that nobody awaits fails with the abort.
  if (cancellation.stopped !== stray && isAbort(stray.reason, cancellation.stopped?.reason)) return outcome;
  stray.isReported = !deviceOf(terminal).isRecording;
  const failed = reported(await replaced(stray.reason, failing), failing);
  stray.exitCode = failed.exitCode;
  return outcomeOf(cancellation, failed);
}

/** Reports that a service could not be disposed. That turns success into failure, but hides no earlier one. */
export async function failToDispose(
  name: string,
  cause: unknown,
  outcome: Outcome,
  failing: Failing,
): Promise<Outcome> {
  const replacement = await replaced(cause, failing);
  const failure = new CliError(runText("disposeFailed", { service: name }), { code: "dispose_failed", cause });
  const { exitCode, error } = reported(replacement === cause ? failure : replacement, failing);
  return { exitCode: outcome.exitCode || exitCode, value: outcome.value, error: outcome.error ?? error };
}
