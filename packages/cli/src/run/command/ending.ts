// The steps by which a command ends. Each loads the code for failures only when it meets one.

import { deviceOf } from "@njia/terminal/internal";
import type { Outcome } from "../../routing/routes/context.js";
import { hearStrayErrors } from "../process/stray-errors.js";
import type { ServiceScope } from "../services/service-scope.js";
import type { Failing } from "./command.js";
import { outcomeOf } from "./outcome.js";

/** Reports an error. With `isFromApp` it is one that the app's own code has thrown, which `onError` may replace. */
export async function fail(error: unknown, failing: Failing, isFromApp = false): Promise<Outcome> {
  return (await import("./failure.js")).fail(error, failing, isFromApp);
}

/** The outcome after any stray error that has come by now. It gives no promise in a run that does not own the process. */
export function withStrayError(outcome: Outcome, failing: Failing): Outcome | Promise<Outcome> {
  const { run } = failing;
  if (!deviceOf(run.terminal).process) return outcome;
  return hearStrayErrors().then(async () =>
    run.stray ? (await import("./failure.js")).failWithStray(outcome, failing) : outcome,
  );
}

/** Disposes services, and reports each failure. */
export async function disposeServices(scope: ServiceScope, before: Outcome, failing: Failing): Promise<Outcome> {
  let outcome = before;
  await scope.dispose(
    async (name, cause) => {
      outcome = await (await import("./failure.js")).failToDispose(name, cause, outcome, failing);
    },
    (work) => failing.cancellation.guard(work, false),
  );
  return outcomeOf(failing.cancellation, outcome);
}
