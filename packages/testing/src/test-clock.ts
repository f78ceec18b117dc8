import { type Clock, createClock } from "@njia/cli";

function millisecondsOf(time: Date | string | number): number {
  const milliseconds = new Date(time).getTime();
  if (Number.isNaN(milliseconds)) throw new RangeError(`${JSON.stringify(String(time))} is not a valid time`);
  return milliseconds;
}

/**
 * A clock that moves only when the test moves it.
 *
 * @example
 * await runCli(app, "list", { services: { clock: new TestClock("2030-01-15T09:00:00Z") } });
 */
export class TestClock implements Clock {
  #now: number;
  readonly #clock: Clock = createClock({ now: () => this.#now });

  /** @param start By default the start of the year 2000, UTC. */
  constructor(start: Date | string | number = "2000-01-01T00:00:00Z") {
    this.#now = millisecondsOf(start);
  }

  set(time: Date | string | number): this {
    this.#now = millisecondsOf(time);
    return this;
  }

  advance(milliseconds: number): this {
    return this.set(this.#now + milliseconds);
  }

  utcNow(): Date {
    return this.#clock.utcNow();
  }

  nextUtcNow(): bigint {
    return this.#clock.nextUtcNow();
  }
}
