import { CliError, messageOf } from "../../errors.js";
import { commandNotation } from "../../explain/usage/notation.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import { shownPattern } from "../../routing/routes/route-secrets.js";
import { exitCodeOf } from "../../run/exit-code.js";
import { maskedError } from "./masked-error.js";

/** The part of an OpenTelemetry span that is used. */
interface Span {
  setAttribute(name: string, value: string | number): unknown;
  setStatus(status: { code: number; message?: string }): unknown;
  recordException(error: Error | string): unknown;
  end(): unknown;
}

/** The part of an OpenTelemetry tracer that is used, so that Njia need not depend on its API. */
export interface Tracer {
  startActiveSpan(name: string, work: (span: Span) => Promise<void>): unknown;
}

const STATUS_ERROR = 2;

/** Wraps each command in an active OpenTelemetry span. Values may be secret, so none is recorded. */
export function telemetry(tracer: Tracer): Behavior {
  return (context, next) =>
    tracer.startActiveSpan(commandNotation(context.route) || "(default)", async (span) => {
      span.setAttribute("cli.route", shownPattern(context.route));
      span.setAttribute("cli.kind", context.route.kind);
      span.setAttribute("cli.correlation_id", context.correlationId);
      try {
        await next();
        span.setAttribute("process.exit.code", context.exitCode);
        if (context.exitCode !== 0) span.setStatus({ code: STATUS_ERROR });
      } catch (error) {
        span.setAttribute("process.exit.code", exitCodeOf(error));
        span.setAttribute(
          "error.type",
          error instanceof CliError ? error.code : error instanceof Error ? error.name : "_OTHER",
        );
        const masked = maskedError(error, context);
        span.recordException(masked instanceof Error ? masked : messageOf(masked));
        span.setStatus({ code: STATUS_ERROR, message: messageOf(masked) });
        throw error;
      } finally {
        span.end();
      }
    });
}
