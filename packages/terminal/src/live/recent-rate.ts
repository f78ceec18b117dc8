interface Sample {
  readonly at: number;
  readonly count: number;
}

/** How far back the rate looks, and how often a count is noted, in ms. */
const WINDOW = 5000;
const SAMPLE_INTERVAL = 100;

/** How fast a count has grown in the last few seconds, or since the step before the last if steps are slower. */
export class RecentRate {
  readonly #samples: Sample[];

  constructor(count: number) {
    this.#samples = [{ at: Date.now(), count }];
  }

  note(count: number): void {
    const samples = this.#samples;
    const at = Date.now();
    const last = samples.at(-1);
    // A count that goes back, as in a retry, starts anew.
    if (last && count < last.count) samples.length = 0;
    else if (last && samples.length > 1 && at - last.at < SAMPLE_INTERVAL) return;
    samples.push({ at, count });
    this.#forgetOld(at);
  }

  perSecond(count: number): number {
    const now = Date.now();
    this.#forgetOld(now);
    const [base] = this.#samples;
    return base && now > base.at ? ((count - base.count) / (now - base.at)) * 1000 : 0;
  }

  #forgetOld(now: number): void {
    const samples = this.#samples;
    while (samples.length > 2 && now - (samples[1]?.at ?? now) >= WINDOW) samples.shift();
  }
}
