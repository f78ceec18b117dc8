import { InterruptError } from "@njia/terminal/errors";
import { type Device, doNothing, enlist, type Release, restoreOnProcessEnd } from "@njia/terminal/internal";
import { Children } from "./children.js";

const CTRL_C = 130;
/** How long work that has read its signal gets after a stray error, in ms. What would have ended it may be what threw. */
const STRAY_GRACE = 1000;

/** Why work was stopped. A run and its commands share one. */
export interface Stopped {
  exitCode: number;
  readonly reason: unknown;
}

/** Work that is being awaited. */
interface Guard {
  /** False for work that ends by itself. */
  readonly mayAbandon: boolean;
  abandon(reason: unknown): void;
}

/**
 * The ways a run or a command is stopped from outside. Work that has read the signal is waited for.
 * Work that has not cannot know, so it is left behind and the clean-up goes ahead without it.
 */
export class Cancellation {
  /** Set once it is stopped. */
  stopped: Stopped | undefined;
  /** Whether work was left behind, here or in a child, and may still be running. */
  hasAbandoned = false;
  /** Whether Ctrl+C, a signal, the output or a stray error stopped it, rather than the caller. */
  wasInterrupted = false;
  /** Made for the first child process. */
  processes: Children | undefined;
  readonly #device: Device;
  readonly #parent: Cancellation | undefined;
  readonly #children: Cancellation[] = [];
  /** The innermost is last. */
  readonly #guards: Guard[] = [];
  readonly #releases: Release[] = [];
  #controller: AbortController | undefined;
  #keepAlive: NodeJS.Timeout | undefined;
  #isWatched = false;
  #isArmed = false;
  #isReleased = false;

  constructor(device: Device, signal?: AbortSignal, parent?: Cancellation) {
    this.#device = device;
    this.#parent = parent;
    if (parent) {
      if (parent.stopped) this.#stop(parent.stopped, false);
      this.hold(enlist(parent.#children, this));
    }
    if (signal) {
      const onAbort = (): void => this.#stop({ exitCode: CTRL_C, reason: signal.reason }, false);
      if (signal.aborted) onAbort();
      signal.addEventListener("abort", onAbort);
      this.hold(() => signal.removeEventListener("abort", onAbort));
    }
  }

  /** The signal, for Njia's own use: reading it changes nothing. */
  get quietSignal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.stopped) this.#controller.abort(this.stopped.reason);
    return this.#controller.signal;
  }

  /** The signal, for users. Whoever reads it is trusted to end when it aborts. */
  get signal(): AbortSignal {
    if (!this.#isWatched && !this.#isReleased && !this.stopped) {
      this.#isWatched = true;
      this.arm();
      // A listener for signals does not keep Node alive, but a handler that waits for one must stay.
      this.#keepAlive = this.#device.process && setInterval(doNothing, 2 ** 30);
      this.hold(() => this.stopWaiting());
    }
    return this.quietSignal;
  }

  /** Says that the work no longer waits for a signal, so that Node may find it has nothing left to do. */
  stopWaiting(): void {
    clearInterval(this.#keepAlive);
  }

  get isWatched(): boolean {
    return this.#isWatched;
  }

  get isEnding(): boolean {
    return this.processes?.isEnding === true;
  }

  get isOver(): boolean {
    return this.#isReleased;
  }

  get isArmed(): boolean {
    return this.#isArmed;
  }

  /** From now on Ctrl+C stops the work instead of killing the process. */
  arm(): void {
    if (this.#isArmed || this.#isReleased) return;
    this.#isArmed = true;
    if (this.#parent) this.#parent.arm();
    else this.hold(this.#device.onInterrupt((exitCode) => this.interrupt(exitCode)));
  }

  /** Takes charge of a child process. Until the release the run hears signals, as one that killed us would orphan it. */
  adopt(dismiss: () => void): Release {
    this.processes ??= new Children();
    const release = this.processes.add(dismiss);
    const stopHearing = this.#ownsProcess && !this.stopped ? restoreOnProcessEnd(doNothing) : doNothing;
    return () => {
      stopHearing();
      release();
    };
  }

  get #ownsProcess(): boolean {
    return this.#parent ? this.#parent.#ownsProcess : this.#device.process !== undefined;
  }

  /** Keeps Ctrl+C for this command alone, as in the REPL. Other signals go on to the parent. */
  armAlone(): void {
    this.#isArmed = true;
    this.hold(
      this.#device.onInterrupt((exitCode) => (exitCode === CTRL_C ? this : (this.#parent ?? this)).interrupt(exitCode)),
    );
  }

  interrupt(exitCode: number): void {
    this.#stop({ exitCode, reason: new InterruptError(exitCode) }, true);
  }

  /** Stops the work for an error that nothing has caught. */
  crash(stopped: Stopped): void {
    this.#stop(stopped, true);
    const timer = setInterval(() => {
      for (const scope of this.#innermost()) scope.#leaveBehind(stopped.reason);
    }, STRAY_GRACE).unref();
    this.hold(() => clearInterval(timer));
  }

  /** Fails all that is awaited, as it can never settle. It says whether there was anything. */
  giveUp(error: Error): boolean {
    const stuck = this.#innermost().flatMap((scope) => scope.#guards.slice(-1));
    for (const guard of stuck) guard.abandon(guard.mayAbandon && this.wasInterrupted ? this.stopped?.reason : error);
    return stuck.length > 0;
  }

  /** Stops waiting for the innermost work, and fails any question it is asking. */
  abandon(reason: unknown): void {
    this.#device.input.cancelReads(new InterruptError());
    this.#leaveBehind(reason);
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped.reason;
  }

  /** Awaits a user's work, unless it has to be left behind. Work that ends by itself passes `false`. */
  guard<Value>(work: PromiseLike<Value>, mayAbandon = true): Promise<Value> {
    return new Promise((resolve, reject) => {
      const abandon = (reason: unknown): void => {
        for (let scope: Cancellation | undefined = this; scope; scope = scope.#parent) scope.hasAbandoned = true;
        remove();
        reject(reason);
      };
      const remove = enlist(this.#guards, { mayAbandon, abandon });
      work.then(remove, remove);
      work.then(resolve, reject);
    });
  }

  hold(release: Release): void {
    this.#releases.push(release);
  }

  release(): void {
    this.#isReleased = true;
    for (const release of this.#releases) release();
  }

  /** Those that wait for a user's work, and not for commands of their own. */
  #innermost(): Cancellation[] {
    return this.#children.length > 0 ? this.#children.flatMap((child) => child.#innermost()) : [this];
  }

  #leaveBehind(reason: unknown): void {
    const guard = this.#guards.at(-1);
    if (guard?.mayAbandon) guard.abandon(reason);
  }

  /** Work may bring the stop about before it has given its promise, as by a write to a closed pipe. */
  #leaveBehindOnceGuarded(reason: unknown): void {
    const older = [...this.#guards];
    setImmediate(() => {
      if (this.#guards.some((guard) => !older.includes(guard))) this.#leaveBehind(reason);
    });
  }

  #stop(stopped: Stopped, isForced: boolean): void {
    if (this.stopped) return;
    this.stopped = stopped;
    this.wasInterrupted = isForced;
    this.stopWaiting();
    this.#controller?.abort(stopped.reason);
    this.#device.input.cancelReads(new InterruptError(stopped.exitCode));
    for (const child of [...this.#children]) child.#stop(stopped, isForced);
    if (!isForced || this.#isWatched) return;
    if (this.#guards.at(-1)?.mayAbandon) this.#leaveBehind(stopped.reason);
    else this.#leaveBehindOnceGuarded(stopped.reason);
  }
}
