/** `EX_CONFIG` of sysexits.h. */
export const BAD_CONFIG = 78;

/** The settings of a `CliError`. */
export interface CliErrorOptions {
  /** @default 1 */
  readonly exitCode?: number;
  /** What to do about it; printed under the message. */
  readonly hint?: string;
  readonly cause?: unknown;
  /** What scripts see as `code` under `--json`. @default "command_failed" */
  readonly code?: string;
}

/**
 * A failure to tell the user about: `error: message` on stderr, and an exit code.
 *
 * @example
 * throw new CliError("no such task", { exitCode: 3, hint: "Run 'tasks list' to see them." });
 */
export class CliError extends Error {
  override readonly name: string = "CliError";
  readonly code: string;
  readonly exitCode: number;
  readonly hint: string | undefined;

  constructor(message: string, options: CliErrorOptions = {}) {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    this.code = options.code ?? "command_failed";
    this.exitCode = options.exitCode ?? 1;
    this.hint = options.hint;
  }
}

/** The stable codes of usage errors. */
export type UsageErrorCode =
  | "unknown_command"
  | "missing_command"
  | "unknown_option"
  | "missing_option"
  | "missing_value"
  | "missing_argument"
  | "unexpected_argument"
  | "invalid_value"
  | "conflicting_options"
  | "invalid_usage";

/** The settings of a `UsageError`. */
export interface UsageErrorOptions extends Pick<CliErrorOptions, "hint" | "cause"> {
  /** @default "invalid_usage" */
  readonly code?: UsageErrorCode;
  /** The right way to call the command; printed after `usage:`. */
  readonly usage?: string;
}

/** The command line is wrong. It ends the run with exit code 2, or the app's `usageExitCode`. */
export class UsageError extends CliError {
  override readonly name: string = "UsageError";
  declare readonly code: UsageErrorCode;
  readonly usage: string | undefined;

  constructor(message: string, options: UsageErrorOptions = {}) {
    super(message, { ...options, code: options.code ?? "invalid_usage", exitCode: 2 });
    this.usage = options.usage;
  }
}

/** The app's own definition is wrong. `build` throws it and `run` rejects with it. */
export class RouteError extends Error {
  override readonly name: string = "RouteError";
  readonly code: "invalid_route" = "invalid_route";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
