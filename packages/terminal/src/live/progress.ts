import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { truncate } from "../text/truncate.js";
import { visibleWidth } from "../text/width.js";
import { GLYPHS } from "./glyphs.js";
import { startTask } from "./task-list.js";

/** What a progress bar counts. */
export interface ProgressOptions {
  readonly label: string;
  /** The count at which the work is complete. */
  readonly total: number;
}

/** A running progress bar. */
export interface Progress {
  /** Counts `amount` (1) more as complete. */
  advance(amount?: number): void;
  /** Ends the bar and leaves its last state on the screen. */
  done(): void;
}

const LEAST_BAR = 8;
const WIDEST_BAR = 30;
/** Without a TTY, a line is printed at each of this many equal steps. */
const PLAIN_STEPS = 4;

function clock(seconds: number): string {
  const whole = Math.ceil(seconds);
  const pad = (value: number): string => String(value).padStart(2, "0");
  const minutes = Math.floor(whole / 60);
  const head = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${pad(minutes % 60)}`;
  return `${head}:${pad(whole % 60)}`;
}

/** Lays a bar out; in a narrow window the details give way from the right, then the label. */
function barLine(label: string, share: number, details: readonly string[], width: number): string {
  const kept = [...details];
  const textWidth = (): number => kept.join(" ").length + 2;
  while (kept.length > 1 && visibleWidth(label) + LEAST_BAR + textWidth() > width) kept.pop();
  const title = truncate(label, Math.max(1, width - LEAST_BAR - textWidth()));
  const cells = Math.max(0, Math.min(WIDEST_BAR, width - visibleWidth(title) - textWidth()));
  const filled = Math.floor(cells * share);
  const bar = style.cyan(GLYPHS.barDone.repeat(filled)) + style.dim(GLYPHS.barLeft.repeat(cells - filled));
  return `${title} ${bar} ${kept.join(" ")}`;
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
  const { total } = options;
  if (!(total >= 0 && Number.isFinite(total))) {
    throw new RangeError(`the total of a progress bar must be a number, 0 or more, but is ${total}`);
  }
  const label = safeLine(options.label);
  const startedAt = Date.now();
  let count = 0;
  let printedStep = 0;
  let isDone = false;

  const share = (): number => (total === 0 ? 1 : count / total);
  const percent = (): string => `${Math.floor(share() * 100)}%`;
  const counted = (): string => `${Math.floor(count)}/${total}`;
  const view = (width: number): string => {
    const seconds = (Date.now() - startedAt) / 1000;
    const rate = seconds > 0 ? count / seconds : 0;
    const details = [percent().padStart(4), counted()];
    if (rate > 0) {
      details.push(isDone ? `in ${clock(seconds)}` : `${clock((total - count) / rate)} left`);
      details.push(`${rate.toFixed(rate < 10 ? 1 : 0)}/s`);
    }
    return barLine(label, share(), details, width);
  };
  const printPlain = (): void => void terminal.writeErrorLine(`${label}: ${percent()} (${counted()})`);

  const task = startTask(terminal, view);
  if (!task && total > 0) printPlain();
  return {
    advance(amount = 1): void {
      if (isDone || !Number.isFinite(amount)) return;
      count = Math.max(0, Math.min(total, count + amount));
      const step = Math.floor(share() * PLAIN_STEPS);
      if (task) task.touch();
      else if (step > printedStep && step < PLAIN_STEPS) {
        printedStep = step;
        printPlain();
      }
    },
    done(): void {
      if (isDone) return;
      isDone = true;
      if (task) task.finish(view);
      else printPlain();
    },
  };
}
