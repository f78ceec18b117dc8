import type { AsyncLocalStorage } from "node:async_hooks";
import type { Device } from "./device.js";

/** The signal of a running command, for live output, which is given none. */
export interface CommandSignal {
  /** Reading it changes nothing. */
  readonly quietSignal: AbortSignal;
  /** Whether the command has read its signal, and so decides for itself how to end. */
  readonly isWatched: boolean;
  readonly isOver: boolean;
}

/** Keyed by the overlay list, which all devices of one screen share. */
const firstOnScreen: WeakMap<object, CommandSignal> = new WeakMap();
/** Tells apart what runs inside or beside the first. Made on first use: on Node 20 its mere presence slows every promise. */
let scope: AsyncLocalStorage<CommandSignal> | undefined;

/** Makes `signal` the one that stops the live output of `work`. */
export function underSignal<Result>(device: Device, signal: CommandSignal, work: () => Result): Result {
  if (commandSignal(device)) {
    scope ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
    return scope.run(signal, work);
  }
  firstOnScreen.set(device.overlays, signal);
  return work();
}

/** `undefined` outside a command. */
export function commandSignal({ overlays }: Device): CommandSignal | undefined {
  const first = firstOnScreen.get(overlays);
  return scope?.getStore() ?? (first?.isOver ? undefined : first);
}
