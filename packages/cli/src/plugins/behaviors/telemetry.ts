import { basename } from "node:path";
import { InterruptError } from "@njia/terminal/errors";
import { CliError, messageOf } from "../../errors.js";
import { commandNotation } from "../../explain/usage/notation.js";
import { hostOf } from "../../plugin-host.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import { shownPattern } from "../../routing/routes/route-secrets.js";
import { maskedError } from "./masked-error.js";
import { stopwatch } from "./measure.js";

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

type Attributes = Record<string, string | number>;

/** The part of an OpenTelemetry meter that is used. */
export interface Meter {
  createCounter(
    name: string,
    options: { unit: string; description: string },
  ): { add(value: number, attributes: Attributes): unknown };
  createHistogram(
    name: string,
    options: { unit: string; description: string; advice?: { explicitBucketBoundaries?: number[] } },
  ): { record(value: number, attributes: Attributes): unknown };
}

/** The settings of `telemetry`. */
export interface TelemetryOptions {
  /** Also records how often each command runs, and how long it takes. */
  readonly meter?: Meter;
}

const STATUS_ERROR = 2;
/** In seconds, from a look-up to a long build. OpenTelemetry's default buckets suit milliseconds. */
const DURATION_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 600, 1800, 3600];

/** What OpenTelemetry's conventions for CLIs say of how one ended. */
function outcomeOf(exitCode: number, error?: unknown): Attributes {
  const type = error instanceof CliError ? error.code : error instanceof Error ? error.name : "_OTHER";
  return { "process.exit.code": exitCode, ...((exitCode !== 0 || error !== undefined) && { "error.type": type }) };
}

/** Wraps each command in an active OpenTelemetry span. Values may be secret, so none is recorded. */
export function telemetry(tracer: Tracer, { meter }: TelemetryOptions = {}): Behavior {
  const count = meter?.createCounter("cli.command.count", { unit: "{command}", description: "Commands that were run" });
  const duration = meter?.createHistogram("cli.command.duration", {
    unit: "s",
    description: "How long commands took",
    advice: { explicitBucketBoundaries: DURATION_BUCKETS },
  });
  return (context, next) =>
    tracer.startActiveSpan(commandNotation(context.route) || "(default)", async (span) => {
      const elapsed = meter && stopwatch(context);
      const command = { "cli.route": shownPattern(context.route), "cli.kind": context.route.kind };
      let outcome: Attributes = {};
      try {
        await next();
        // A handler may end well after Ctrl+C, but the process does not.
        const { reason } = hostOf(context).quietSignal;
        outcome = reason instanceof InterruptError ? outcomeOf(reason.exitCode, reason) : outcomeOf(context.exitCode);
        if ("error.type" in outcome) span.setStatus({ code: STATUS_ERROR });
      } catch (error) {
        outcome = outcomeOf(hostOf(context).exitCodeOf(error), error);
        const masked = maskedError(error, context);
        span.recordException(masked instanceof Error ? masked : messageOf(masked));
        span.setStatus({ code: STATUS_ERROR, message: messageOf(masked) });
        throw error;
      } finally {
        const own = {
          "cli.correlation_id": context.correlationId,
          "process.pid": process.pid,
          "process.executable.name": basename(process.execPath),
        };
        for (const [name, value] of Object.entries({ ...command, ...own, ...outcome })) span.setAttribute(name, value);
        span.end();
        count?.add(1, { ...command, ...outcome });
        duration?.record((elapsed?.() ?? 0) / 1000, { ...command, ...outcome });
      }
    });
}
