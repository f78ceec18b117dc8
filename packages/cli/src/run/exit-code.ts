import { InterruptError } from "@njia/terminal";
import { CliError } from "../errors.js";

export function exitCodeOf(error: unknown): number {
  const code = error instanceof CliError || error instanceof InterruptError ? error.exitCode : 1;
  // The system keeps eight bits, so 256 would pass for success.
  return Number.isInteger(code) && code >= 0 && code <= 255 ? code : 1;
}
