import { InterruptError } from "@njia/terminal/errors";
import { CliError, UsageError } from "../../errors.js";

/** The exit code that a run last gave the process. */
let codeSet: number | undefined;

/** The system keeps eight bits, so 256 would pass for success. */
export function isExitCode(code: number): boolean {
  return Number.isInteger(code) && code >= 0 && code <= 255;
}

export function exitCodeOf(error: unknown, usageExitCode: number): number {
  if (error instanceof UsageError) return usageExitCode;
  const code = error instanceof CliError || error instanceof InterruptError ? error.exitCode : 1;
  return isExitCode(code) ? code : 1;
}

/** Whether the process's exit code is that of an earlier run, and not one that the program has set by itself. */
export function isLeftByRun(): boolean {
  return process.exitCode === codeSet;
}

/** Success leaves alone a code that the program set by itself. */
export function setExitCode(code: number): void {
  if (code === 0 && !isLeftByRun()) return;
  codeSet = code;
  if (process.exitCode !== code) process.exitCode = code;
}

/** Ends the process if something still keeps it alive after `delay`, once its output has left. */
export function exitSoon(delay: number): void {
  const exit = (): unknown => process.stderr.write("", () => process.exit());
  setTimeout(() => process.stdout.write("", exit), delay).unref();
}
