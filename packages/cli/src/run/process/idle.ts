import { doNothing, type Release } from "@njia/terminal/internal";

/** Calls `listener` when Node has nothing left to do, and would exit. It says whether it has set anything going. */
export function onIdle(listener: () => boolean): Release {
  let hasWaited = false;
  const hear = (): void => {
    // The program's own listeners get one round, in which they may settle what is awaited.
    hasWaited = !hasWaited;
    if (hasWaited || listener()) setImmediate(doNothing);
  };
  process.on("beforeExit", hear);
  return () => void process.off("beforeExit", hear);
}
