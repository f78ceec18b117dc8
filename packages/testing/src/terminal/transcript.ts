import { showControls, stripAnsi } from "@njia/terminal/text";
import { type CallSite, failureAt } from "../assertions/failure.js";

/** Whether output holds what is expected, with its colours or without them. */
export function outputHolds(output: string, expected: string | RegExp): boolean {
  const texts = [stripAnsi(output), output];
  return texts.some((text) => (typeof expected === "string" ? text.includes(expected) : text.search(expected) >= 0));
}

/** All that a test terminal has been written. */
export class Transcript {
  output = "";
  errorOutput = "";
  allOutput = "";
  readonly #waiters: Set<() => void> = new Set();

  record(stream: "output" | "errorOutput", text: string): void {
    this[stream] += text;
    this.allOutput += text;
    this.review();
  }

  clear(): void {
    this.output = "";
    this.errorOutput = "";
    this.allOutput = "";
  }

  get outputLines(): string[] {
    return this.output === "" ? [] : this.output.replace(/\r?\n$/, "").split(/\r?\n/);
  }

  /** Tests again what is being waited for. */
  review(): void {
    for (const check of this.#waiters) check();
  }

  /** Resolves once `isMet`. At the time-out it fails with `what` did not happen, and the output so far. */
  waitUntil(isMet: () => boolean, what: string, timeout: number, site: CallSite): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (!isMet()) return;
        this.#waiters.delete(check);
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        this.#waiters.delete(check);
        const lines = stripAnsi(this.allOutput)
          .split(/\r*\n/)
          .map((line) => `  ${showControls(line)}`);
        const seen = this.allOutput ? `The output so far:\n${lines.join("\n")}` : "There has been no output.";
        reject(failureAt(site, `${what} within ${timeout} ms. ${seen}`));
      }, timeout);
      this.#waiters.add(check);
      check();
    });
  }
}
