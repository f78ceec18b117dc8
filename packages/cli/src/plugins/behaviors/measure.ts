import { commandNotation } from "../../explain/usage/notation.js";
import { behaviorsText } from "../../messages/behaviors.js";
import type { Context } from "../../routing/routes/context.js";

/** How messages name a command: `'deploy <env>'`. */
export function labelOf({ route }: Context): string {
  const notation = commandNotation(route);
  return notation ? `'${notation}'` : behaviorsText("theCommand");
}

/** Gives the milliseconds since it was started, by the context's clock so that tests can set them. */
export function stopwatch({ clock }: Context): () => number {
  const start = clock.utcNow().getTime();
  return () => Math.max(0, clock.utcNow().getTime() - start);
}

/** The longest wait that `setTimeout` can do; beyond it, it fires at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

export function checkWait(milliseconds: number, what: string): number {
  if (milliseconds >= 0 && milliseconds <= LONGEST_WAIT) return milliseconds;
  throw new RangeError(`${what} must be from 0 to ${LONGEST_WAIT} ms, but is ${milliseconds}`);
}
