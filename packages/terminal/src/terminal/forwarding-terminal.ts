import type { ITerminal } from "./interfaces.js";

/** A terminal that stands for whichever one `current` gives at the moment of use, with `own` members beside. */
export function forwardingTerminal<Own extends object>(current: () => ITerminal, own: Own): ITerminal & Own {
  const forward = (target: Own, name: string | symbol): unknown => {
    if (Object.hasOwn(target, name)) return Reflect.get(target, name);
    const member: unknown = Reflect.get(current(), name);
    if (typeof member !== "function") return member;
    return (...args: unknown[]): unknown => {
      const terminal = current();
      return Reflect.apply(Reflect.get(terminal, name), terminal, args);
    };
  };
  // The traps supply the members of ITerminal.
  return new Proxy(own, { get: forward, has: (target, name) => name in target || name in current() }) as ITerminal &
    Own;
}
