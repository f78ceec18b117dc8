import { enlist, type InterruptListener, type Release } from "./device.js";

/** Ctrl+Break, which only Windows has, counts as Ctrl+C. */
const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143, SIGBREAK: 130 } as const;
type Signal = keyof typeof EXIT_CODES;
const SIGNALS: readonly Signal[] = ["SIGHUP", "SIGINT", "SIGTERM", "SIGBREAK"];

const listeners: InterruptListener[] = [];
const runs: InterruptListener[] = [];
const restorers: (() => void)[] = [];
let isListening = false;

function restoreAll(): void {
  for (const restore of restorers.splice(0).reverse()) restore();
}

/** Listens only while there is a reason to: otherwise Ctrl+C must kill, also in a busy loop. */
function setListening(wanted: boolean): void {
  if (wanted === isListening) return;
  isListening = wanted;
  const method = wanted ? "on" : "off";
  for (const signal of SIGNALS) process[method](signal, hear);
  process[method]("exit", restoreAll);
}

function exitWhenFlushed(code: number): void {
  process.exitCode = code;
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

function hear(signal: Signal): void {
  const listener = listeners.at(-1) ?? runs.at(-1);
  if (!listener && process.listenerCount(signal) > 1) return;
  // With the screen restored and no listener left, a second signal kills at once.
  restoreAll();
  setListening(false);
  if (listener) listener(EXIT_CODES[signal]);
  else exitWhenFlushed(EXIT_CODES[signal]);
}

function hold<Item>(list: Item[], item: Item): Release {
  const remove = enlist(list, item);
  setListening(true);
  return () => {
    remove();
    if (listeners.length + restorers.length === 0) setListening(false);
  };
}

export function onProcessInterrupt(listener: InterruptListener): Release {
  return hold(listeners, listener);
}

/** Runs `restore` if a signal or an exit comes before the release. */
export function restoreOnProcessEnd(restore: () => void): Release {
  return hold(restorers, restore);
}

/**
 * Notes that a run is under way which would rather not listen for signals. It hears them all the
 * same while something else, such as a question, has to listen.
 */
export function onProcessInterruptIfHeard(listener: InterruptListener): Release {
  return enlist(runs, listener);
}

/** Ends the process as Ctrl+C does, unless a run is under way to end in its place. */
export function exitUnlessRunning(): Promise<never> | undefined {
  if (runs.length > 0) return undefined;
  exitWhenFlushed(EXIT_CODES.SIGINT);
  return new Promise(() => {});
}
