import { behaviorsText } from "../../messages/behaviors.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import { labelOf, stopwatch } from "./measure.js";

/** The settings of `timing`. */
export interface TimingOptions {
  /** Stays silent up to this many milliseconds, and warns beyond. Without it, every command is reported. */
  readonly warnAfter?: number;
}

/** Says on stderr how long a command took. */
export function timing({ warnAfter }: TimingOptions = {}): Behavior {
  return (context, next) => {
    const elapsed = stopwatch(context);
    return next().finally(() => {
      const duration = elapsed();
      const report = behaviorsText("took", { command: labelOf(context), milliseconds: duration });
      if (warnAfter === undefined) context.terminal.writeErrorLine(report);
      else if (duration > warnAfter)
        context.terminal.writeErrorLine(behaviorsText("tookTooLong", { report, milliseconds: warnAfter }));
    });
  };
}
