import type { Clock } from "../../routing/routes/context.js";

/** The settings of a clock. */
export interface ClockOptions {
  /** Eight bytes or more. Clocks that share them, in any thread, never give the same `nextUtcNow()`. */
  readonly buffer?: SharedArrayBuffer;
  /** The wall clock, in milliseconds since the epoch. @default Date.now */
  readonly now?: () => number;
}

/**
 * Makes a clock.
 *
 * @example
 * const buffer = new SharedArrayBuffer(8); // pass it on in workerData
 * const clock = createClock({ buffer });
 */
export function createClock({ buffer, now = () => Date.now() }: ClockOptions = {}): Clock {
  if (buffer && buffer.byteLength < 8) {
    throw new RangeError(`a clock's buffer needs 8 bytes, but this one has ${buffer.byteLength}`);
  }
  const latest = buffer ? new BigInt64Array(buffer, 0, 1) : new BigInt64Array(1);
  return {
    utcNow: () => new Date(now()),
    nextUtcNow(): bigint {
      const wall = BigInt(Math.floor(now())) * 1_000_000n;
      for (;;) {
        const last = Atomics.load(latest, 0);
        const next = wall > last ? wall : last + 1n;
        if (Atomics.compareExchange(latest, 0, last, next) === last) return next;
      }
    },
  };
}

let shared: Clock | undefined;

/** The clock of every run that has no service named `clock`. */
export const systemClock: Clock = {
  utcNow: () => new Date(),
  nextUtcNow(): bigint {
    shared ??= createClock();
    return shared.nextUtcNow();
  },
};
