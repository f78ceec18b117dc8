type Hold = () => void;

/** Keeps a terminal in raw mode for as long as anything holds it. */
export class RawMode {
  /** Called when the first hold begins. What it gives is called when the last one ends. */
  whileHeld: (() => () => void) | undefined;
  readonly #set: ((isRaw: boolean) => void) | undefined;
  /** Each hold, with the number of pauses that it waits for. */
  readonly #holds: Map<Hold, number> = new Map();
  #isOn = false;
  #afterLast: (() => void) | undefined;

  constructor(set?: (isRaw: boolean) => void) {
    this.#set = set;
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  /** Returns the release, which counts once however often it is called. */
  hold(): () => void {
    const release = (): void => {
      if (!this.#holds.delete(release)) return;
      this.#apply();
      if (this.#holds.size === 0) this.#afterLast?.();
    };
    if (this.#holds.set(release, 0).size === 1) this.#afterLast = this.whileHeld?.();
    this.#apply();
    return release;
  }

  /** Lets the present holds rest until the result is called. Later ones count as ever. */
  pause(): () => void {
    const resting = [...this.#holds.keys()];
    const count = (step: number): void => {
      for (const [hold, pauses] of this.#holds) if (resting.includes(hold)) this.#holds.set(hold, pauses + step);
      this.#apply();
    };
    count(1);
    return () => count(-1);
  }

  releaseAll(): void {
    for (const release of this.#holds.keys()) release();
  }

  #apply(): void {
    if (this.#isOn === [...this.#holds.values()].includes(0)) return;
    this.#isOn = !this.#isOn;
    this.#set?.(this.#isOn);
  }
}
