import { doNothing, type Release } from "@njia/terminal/internal";

const watches: Set<ExitCodeWatch> = new Set();
/** What `process.exitCode` was before the first of them, and what it is while none has set it. */
let before: typeof process.exitCode;
let resting: typeof process.exitCode;
let stopSampling: Release | undefined;

function reset(code: typeof process.exitCode): void {
  if (process.exitCode === code) return;
  // Bun takes `undefined` for no change.
  process.exitCode = 0;
  process.exitCode = code;
}

/** One command may overwrite another's code with 0. Looking after each promise job sees it first. */
function sampleOften(sample: () => void): Release {
  try {
    return process.getBuiltinModule("node:v8").promiseHooks.onAfter(sample) as Release;
  } catch {
    // Other runtimes have no such hooks.
    return doNothing;
  }
}

/**
 * Takes the `process.exitCode` that is set while a command runs, and leaves the process's as it was. Of commands that
 * run side by side, each gets a code that was set after an `await`, since nothing tells whose it is.
 */
export class ExitCodeWatch {
  #code = 0;
  readonly #run: object;
  readonly #isHost: boolean;
  readonly #ownsProcess: boolean;

  /** The host of a run is the command of its own line, which may serve others. */
  constructor(run: object, isHost: boolean, ownsProcess: boolean) {
    this.#run = run;
    this.#isHost = isHost;
    this.#ownsProcess = ownsProcess;
    if (watches.size > 0) ExitCodeWatch.#collect(ExitCodeWatch.#suspects());
    else before = process.exitCode;
    // A code that the program set earlier must still count if its own handler calls `process.exit()`.
    if (!ownsProcess || watches.size > 0) reset(undefined);
    resting = process.exitCode;
    watches.add(this);
    if (watches.size > 1 && ExitCodeWatch.#suspects().length > 1) stopSampling ??= sampleOften(ExitCodeWatch.#sample);
  }

  get code(): number {
    const code = watches.has(this) && process.exitCode !== resting ? Number(process.exitCode ?? 0) : 0;
    // The system keeps eight bits, so 256 would pass for success.
    return code === 0 ? this.#code : code & 255 || 1;
  }

  /** Calls a function whose synchronous part is surely this command's. */
  call<Result>(work: () => Result): Result {
    if (!stopSampling) return work();
    ExitCodeWatch.#sample();
    try {
      return work();
    } finally {
      ExitCodeWatch.#collect([this]);
    }
  }

  end(): number {
    const isCleared = this.#ownsProcess && watches.size === 1 && process.exitCode !== resting;
    ExitCodeWatch.#sample();
    watches.delete(this);
    if (watches.size === 0) reset(isCleared ? undefined : before);
    if (stopSampling && ExitCodeWatch.#suspects().length < 2) stopSampling = void stopSampling();
    return this.#code;
  }

  static #suspects(): ExitCodeWatch[] {
    const all = [...watches];
    return all.filter((watch) => !watch.#isHost || !all.some((other) => other !== watch && other.#run === watch.#run));
  }

  static #sample(): void {
    if (process.exitCode !== resting) ExitCodeWatch.#collect(ExitCodeWatch.#suspects());
  }

  static #collect(owners: readonly ExitCodeWatch[]): void {
    for (const owner of owners) owner.#code = owner.code;
    reset(resting);
  }
}
