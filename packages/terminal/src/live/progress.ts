import { progressText } from "../messages/progress.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import { countOf, percentOf, progressLine, reserveColumns, shareOf, type Tally } from "./progress-line.js";
import { RecentRate } from "./recent-rate.js";
import { Stop } from "./stop.js";
import { addProgressTask } from "./task-list.js";

/** What a progress bar counts. */
export interface ProgressOptions {
  readonly label: string;
  /** The count at which the work is complete, if it is known. */
  readonly total?: number | undefined;
  /** What is complete already, as in a resumed download. It does not count for the rate. @default 0 */
  readonly initial?: number | undefined;
  /** Shows the count as kB, MB and so on. */
  readonly unit?: "bytes" | undefined;
}

/** A running progress bar. */
export interface Progress {
  /** Counts `amount` (1) more as complete. */
  advance(amount?: number): void;
  /** Changes the label, or sets a total that has become known. */
  update(changes: { readonly label?: string | undefined; readonly total?: number | undefined }): void;
  /** Ends the bar and leaves its last state on the screen. */
  done(): void;
}

/** Where nothing can be redrawn, a line is printed at each of this many equal steps. */
const PLAIN_STEPS = 4;

function checked(name: string, amount: number | undefined): number | undefined {
  if (amount === undefined || (amount >= 0 && Number.isFinite(amount))) return amount;
  throw new RangeError(`the ${name} of a progress bar must be a number, 0 or more, but is ${amount}`);
}

/**
 * Shows a progress bar on stderr, with the rate and the time left. Several can run at once.
 *
 * @example
 * const bar = progress(terminal, { label: "Copying", total: files.length });
 * for (const file of files) { await copy(file); bar.advance(); }
 * bar.done();
 */
export function progress(terminal: ITerminal, options: ProgressOptions): Progress {
  const initial = checked("initial count", options.initial) ?? 0;
  const tally: Tally = {
    label: safeLine(options.label),
    count: initial,
    initial,
    recent: new RecentRate(initial),
    total: checked("total", options.total),
    isDone: false,
    wasInterrupted: false,
    isBytes: options.unit === "bytes",
    startedAt: Date.now(),
  };
  const { onProgress } = deviceOf(terminal);
  const stop = new Stop(deviceOf(terminal));
  const currentStep = (): number => Math.floor((shareOf(tally) ?? 0) * PLAIN_STEPS);
  let printedStep = initial > 0 ? currentStep() : 0;
  const view = (width: number): string[] => [progressLine(tally, task?.columns ?? [], width)];
  const printPlain = (): void => {
    const state =
      tally.total === undefined
        ? `${progressText(tally.wasInterrupted ? "interrupted" : "done")} (${countOf(tally)})`
        : `${percentOf(tally)} (${countOf(tally)})`;
    terminal.writeErrorLine(`${tally.label}: ${state}`);
  };
  const show = (): void => {
    onProgress?.(tally);
    const step = currentStep();
    if (task) task.touch();
    else if (step > printedStep && step < PLAIN_STEPS) {
      printedStep = step;
      printPlain();
    }
  };

  const task: ReturnType<typeof addProgressTask> = addProgressTask(terminal, view);
  if (task) reserveColumns(tally, task.columns);
  else if (tally.total === undefined) terminal.writeErrorLine(`${tally.label}...`);
  else if (tally.total > 0) printPlain();
  task?.start();
  onProgress?.(tally);
  return {
    advance(amount = 1): void {
      if (tally.isDone || !Number.isFinite(amount)) return;
      // A count past the total is kept, as the total may yet grow.
      const start = amount < 0 ? Math.min(tally.count, tally.total ?? Infinity) : tally.count;
      tally.count = Math.max(0, start + amount);
      tally.recent.note(tally.count);
      show();
    },
    update({ label = tally.label, total = tally.total }): void {
      if (tally.isDone) return;
      const before = tally.label;
      Object.assign(tally, { label: safeLine(label), total: checked("total", total) });
      if (task) reserveColumns(tally, task.columns);
      if (tally.label !== before) task?.showChange();
      show();
    },
    done(): void {
      if (tally.isDone) return;
      tally.isDone = true;
      tally.wasInterrupted = stop.aborted !== undefined;
      onProgress?.(tally);
      if (task) task.finish(view);
      else printPlain();
    },
  };
}
