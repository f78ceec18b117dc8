// The steps by which a command ends. Each loads the code for failures only when it meets one.

import type { Outcome } from "../../routing/routes/context.js";
import type { ServiceScope } from "../services/service-scope.js";
import type { Failing } from "./command.js";
import { outcomeOf } from "./outcome.js";

/** Reports an error. With `isFromApp` it is one that the app's own code has thrown, which `onError` may replace. */
export async function fail(error: unknown, failing: Failing, isFromApp = false): Promise<Outcome> {
  return (await import("./failure.js")).fail(error, failing, isFromApp);
}

/** Reports the run's stray error, unless that has been done. */
export async function withStrayError(outcome: Outcome, failing: Failing): Promise<Outcome> {
  return (await import("./failure.js")).failWithStray(outcome, failing);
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
