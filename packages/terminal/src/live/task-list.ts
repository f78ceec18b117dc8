import type { Device } from "../device/device.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { truncate } from "../text/truncate.js";
import { DEFAULT_WIDTH } from "../widgets/renderable.js";
import { Surface } from "./surface.js";

/** Draws one line of live output at a given width. */
export type TaskView = (width: number) => string;

/** A line of live output. */
export interface Task {
  /** Redraws now if a frame is due, for work that never lets timers run. */
  touch(): void;
  /** Takes the line away and prints its final state for good. */
  finish(view: TaskView): void;
}

export const FRAME_INTERVAL = 80;

/** All the spinners and progress bars of one screen, drawn together at a capped rate. */
class TaskList {
  readonly views: Set<TaskView> = new Set();
  readonly #surface: Surface;
  #drawnAt: number = Date.now();

  constructor(device: Device, first: TaskView) {
    this.views.add(first);
    this.#surface = new Surface(device, (width) => ({
      lines: [...this.views].map((view) => truncate(view(width - 1), width - 1)),
    }));
    const timer = setInterval(() => this.draw(), FRAME_INTERVAL).unref();
    lists.set(device.overlays, this);
    this.#surface.onClose(() => {
      clearInterval(timer);
      lists.delete(device.overlays);
    });
  }

  draw(): void {
    this.#drawnAt = Date.now();
    this.#surface.draw();
  }

  touch(): void {
    if (Math.abs(Date.now() - this.#drawnAt) >= FRAME_INTERVAL) this.draw();
  }

  close(): void {
    this.#surface.close();
  }
}

/** Keyed by the overlay list, which all devices of one screen share. */
const lists: WeakMap<object, TaskList> = new WeakMap();

/** Shows a live line on stderr; `undefined` when stderr is not a TTY. */
export function startTask(terminal: ITerminal, view: TaskView): Task | undefined {
  const device = deviceOf(terminal);
  if (!device.err.isTty) return undefined;
  const running = lists.get(device.overlays);
  const list = running ?? new TaskList(device, view);
  running?.views.add(view);
  running?.draw();
  return {
    touch: () => list.touch(),
    finish(finalView): void {
      list.views.delete(view);
      if (list.views.size === 0) list.close();
      terminal.writeErrorLine(finalView((device.err.columns ?? DEFAULT_WIDTH) - 1));
    },
  };
}
