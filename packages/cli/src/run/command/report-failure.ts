import { InterruptError, PromptError, StepsError } from "@njia/terminal/errors";
import { causesOf, messageIn, safeMessage, stripAnsi, style, toJson } from "@njia/terminal/text";
import { CliError, UsageError } from "../../errors.js";
import { usageLine } from "../../explain/usage/notation.js";
import { usageText } from "../../messages/usage.js";
import { secretsIn } from "../../routing/routes/route-secrets.js";
import { maskText } from "../../routing/values/secrets.js";
import { exitCodeOf } from "../process/exit-code.js";
import { isDebugging } from "../process/surroundings.js";
import type { Failing } from "./command.js";

export function describeError(error: unknown): string {
  return messageIn(error) || usageText("unknownError");
}

/** Masks the secrets that the failure of a command may quote. */
export function maskFor({ run, route, args }: Omit<Failing, "cancellation">): (text: string) => string {
  const secrets = [...(route && args ? secretsIn(route, args) : []), ...((run.stray && run.secrets) ?? [])];
  return (text) => maskText(text, secrets);
}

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
