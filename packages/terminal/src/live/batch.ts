import { InterruptError, type StepResult } from "../errors.js";
import { progressText } from "../messages/progress.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { isAbort } from "../text/describe-error.js";
import { safeLine } from "../text/lines.js";
import type { Activity, Spinner } from "./activity.js";
import { GLYPHS } from "./glyphs.js";
import type { Step } from "./step.js";
import { Failures } from "./step-failures.js";
import { StepList } from "./step-list.js";
import { type Entry, StepOrder } from "./step-order.js";
import type { Stop } from "./stop.js";

export interface BatchSettings {
  readonly lanes: number;
  readonly keepGoing: boolean;
  /** Whether a failure is thrown. */
  readonly check: boolean;
  readonly stop: Stop;
  readonly parent: Activity | undefined;
}

function unbegun({ label }: Step): StepResult {
  return { label, status: "skipped", value: undefined, error: undefined, duration: undefined };
}

/** One run of a list of steps. */
export class Batch {
  readonly #settings: BatchSettings;
  readonly #steps: readonly Step[];
  readonly #order: StepOrder;
  readonly #list: StepList;
  readonly #results: StepResult[];
  readonly #failures: Failures;
  /** What is to be thrown. */
  #halt: { readonly error: unknown } | undefined;
  #hasFailure = false;

  constructor(terminal: ITerminal, steps: readonly Step[], settings: BatchSettings) {
    this.#settings = settings;
    this.#steps = steps;
    this.#order = new StepOrder(steps);
    this.#results = steps.map(unbegun);
    this.#failures = new Failures(terminal, settings.parent?.path ?? "");
    this.#list = new StepList(
      terminal,
      steps.map(({ label }) => label),
      settings.parent,
    );
  }

  async run(): Promise<StepResult[]> {
    try {
      await this.#fillLanes();
    } finally {
      this.#failures.release();
      this.#list.close();
    }
    const { aborted } = this.#settings.stop;
    // After an unchecked failure no step has its turn, and so none has seen the stop.
    if (aborted && this.#order.takeNext()) this.#halt ??= { error: aborted.reason };
    if (this.#halt) {
      const { error } = this.#halt;
      this.#failures.print(this.#halt);
      this.#settings.parent?.origins.set(error, this.#failures.labelOf(error));
      throw error;
    }
    const error = this.#settings.check && this.#failures.toError(this.#results);
    if (error) throw error;
    return this.#results;
  }

  get #mayStart(): boolean {
    return !this.#halt && (this.#settings.keepGoing || !this.#hasFailure);
  }

  /** Resolves when no step runs, and none can start. */
  #fillLanes(): Promise<void> {
    return new Promise((resolve, reject) => {
      let busy = 0;
      const fill = (): void => {
        this.#takeAppended();
        while (this.#mayStart && busy < this.#settings.lanes) {
          const entry = this.#order.takeNext();
          if (!entry) break;
          busy++;
          this.#perform(entry).then(free, reject);
        }
        if (busy === 0) resolve();
      };
      const free = (): void => {
        busy--;
        fill();
      };
      fill();
    });
  }

  /** A step may append others to the array, as a crawler does. */
  #takeAppended(): void {
    try {
      for (const step of this.#steps.slice(this.#results.length)) {
        this.#order.append(step);
        this.#results.push(unbegun(step));
        this.#list.append(step.label);
      }
    } catch (error) {
      this.#halt ??= { error };
    }
  }

  async #perform(entry: Entry): Promise<void> {
    const { step, index } = entry;
    const { stop } = this.#settings;
    let run = (spinner: Spinner): unknown => step.run(spinner);
    try {
      const reason = typeof step.skip === "function" ? await step.skip() : step.skip;
      if (reason) {
        this.#list.skip(index, step.label, reason);
        return this.#order.endedWell(entry);
      }
    } catch (error) {
      if (!this.#mayStart) return this.#fail(entry, error);
      run = () => Promise.reject(error);
    }
    if (stop.aborted) this.#halt ??= { error: stop.aborted.reason };
    if (!this.#mayStart) return;
    const activity = this.#list.begin(index, step.label);
    try {
      const value = await activity.run(run, stop);
      this.#results[index] = { label: step.label, status: "done", value, error: undefined, duration: activity.elapsed };
    } catch (error) {
      this.#list.end(index, activity);
      return this.#fail(entry, error, activity);
    }
    this.#list.end(index, activity);
    this.#order.endedWell(entry);
  }

  #fail(entry: Entry, error: unknown, activity?: Activity): void {
    const { stop, keepGoing, check } = this.#settings;
    const { aborted } = stop;
    // Escape in a question, a closed pipe and going back in a form abort no signal.
    const isStop = error instanceof InterruptError || stop.isLeft || (aborted && isAbort(error, aborted.reason));
    if (isStop || (check && !keepGoing)) this.#halt ??= { error };
    else if (aborted) this.#halt ??= { error: aborted.reason };
    if (isStop) return;

    const { label } = entry.step;
    this.#hasFailure = true;
    this.#results[entry.index] = { label, status: "failed", value: undefined, error, duration: activity?.elapsed ?? 0 };
    // The step of an inner list that has thrown the error.
    const origin = activity?.origins.get(error);
    const path = safeLine(label) + (origin === undefined ? "" : ` ${GLYPHS.pointer} ${origin}`);
    this.#failures.add({ index: entry.index, label: path, error });
    const cause = progressText("needFailed", { label });
    const blocked = Array.from(this.#order.failed(entry), ([{ index, step }, need]) => ({
      index,
      label: step.label,
      reason: need === entry ? cause : progressText("needSkipped", { need: need.step.label, label }),
    }));
    this.#list.skipAll(blocked, cause);
  }
}
