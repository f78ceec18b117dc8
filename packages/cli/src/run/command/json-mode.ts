import type { ITerminal } from "@njia/terminal";
import { captureOutput, divertToStderr } from "@njia/terminal/internal";

/** Runs work under `--json`: whatever it writes, by any way, goes to stderr. */
export function withDivertedOutput<Result>(
  terminal: ITerminal,
  work: (diverted: ITerminal) => Promise<Result>,
): Promise<Result> {
  const diverted = divertToStderr(terminal);
  return captureOutput(diverted, () => work(diverted));
}
