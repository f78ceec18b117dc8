import { doNothing } from "../device/device.js";
import { InterruptError } from "../errors.js";

interface Queue {
  last: Promise<unknown>;
  /** What ended a turn, if that must end those that wait too. */
  interruption?: InterruptError;
  count: number;
}

/** Gives the keyboard to one piece of work at a time, in the order asked. */
export class Turns {
  #queue: Queue = { last: Promise.resolve(), count: 0 };

  take<Result>(work: () => Promise<Result>): Promise<Result> {
    const queue = this.#queue;
    const run = async (): Promise<Result> => {
      try {
        if (queue.interruption) throw queue.interruption;
        return await work();
      } catch (error) {
        if (error instanceof InterruptError) queue.interruption = error;
        throw error;
      } finally {
        if (--queue.count === 0) queue.interruption = undefined;
      }
    };
    const result = queue.count++ === 0 ? run() : queue.last.then(run);
    queue.last = result.catch(doNothing);
    return result;
  }

  /** Runs a user's code inside a turn. What it asks goes ahead of those that wait, or it would wait for itself. */
  async lend<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    const outer = this.#queue;
    const inner: Queue = { last: Promise.resolve(), count: 0 };
    this.#queue = inner;
    try {
      return await work();
    } finally {
      while (inner.count > 0) await inner.last;
      this.#queue = outer;
    }
  }
}
