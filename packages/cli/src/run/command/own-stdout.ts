import type { ITerminal } from "@njia/terminal";
import { captureOutput, divertToStderr, uncaptured } from "@njia/terminal/internal";

/** Keeps stdout for the printer: whatever the work writes, by any way, goes to stderr. */
export function ownStdout<Result>(
  command: { terminal: ITerminal; stdout?: ITerminal },
  work: () => Promise<Result>,
): Promise<Result> {
  command.stdout = uncaptured(command.terminal);
  command.terminal = divertToStderr(command.terminal);
  return captureOutput(command.terminal, work);
}
