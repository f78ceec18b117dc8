import { InterruptError, PromptError, StepsError } from "@njia/terminal/errors";
import { CliError, UsageError } from "../../errors.js";
import { hostOf } from "../../plugin-host.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import { checkWait } from "./measure.js";

/** The settings of `retry`. */
export interface RetryOptions {
  /** How often to try in all. @default 3 */
  readonly attempts?: number;
  /** The milliseconds before the next attempt. A function is given the number of the one that failed. @default 100 */
  readonly delay?: number | ((attempt: number) => number);
}

function isFinal(error: unknown): boolean {
  if (error instanceof StepsError) return error.errors.some(isFinal);
  if (error instanceof CliError && ["not_confirmed", "confirmation_required"].includes(error.code)) return true;
  return [UsageError, PromptError, InterruptError].some((type) => error instanceof type);
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal.addEventListener("abort", end);
  });
}

/**
 * Runs a failed query or idempotent command again. It leaves alone other commands, usage errors,
 * unanswered questions, refused confirmations, interrupted runs, and streams that have already printed.
 */
export function retry({ attempts = 3, delay = 100 }: RetryOptions = {}): Behavior {
  if (!Number.isInteger(attempts) || attempts < 1)
    throw new RangeError(`attempts must be 1 or more, but is ${attempts}`);
  return async (context, next) => {
    const signal = hostOf(context).quietSignal;
    const { exitCode } = context;
    for (let attempt = 1; ; attempt++) {
      try {
        return await next();
      } catch (error) {
        const isRepeatable = context.route.kind !== "command" && !hostOf(context).hasStreamed;
        if (attempt === attempts || isFinal(error) || !isRepeatable || signal.aborted) throw error;
      }
      const wait = checkWait(typeof delay === "number" ? delay : delay(attempt), "the delay");
      if (wait > 0) await pause(wait, signal);
      context.exitCode = exitCode;
    }
  };
}
