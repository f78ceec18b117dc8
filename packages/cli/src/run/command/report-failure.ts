import { InterruptError, PromptError, StepsError } from "@njia/terminal/errors";
import { attempt } from "@njia/terminal/internal";
import { causesOf, safeMessage, stripAnsi, style, toJson } from "@njia/terminal/text";
import { CliError, UsageError } from "../../errors.js";
import { describeError } from "../../explain/describe-error.js";
import { usageLine } from "../../explain/usage/notation.js";
import { USAGE, usageText } from "../../messages/usage.js";
import { MASK } from "../../routing/values/secrets.js";
import { exitCodeOf } from "../process/exit-code.js";
import { isDebugging } from "../process/surroundings.js";
import type { Failing } from "./command.js";
import { maskFor } from "./mask-for.js";

/** Tells of a failure on stderr: as lines for people, or as one JSON object. `cause` is named after the error's own. */
export function reportFailure(error: unknown, failing: Omit<Failing, "cancellation">, cause?: unknown): void {
  const { run, terminal, printer, route } = failing;
  const mask = maskFor(failing);
  const message = mask(describeError(error));
  const hint = error instanceof CliError && error.hint ? mask(error.hint) : undefined;
  const usage = error instanceof UsageError ? (error.usage ?? (route && usageLine(run.program, route))) : undefined;
  const inner = [...new Set([...causesOf(error), ...(cause === undefined ? [] : [cause, ...causesOf(cause)])])];
  const causes = inner.map(describeError).map(mask);
  const stacks = isDebugging(run.env)
    ? [error, ...inner, ...(error instanceof StepsError ? error.errors : [])]
        .flatMap((item) => (item instanceof Error && item.stack) || [])
        .map(mask)
    : [];

  const hasCode =
    error instanceof CliError ||
    error instanceof PromptError ||
    error instanceof InterruptError ||
    error instanceof StepsError;
  if (printer?.isJson) {
    const details = {
      hint,
      usage,
      causes: causes.length > 0 ? causes : undefined,
      stack: stacks.join("\n") || undefined,
    };
    const code = hasCode ? error.code : "unexpected_error";
    terminal.writeErrorLine(
      toJson({ code, message: stripAnsi(message), exitCode: exitCodeOf(error, run.app.usageExitCode), ...details }),
    );
    return;
  }
  const lines = [
    `${style.red.bold(usageText("errorLabel"))} ${message}`,
    ...causes.map((cause) => `  ${usageText("causedBy", { cause })}`),
    ...(hint ? [hint] : []),
    ...(usage ? [`${style.bold(usageText("usageLabel"))} ${usage}`] : []),
    ...stacks.map((stack) => style.dim(stack)),
    ...(hasCode || isDebugging(run.env) ? [] : [style.dim(usageText("debugHint"))]),
  ];
  terminal.writeErrorLine(lines.map(safeMessage).join("\n"));
}

/**
 * The last resort, for when the full report has failed: the message alone, masked and in English. Each part may fail too,
 * as a thrown value may throw even at `instanceof`, and none throws.
 */
export function reportPlainly(error: unknown, exitCode: number, failing: Failing): void {
  const said = attempt(() => describeError(error)) ?? attempt(() => String(error)) ?? USAGE.unknownError;
  const message = attempt(() => maskFor(failing)(said)) ?? MASK;
  const line = failing.printer?.isJson
    ? toJson({ code: "unexpected_error", message, exitCode })
    : `${USAGE.errorLabel} ${safeMessage(message)}`;
  attempt(() => failing.terminal.writeErrorLine(line));
}
