import { deviceOf } from "@njia/terminal/internal";
import type { Outcome } from "../../routing/routes/context.js";
import type { Cancellation } from "../process/cancellation.js";
import { ExitCodeWatch } from "../process/exit-code-watch.js";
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
