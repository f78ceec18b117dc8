import { showControls } from "@njia/terminal/text";
import { messageOf } from "../../errors.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import type { Context } from "../../routing/routes/context.js";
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
    const fields = { route: context.route.pattern, correlationId: context.correlationId };
    const elapsed = stopwatch(context);
    log.info(fields, `started ${label}`);
    try {
      await next();
    } catch (error) {
      const duration = elapsed();
      log.error({ ...fields, duration, err: error }, `failed ${label} after ${duration} ms: ${messageOf(error)}`);
      throw error;
    }
    const duration = elapsed();
    log.info({ ...fields, duration, exitCode: context.exitCode }, `finished ${label} in ${duration} ms`);
  };
}
