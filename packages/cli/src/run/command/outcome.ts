import type { Env } from "@njia/terminal";
import { InterruptError } from "@njia/terminal/errors";
import { CliError, RouteError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import type { Outcome } from "../../routing/routes/context.js";
import { exitCodeOf } from "../process/exit-code.js";
import type { ServiceScope } from "../services/service-scope.js";
import type { Channel } from "./command.js";
import type { Subject } from "./report-failure.js";

/** An outcome, and whether its command asked for JSON. */
export interface Ending extends Outcome {
  readonly isJson: boolean;
}

export function success(): Ending {
  return { exitCode: 0, value: undefined, error: undefined, isJson: false };
}

/** Reports an error, unless it only says that the work was stopped. A `RouteError` is the author's to see. */
export async function fail(
  error: unknown,
  { terminal, cancellation }: Channel,
  env: Env,
  isJson: boolean,
  subject?: Subject,
): Promise<Ending> {
  if (error instanceof RouteError) throw error;
  const { isAbort, reportFailure } = await import("./report-failure.js");
  const { stopped } = cancellation;
  const isQuiet = error instanceof InterruptError || (stopped && isAbort(error, stopped.reason));
  if (!isQuiet) reportFailure(error, terminal, env, isJson, subject);
  return { exitCode: exitCodeOf(error), value: undefined, error, isJson };
}

/** Disposes services. A failure is reported, and turns success into failure, but hides no earlier one. */
export async function disposeServices(
  scope: ServiceScope,
  ending: Ending,
  { terminal }: Channel,
  env: Env,
): Promise<Ending> {
  let result = ending;
  await scope.dispose(async (name, cause) => {
    const { reportFailure } = await import("./report-failure.js");
    const error = new CliError(runText("disposeFailed", { service: name }), { code: "dispose_failed", cause });
    reportFailure(error, terminal, env, ending.isJson);
    result = { ...result, exitCode: result.exitCode || 1, error: result.error ?? error };
  });
  return result;
}
