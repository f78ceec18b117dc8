import { progressText } from "../messages/progress.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { GLYPHS } from "./glyphs.js";
import { InterruptWatch } from "./interrupt-watch.js";
import { addTask, FRAME_INTERVAL } from "./task-list.js";

/** Lets the work under a spinner say how far it is. */
export interface Spinner {
  /** Changes the label while the spinner turns. The final line keeps the first label. */
  update(label: string): void;
}

/**
 * Shows a spinner on stderr until `work` settles, and resolves to its result.
 *
 * @example
 * const files = await spinner(terminal, "Scanning", () => scan(folder));
 */
export function spinner<Result>(
  terminal: ITerminal,
  label: string,
  work: PromiseLike<Result> | ((spinner: Spinner) => Result | PromiseLike<Result>),
): Promise<Result> {
  const title = safeLine(label);
  let current = label;
  const task = addTask(terminal, () => {
    const frame = Math.floor(Date.now() / FRAME_INTERVAL) % GLYPHS.spinner.length;
    return [`${style.cyan(GLYPHS.spinner.charAt(frame))} ${safeLine(current)}`];
  });
  if (task) task.start();
  else terminal.writeErrorLine(`${title}...`);
  const update = (next: string): void => {
    if (next === current) return;
    current = next;
    task?.showChange();
  };

  const watch = new InterruptWatch(deviceOf(terminal));
  let hasFailed = true;
  const spin = async (): Promise<Result> => {
    try {
      const result = await watch.run(() => (typeof work === "function" ? work({ update }) : work));
      hasFailed = watch.interruption !== undefined;
      return result;
    } finally {
      const mark = hasFailed ? style.red(GLYPHS.failure) : style.green(GLYPHS.success);
      if (task) task.finish(() => [`${mark} ${title}`]);
      else terminal.writeErrorLine(`${title}: ${hasFailed ? progressText("failed") : progressText("done")}`);
    }
  };
  return watch.quietly(spin());
}
