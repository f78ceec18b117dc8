import { doNothing, enlist, type InterruptListener, type Release } from "./device.js";
import { exitBySignal, SIGNAL_CODES } from "./signal-exit.js";

/** Ctrl+Break, which only Windows has, counts as Ctrl+C. */
const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM", "SIGBREAK"] as const;

/** How long a signal may take to come a second time, in ms, where a parent such as npm hears it too and passes it on. */
export const ECHO_TIME = 100;

interface HeardSignal {
  readonly signal: keyof typeof SIGNAL_CODES;
  /** Whether the program has no listener of its own for it. */
  readonly isAlone: boolean;
}

const listeners: InterruptListener[] = [];
const runs: InterruptListener[] = [];
const restorers: (() => void)[] = [];
const screenRestorers: (() => void)[] = [];
/** One for each child that takes Ctrl+C for itself. */
const guests: (() => void)[] = [];
/** Those that hear the signal after the one that has stopped the work. */
const lastListeners: InterruptListener[] = [];
/** One for each child that runs, and that a signal which killed us would leave behind. */
const children: object[] = [];
let isListening = false;
/** The signal that has just been heard, until Node has delivered any echo of it. */
let heard: HeardSignal | undefined;

function restoreAll(): void {
  for (const restore of [...restorers.splice(0), ...screenRestorers.splice(0)].reverse()) restore();
}

function hasReasonToListen(): boolean {
  return listeners.length + restorers.length + screenRestorers.length + guests.length > 0;
}

/** Listens only while there is a reason to: otherwise Ctrl+C must kill, also in a busy loop. */
function setListening(wanted: boolean): void {
  if (wanted === isListening) return;
  isListening = wanted;
  // Ahead of the program's own listeners, or one that was added by `once` would be gone before it is counted.
  for (const signal of SIGNALS) {
    if (wanted) process.prependListener(signal, hear);
    else process.off(signal, hear);
  }
  process[wanted ? "on" : "off"]("exit", restoreAll);
}

function exitWhenFlushed(code: number): void {
  process.exitCode = code;
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

/**
 * Waits out the echo of a signal, while our listener keeps it from killing. It blocks: behind a timer, the work would go
 * on meanwhile, and a clean-up that never yields could not be killed.
 */
function outwaitEcho(signal: HeardSignal): void {
  heard = signal;
  // A held key repeats before a child's stop has begun to listen, or an exit has killed it. SIGHUP is ignored already.
  const isDropped = signal.isAlone && children.length > 0 && signal.signal !== "SIGHUP";
  if (isDropped) process.on(signal.signal, doNothing);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_TIME);
  setImmediate(() =>
    setImmediate(() => {
      if (isDropped) process.off(signal.signal, doNothing);
      if (heard === signal) heard = undefined;
    }),
  );
}

function hear(signal: NodeJS.Signals): void {
  if (signal === heard?.signal) return;
  if (signal === "SIGINT" && guests.length > 0) return void guests.at(-1)?.();
  const isAlone = process.listeners(signal).every((listener) => listener === hear);
  const listener = listeners.at(-1) ?? runs.at(-1);
  const isRunWaiting = listeners.length > 0 || (runs.length > 0 && restorers.length > 0);
  if (!isRunWaiting && !isAlone) {
    // The program's own listeners decide, and some do so by whether they are alone.
    process.off(signal, hear);
    process.nextTick(
      () => isListening && !process.listeners(signal).includes(hear) && process.prependListener(signal, hear),
    );
    return;
  }
  const meant = signal === "SIGHUP" || signal === "SIGTERM" ? signal : "SIGINT";
  if (isAlone) exitBySignal(meant);
  // With the screen restored and no listener left, a second signal kills at once.
  restoreAll();
  outwaitEcho({ signal: meant, isAlone });
  setListening(false);
  (listener ?? exitWhenFlushed)(SIGNAL_CODES[meant]);
}

/** Takes the closing of the terminal as SIGHUP. A read or a write may fail before that signal comes, or without it. */
export function hearHangUp(): void {
  hear("SIGHUP");
}

/** Takes a Ctrl+C for ours after all, that was left to a child. */
export function hearCtrlC(): void {
  hear("SIGINT");
}

/** For code that an abort has set going: the signal that has caused it, if one has. */
export function signalBeingHeard(): HeardSignal | undefined {
  return heard;
}

function hold<Item>(list: Item[], item: Item): Release {
  const remove = enlist(list, item);
  setListening(true);
  return () => {
    remove();
    if (!hasReasonToListen()) setListening(false);
  };
}

export function onProcessInterrupt(listener: InterruptListener): Release {
  return hold(listeners, listener);
}

/** Hears a second signal, which would otherwise kill. After the release it kills again, whoever has heard the first. */
export function onSecondSignal(listener: InterruptListener): Release {
  const releases = [hold(listeners, listener), enlist(lastListeners, listener)];
  return () => {
    for (const release of releases) release();
    if (lastListeners.length + restorers.length + screenRestorers.length + guests.length === 0) setListening(false);
  };
}

/** Notes that a child runs. Until the release, a repeat in the turn in which a signal is heard counts as its echo. */
export function noteChild(): Release {
  return enlist(children, {});
}

/** Leaves Ctrl+C to a child until the release. In `less` it ends a search, and must not end us behind its back. */
export function leaveCtrlCTo(onPress: () => void): Release {
  return hold(guests, onPress);
}

/** Runs `restore` if a signal or an exit comes before the release. */
export function restoreOnProcessEnd(restore: () => void): Release {
  return hold(restorers, restore);
}

/** The same for a screen, which gives a run no reason to stop if the program has a listener of its own. */
export function restoreScreenOnProcessEnd(restore: () => void): Release {
  return hold(screenRestorers, restore);
}

/**
 * Notes that a run is under way which would rather not listen for signals. It hears them all the
 * same while something else, such as a question, has to listen.
 */
export function onProcessInterruptIfHeard(listener: InterruptListener): Release {
  return enlist(runs, listener);
}

/** Ends the process, unless a run is under way to end in its place. */
export function exitUnlessRunning(code: number): Promise<never> | undefined {
  if (runs.length > 0) return undefined;
  exitWhenFlushed(code);
  return new Promise(() => {});
}

/** Does synchronous work that a signal must not cut short. One that would have killed meanwhile is dropped. */
export function shieldFromSignals(work: () => void): void {
  for (const signal of SIGNALS) process.on(signal, doNothing);
  try {
    work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, doNothing);
  }
}

/** Lets a signal that came during synchronous work be heard. It gives no promise while nothing of ours listens. */
export function hearSignals(): Promise<void> | undefined {
  // One turn of the event loop may end before Node looks for signals.
  return isListening ? new Promise((resolve) => setImmediate(() => setImmediate(resolve))) : undefined;
}
