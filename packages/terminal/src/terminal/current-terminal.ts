import type { AsyncLocalStorage } from "node:async_hooks";
import { createTerminal } from "./create-terminal.js";
import type { ITerminal } from "./interfaces.js";

let instance: ITerminal | undefined;
/** Made on first use: on Node 20 its mere presence slows every promise. */
let scope: AsyncLocalStorage<ITerminal> | undefined;

/** The terminal that `withTerminal` or a capture has given the current async scope. */
export function scopedTerminal(): ITerminal | undefined {
  return scope?.getStore();
}

/** The terminal of the current async scope, or else the shared one. */
export function currentTerminal(): ITerminal {
  const scoped = scopedTerminal();
  if (scoped) return scoped;
  instance ??= createTerminal();
  return instance;
}

export function replaceTerminal(terminal: ITerminal): void {
  instance = terminal;
}

export function runWithTerminal<Result>(terminal: ITerminal, work: () => Result): Result {
  scope ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  return scope.run(terminal, work);
}
