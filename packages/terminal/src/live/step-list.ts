import { progressText } from "../messages/progress.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { GLYPHS } from "./glyphs.js";
import { addProgressTask } from "./task-list.js";

/** How a step looks: on a terminal, and where nothing can be redrawn. */
export interface StepLook {
  /** With `isFinal` they are printed for good, and else drawn again. */
  lines(isFinal: boolean): string[];
  readonly plainLine: string;
}

export function skippedLook(label: string, reason: string | true): StepLook {
  const plainLine = `${safeLine(label)}: ${progressText("skipped")}${reason === true ? "" : ` (${safeLine(reason)})`}`;
  return { lines: () => [style.dim(`${GLYPHS.skipped} ${plainLine}`)], plainLine };
}

/** The drawing of a task list. Steps that are over leave it from the top, so that a long one shows what runs. */
export class StepList {
  readonly #terminal: ITerminal;
  readonly #rows: { look: Pick<StepLook, "lines">; isOver: boolean }[];
  readonly #task: ReturnType<typeof addProgressTask>;
  #first = 0;

  constructor(terminal: ITerminal, labels: readonly string[]) {
    this.#terminal = terminal;
    this.#rows = labels.map((label) => ({
      look: { lines: () => [style.dim(`${GLYPHS.unchecked} ${safeLine(label)}`)] },
      isOver: false,
    }));
    this.#task = addProgressTask(terminal, () => this.#linesFrom(false, this.#first));
    this.#task?.start();
  }

  redraw(): void {
    this.#task?.showChange();
  }

  show(index: number, look: StepLook, isOver: boolean): void {
    this.#rows[index] = { look, isOver };
    if (!this.#task) return void this.#terminal.writeErrorLine(look.plainLine);
    const start = this.#first;
    while (this.#rows[this.#first]?.isOver) this.#first++;
    if (this.#first > start) this.#task.print(this.#linesFrom(true, start, this.#first));
    else this.#task.draw();
  }

  close(): void {
    this.#task?.finish(() => this.#linesFrom(true, this.#first));
  }

  #linesFrom(isFinal: boolean, start: number, end?: number): string[] {
    return this.#rows.slice(start, end).flatMap(({ look }) => look.lines(isFinal));
  }
}
