import { CliError } from "../../errors.js";
import { behaviorsText } from "../../messages/behaviors.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import { checkWait, labelOf } from "./measure.js";

/** The exit code of the `timeout` program. */
const TIMED_OUT = 124;

/**
 * Aborts the signal after `milliseconds`, and fails with exit code 124. A handler that has read its
 * signal is waited for; Njia stops waiting for any other.
 */
export function timeout(milliseconds: number): Behavior {
  checkWait(milliseconds, "the time-out");
  return (context, next) => {
    const controller = new AbortController();
    const expire = (): void =>
      controller.abort(
        new CliError(behaviorsText("timedOut", { command: labelOf(context), milliseconds }), {
          code: "timeout",
          exitCode: TIMED_OUT,
        }),
      );
    const timer = setTimeout(expire, milliseconds);
    return next({ signal: controller.signal }).finally(() => {
      clearTimeout(timer);
      controller.signal.throwIfAborted();
    });
  };
}
