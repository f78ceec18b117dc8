import { currentTerminal, replaceTerminal, runWithTerminal } from "./current-terminal.js";
import { forwardingTerminal } from "./forwarding-terminal.js";
import type { ITerminal } from "./interfaces.js";

/** An `ITerminal` that stands for whichever terminal is current. */
export interface StaticTerminal extends ITerminal {
  /** The current terminal. Assigning replaces it everywhere outside `withTerminal`. */
  instance: ITerminal;
}

function resolve(terminal: ITerminal): ITerminal {
  return terminal === Terminal ? currentTerminal() : terminal;
}

/**
 * The current terminal, for code that has none passed in.
 *
 * @example
 * Terminal.writeRule("Done").writeLine("3 files written");
 */
export const Terminal: StaticTerminal = /* @__PURE__ */ forwardingTerminal(currentTerminal, {
  get instance(): ITerminal {
    return currentTerminal();
  },
  set instance(terminal: ITerminal) {
    replaceTerminal(resolve(terminal));
  },
});

/** Makes `terminal` the current one for `work` and all that it awaits or starts. */
export function withTerminal<Result>(terminal: ITerminal, work: () => Result): Result {
  return runWithTerminal(resolve(terminal), work);
}
