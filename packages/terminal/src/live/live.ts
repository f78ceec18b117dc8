import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { drawWidget } from "../widgets/content.js";
import type { Renderable } from "../widgets/renderable.js";
import { addTask } from "./task-list.js";

/** A widget that is redrawn in place. */
export interface Live {
  /** Puts another widget in its place. Without one, it redraws from within a loop that lets no timer run. */
  update(widget?: Renderable | string): void;
  /** Stops redrawing, and leaves the whole widget on the screen. */
  done(): void;
}

/**
 * Shows a widget on stderr, and keeps redrawing it as it changes. Where nothing can be redrawn, only its last state
 * is printed.
 *
 * @example
 * const jobs = table().addColumns("Job", "State");
 * const view = live(terminal, jobs);
 * for await (const { name, state } of results) jobs.addRow(name, state);
 * view.done();
 */
export function live(terminal: ITerminal, widget: Renderable | string): Live {
  const { err } = deviceOf(terminal);
  let current = widget;
  let isDone = false;
  const draw = (width: number): string[] => drawWidget(current, width, err.colorLevel > 0);
  const task = addTask(terminal, (width) => {
    try {
      return draw(width);
    } catch {
      // A timer has nobody to throw to. `done` draws it again, and throws then.
      return [];
    }
  });
  task?.start();
  return {
    update(next = current): void {
      current = next;
      if (!isDone) task?.touch();
    },
    done(): void {
      if (isDone) return;
      isDone = true;
      if (task) task.finish(draw);
      else for (const line of draw(err.columns ?? Infinity)) terminal.writeErrorLine(line);
    },
  };
}
