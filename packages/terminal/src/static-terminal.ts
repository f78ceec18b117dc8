import { currentTerminal, replaceTerminal, runWithTerminal } from "./current-terminal.js";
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
export const Terminal: StaticTerminal = /* @__PURE__ */ new Proxy(
  // Every member is forwarded by the traps; the target holds only what a test has spied on.
  {} as StaticTerminal,
  {
    get(target, name): unknown {
      const terminal = currentTerminal();
      if (name === "instance") return terminal;
      if (Object.hasOwn(target, name)) return Reflect.get(target, name);
      const member: unknown = Reflect.get(terminal, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]): unknown => {
        const current = currentTerminal();
        return Reflect.apply(Reflect.get(current, name), current, args);
      };
    },
    has: (_target, name) => name === "instance" || name in currentTerminal(),
    set(target, name, value): boolean {
      if (name !== "instance") return Reflect.set(target, name, value);
      replaceTerminal(resolve(value));
      return true;
    },
  },
);

/** Makes `terminal` the current one for `work` and all that it awaits or starts. */
export function withTerminal<Result>(terminal: ITerminal, work: () => Result): Result {
  return runWithTerminal(resolve(terminal), work);
}
