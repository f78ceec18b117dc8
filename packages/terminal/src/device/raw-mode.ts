/** Keeps a terminal in raw mode for as long as anything holds it. */
export class RawMode {
  readonly #set: ((isRaw: boolean) => void) | undefined;
  readonly #holds: Set<() => void> = new Set();

  constructor(set?: (isRaw: boolean) => void) {
    this.#set = set;
  }

  get isOn(): boolean {
    return this.#holds.size > 0;
  }

  /** Returns the release, which counts once however often it is called. */
  hold(): () => void {
    const release = (): void => {
      if (this.#holds.delete(release) && !this.isOn) this.#set?.(false);
    };
    if (this.#holds.add(release).size === 1) this.#set?.(true);
    return release;
  }

  releaseAll(): void {
    for (const release of this.#holds) release();
  }
}
