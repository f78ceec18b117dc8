import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { ownerOf } from "./owner.js";
import { Stop } from "./stop.js";

/**
 * Runs work that needs the terminal for itself, such as a child process that asks for a passphrase. Live output and
 * raw mode step aside until it has settled. An open question is answered first.
 *
 * @example
 * await handOver(terminal, () => once(spawn("git", ["push"], { stdio: "inherit" }), "exit"));
 */
export function handOver<Result>(terminal: ITerminal, work: () => Result | PromiseLike<Result>): Promise<Result> {
  const device = deviceOf(terminal);
  const owner = ownerOf(device);
  const stop = new Stop(device);
  const handed = owner.turns.take(async () => {
    const comeBack = owner.stepAside(device);
    try {
      return await stop.run(() => owner.turns.lend(work));
    } finally {
      comeBack();
    }
  });
  return stop.quietly(handed);
}
