import { progressText } from "../messages/progress.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { GLYPHS } from "./glyphs.js";
import type { Stop } from "./stop.js";
import { FRAME_INTERVAL } from "./task-list.js";

type Mark = "done" | "warning" | "failed" | "interrupted";

/** Lets the work under a spinner say how far it is. */
export interface Spinner {
  /** Changes the label while the spinner turns. The closing line keeps the first label. */
  update(label: string): void;
  /** Sets the closing line, which is printed when the work has settled. Work that throws is marked as failed. */
  finishWith(text: string, mark?: "done" | "warning" | "failed"): void;
}

const MARKS: Readonly<Record<Mark, () => string>> = {
  done: () => style.green(GLYPHS.success),
  warning: () => style.yellow(GLYPHS.warning),
  failed: () => style.red(GLYPHS.failure),
  interrupted: () => style.yellow(GLYPHS.interrupted),
};

/** One piece of work with a label, and its line: turning at first, and marked in the end. */
export class Activity {
  /** Whether the work has chosen its closing line. */
  hasOwnEnding = false;
  readonly #title: string;
  #label: string;
  #ending: { readonly text: string; readonly mark: Mark };
  #isOver = false;

  constructor(label: string) {
    this.#label = label;
    this.#title = safeLine(label);
    this.#ending = { text: this.#title, mark: "done" };
  }

  /** Its line on a terminal. */
  get line(): string {
    if (this.#isOver) return `${MARKS[this.#ending.mark]()} ${this.#ending.text}`;
    const frame = Math.floor(Date.now() / FRAME_INTERVAL) % GLYPHS.spinner.length;
    return `${style.cyan(GLYPHS.spinner.charAt(frame))} ${safeLine(this.#label)}`;
  }

  /** Its line where nothing can be redrawn. */
  get plainLine(): string {
    return this.#isOver ? `${this.#ending.text}: ${progressText(this.#ending.mark)}` : `${this.#title}...`;
  }

  async run<Result>(
    work: (spinner: Spinner) => Result | PromiseLike<Result>,
    stop: Stop,
    onChange: () => void,
  ): Promise<Result> {
    let hasFailed = true;
    try {
      const result = await stop.run(() => work(this.#handle(onChange)));
      hasFailed = false;
      return result;
    } finally {
      if (stop.aborted) this.#ending = { text: this.#title, mark: "interrupted" };
      else if (hasFailed && this.#ending.mark !== "failed") this.#ending = { text: this.#title, mark: "failed" };
      this.#isOver = true;
    }
  }

  #handle(onChange: () => void): Spinner {
    return {
      update: (label) => {
        if (label === this.#label) return;
        this.#label = label;
        onChange();
      },
      finishWith: (text, mark = "done") => {
        if (!["done", "warning", "failed"].includes(mark))
          throw new RangeError(`a mark is "done", "warning" or "failed", but this is ${JSON.stringify(mark)}`);
        if (this.#isOver) return;
        this.#ending = { text: safeLine(text), mark };
        this.hasOwnEnding = true;
      },
    };
  }
}
