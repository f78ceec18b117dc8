import { InterruptError } from "@njia/terminal/errors";
import { CliError } from "../../errors.js";

/** The system keeps eight bits, so 256 would pass for success. */
export function isExitCode(code: number): boolean {
  return Number.isInteger(code) && code >= 0 && code <= 255;
}

export function exitCodeOf(error: unknown): number {
  const code = error instanceof CliError || error instanceof InterruptError ? error.exitCode : 1;
  return isExitCode(code) ? code : 1;
}
