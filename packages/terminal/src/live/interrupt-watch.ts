import { type Device, doNothing } from "../device/device.js";
import { type Interruption, latestInterruption } from "../device/interruptions.js";
import { hearSignals } from "../device/process-signals.js";
import { InterruptError } from "../errors.js";

/** Tells whether the run was interrupted since a piece of work began. It listens for nothing itself. */
export class InterruptWatch {
  readonly #device: Device;
  readonly #earlier: Interruption | undefined;

  constructor(device: Device) {
    this.#device = device;
    this.#earlier = latestInterruption(device);
  }

  get interruption(): Interruption | undefined {
    const latest = latestInterruption(this.#device);
    return latest === this.#earlier ? undefined : latest;
  }

  /** A handler that has read its signal is waited for, and decides for itself how to go on. Any other must not. */
  throwIfAbandoned(): void {
    if (this.interruption?.isAbandoned) throw this.interruption.reason;
  }

  /** Does work, and then lets in a signal that has been waiting, as one does behind `spawnSync`. */
  async run<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    try {
      return await work();
    } finally {
      await this.hearSignals();
    }
  }

  async hearSignals(): Promise<void> {
    if (this.#device.process) await hearSignals();
    this.throwIfAbandoned();
  }

  /** Work that was started and not yet awaited must not turn an interrupt into an unhandled rejection. */
  quietly<Result>(work: Promise<Result>): Promise<Result> {
    const result = work.catch((error: unknown) => {
      if (error instanceof InterruptError && this.interruption) result.catch(doNothing);
      throw error;
    });
    return result;
  }
}
