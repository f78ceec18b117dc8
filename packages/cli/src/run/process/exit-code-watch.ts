import { doNothing, type Release } from "@njia/terminal/internal";

const watches: ExitCodeWatch[] = [];
/** What `process.exitCode` was before the first of them, and what it is while none has set it. */
let before: typeof process.exitCode;
let resting: typeof process.exitCode;
let stopSampling: Release | undefined;

function reset(code: typeof process.exitCode): typeof process.exitCode {
  if (process.exitCode === code) return code;
  // Bun takes `undefined` for no change.
  process.exitCode = 0;
  process.exitCode = code;
  return process.exitCode;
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
    if (watches.length > 0) ExitCodeWatch.#collect(ExitCodeWatch.#suspects());
    else before = process.exitCode;
    // A code that the program set earlier must still count if its own handler calls `process.exit()`.
    resting = ownsProcess && watches.length === 0 ? before : reset(undefined);
    watches.push(this);
    if (watches.length > 1 && ExitCodeWatch.#suspects().length > 1) stopSampling ??= sampleOften(ExitCodeWatch.#sample);
  }

  get code(): number {
    const code = watches.includes(this) && process.exitCode !== resting ? Number(process.exitCode ?? 0) : 0;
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
    const isChanged = process.exitCode !== resting;
    if (isChanged) ExitCodeWatch.#collect(ExitCodeWatch.#suspects());
    if (watches.length === 1) watches.pop();
    else watches.splice(watches.indexOf(this), 1);
    // What the process's own command has set replaces an earlier code, even if it is 0.
    if (watches.length === 0 && (isChanged || resting !== before))
      reset(isChanged && this.#ownsProcess ? undefined : before);
    if (stopSampling && ExitCodeWatch.#suspects().length < 2) stopSampling = void stopSampling();
    return this.#code;
  }

  static #suspects(): ExitCodeWatch[] {
    return watches.filter(
      (watch) => !watch.#isHost || !watches.some((other) => other !== watch && other.#run === watch.#run),
    );
  }

  static #sample(): void {
    if (process.exitCode !== resting) ExitCodeWatch.#collect(ExitCodeWatch.#suspects());
  }

  static #collect(owners: readonly ExitCodeWatch[]): void {
    for (const owner of owners) owner.#code = owner.code;
    reset(resting);
  }
}
