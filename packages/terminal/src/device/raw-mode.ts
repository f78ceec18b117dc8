/** Keeps a terminal in raw mode for as long as anything holds it. */
export class RawMode {
  readonly #set: ((isRaw: boolean) => void) | undefined;
  #holds = 0;

  constructor(set?: (isRaw: boolean) => void) {
    this.#set = set;
  }

  get isOn(): boolean {
    return this.#holds > 0;
  }

  /** Returns the release, which counts once however often it is called. */
  hold(): () => void {
    if (this.#holds++ === 0) this.#set?.(true);
    let isHeld = true;
    return () => {
      if (isHeld && --this.#holds === 0) this.#set?.(false);
      isHeld = false;
    };
  }
}
