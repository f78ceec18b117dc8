import { InterruptError } from "@njia/terminal/errors";
import { deviceOf } from "@njia/terminal/internal";
import { CliError, RouteError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import type { Outcome } from "../../routing/routes/context.js";
import type { Cancellation } from "../process/cancellation.js";
import { exitCodeOf } from "../process/exit-code.js";
import { ExitCodeWatch } from "../process/exit-code-watch.js";
import type { ServiceScope } from "../services/service-scope.js";
import type { Failing } from "./command.js";

/** Every outcome is made here. What stopped the work from outside decides the exit code. */
export function outcomeOf({ stopped }: Cancellation, { exitCode = 0, value, error }: Partial<Outcome> = {}): Outcome {
  return { exitCode: stopped?.exitCode ?? exitCode, value, error };
}

export function watchExitCode({ run, cancellation }: Failing): ExitCodeWatch {
  const isHost = cancellation === run.cancellation;
  return new ExitCodeWatch(run, isHost, isHost && deviceOf(run.terminal).process !== undefined);
}

/** Ends a watch. The `process.exitCode` that it saw counts unless there is another failure. */
export function withExitCode(watch: ExitCodeWatch, outcome: Outcome, { cancellation }: Failing): Outcome {
  const exitCode = watch.end();
  return exitCode === 0 || outcome.exitCode !== 0 ? outcome : outcomeOf(cancellation, { ...outcome, exitCode });
}

/** Reports an error, unless it only says that the work was stopped. A `RouteError` is the author's to see. */
export async function fail(error: unknown, failing: Failing): Promise<Outcome> {
  if (error instanceof RouteError) throw error;
  const { isAbort, reportFailure } = await import("./report-failure.js");
  const { stopped } = failing.cancellation;
  const isQuiet = error instanceof InterruptError || (stopped && isAbort(error, stopped.reason));
  if (!isQuiet) reportFailure(error, failing);
  return outcomeOf(failing.cancellation, { exitCode: exitCodeOf(error, failing.run.app.usageExitCode), error });
}

/** Disposes services. A failure is reported, and turns success into failure, but hides no earlier one. */
export async function disposeServices(scope: ServiceScope, outcome: Outcome, failing: Failing): Promise<Outcome> {
  let { exitCode, error } = outcome;
  await scope.dispose(async (name, cause) => {
    const failure = new CliError(runText("disposeFailed", { service: name }), { code: "dispose_failed", cause });
    (await import("./report-failure.js")).reportFailure(failure, failing);
    exitCode ||= 1;
    error ??= failure;
  });
  return outcomeOf(failing.cancellation, { exitCode, value: outcome.value, error });
}
