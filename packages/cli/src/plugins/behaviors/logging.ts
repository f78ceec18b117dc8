import { showControls } from "@njia/terminal/text";
import { messageOf } from "../../errors.js";
import { behaviorsText } from "../../messages/behaviors.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import type { Context } from "../../routing/routes/context.js";
import { shownPattern } from "../../routing/routes/route-secrets.js";
import { maskedError } from "./masked-error.js";
import { labelOf, stopwatch } from "./measure.js";

/** What `console` and pino have in common. */
export interface Logger {
  info(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

function stderrLogger({ terminal, correlationId }: Context): Logger {
  const write = (_fields: object, message: string): void =>
    void terminal.writeErrorLine(`[${correlationId.slice(0, 8)}] ${showControls(message)}`);
  return { info: write, error: write };
}

/** Logs the start and the end of each command, on stderr by default. Values may be secret, so none is logged. */
export function logging(logger?: Logger): Behavior {
  return async (context, next) => {
    const log = logger ?? stderrLogger(context);
    const label = labelOf(context);
    const fields = { route: shownPattern(context.route), correlationId: context.correlationId };
    const elapsed = stopwatch(context);
    log.info(fields, behaviorsText("started", { command: label }));
    try {
      await next();
    } catch (error) {
      const duration = elapsed();
      const err = maskedError(error, context);
      log.error(
        { ...fields, duration, err },
        behaviorsText("failed", { command: label, milliseconds: duration, reason: messageOf(err) }),
      );
      throw error;
    }
    const duration = elapsed();
    log.info(
      { ...fields, duration, exitCode: context.exitCode },
      behaviorsText("finished", { command: label, milliseconds: duration }),
    );
  };
}
