import { InterruptError } from "@njia/terminal/errors";
import { type Device, doNothing, enlist, type Release } from "@njia/terminal/internal";

const CTRL_C = 130;

/**
 * The ways a run or a command is stopped from outside. Work that has read the signal is waited for.
 * Work that has not cannot know, so it is left behind and the clean-up goes ahead without it.
 */
export class Cancellation {
  /** Set once it is stopped. */
  stopped: { readonly exitCode: number; readonly reason: unknown } | undefined;
  /** Whether work was left behind, here or in a child, and may still be running. */
  hasAbandoned = false;
  /** Whether Ctrl+C, a signal or the output stopped it, rather than the caller. */
  wasInterrupted = false;
  readonly #device: Device;
  readonly #parent: Cancellation | undefined;
  readonly #listeners: ((isForced: boolean) => void)[] = [];
  /** Gives up on what is being awaited; the innermost is last. */
  readonly #guards: ((reason: unknown) => void)[] = [];
  readonly #releases: Release[] = [];
  #controller: AbortController | undefined;
  #isWatched = false;
  #isArmed = false;
  #isReleased = false;

  constructor(device: Device, signal?: AbortSignal, parent?: Cancellation) {
    this.#device = device;
    this.#parent = parent;
    if (parent) {
      const follow = (isForced: boolean): void => this.#stop(parent.stopped, isForced);
      if (parent.stopped) follow(false);
      this.hold(enlist(parent.#listeners, follow));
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
      const timer = this.#device.process && setInterval(doNothing, 2 ** 30);
      this.hold(() => clearInterval(timer));
    }
    return this.quietSignal;
  }

  get isWatched(): boolean {
    return this.#isWatched;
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

  /** Stops waiting for the innermost work, and fails any question it is asking. */
  abandon(reason: unknown): void {
    this.#device.input.cancelReads(new InterruptError());
    this.#guards.at(-1)?.(reason);
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped.reason;
  }

  /** Awaits a user's work, unless it has to be left behind. Work that ends by itself passes `false`. */
  guard<Value>(work: PromiseLike<Value>, mayAbandon = true): Promise<Value> {
    return new Promise((resolve, reject) => {
      const abandon = (reason: unknown): void => {
        for (let scope: Cancellation | undefined = this; scope; scope = scope.#parent) scope.hasAbandoned = true;
        reject(reason);
      };
      const remove = enlist(this.#guards, mayAbandon ? abandon : () => undefined);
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

  #stop(stopped: Cancellation["stopped"], isForced: boolean): void {
    if (this.stopped || !stopped) return;
    this.stopped = stopped;
    this.wasInterrupted = isForced;
    this.#controller?.abort(stopped.reason);
    this.#device.input.cancelReads(new InterruptError(stopped.exitCode));
    for (const listener of [...this.#listeners]) listener(isForced);
    if (isForced && !this.#isWatched) this.#guards.at(-1)?.(stopped.reason);
  }
}
