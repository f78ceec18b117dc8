import { captureOutput, divertToStderr } from "@njia/terminal/internal";
import type { Command } from "./command.js";

/** Keeps stdout for the printer: whatever the work writes, by any way, goes to stderr. */
export function ownStdout<Result>(command: Pick<Command, "terminal">, work: () => Promise<Result>): Promise<Result> {
  command.terminal = divertToStderr(command.terminal);
  return captureOutput(command.terminal, work);
}
