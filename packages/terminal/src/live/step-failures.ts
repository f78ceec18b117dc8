import { type CommandScope, currentCommand } from "../device/command-scope.js";
import { doNothing, type Release } from "../device/device.js";
import { restoreScreenOnProcessEnd } from "../device/process-signals.js";
import { type StepResult, StepsError } from "../errors.js";
import { progressText } from "../messages/progress.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { causesOf, messageIn } from "../text/describe-error.js";
import { safeMessage } from "../text/messages.js";

const MOST_NAMED = 20;

/** An error's message and those of its causes, as "fetch failed" alone says little. Its hint follows. */
function causeOf(error: unknown): string {
  const chain = [error, ...causesOf(error)]
    .map(messageIn)
    .reduce((said, next) => (said.includes(next) ? said : `${said}: ${next}`));
  const { hint }: { hint?: unknown } = Object(error);
  return typeof hint === "string" ? `${chain}\n  ${hint}` : chain || progressText("failed");
}

interface Failure {
  readonly index: number;
  /** That of its step, and of those inside it down to the one that has thrown. */
  readonly label: string;
  readonly error: unknown;
}

/** The failures of one list. None is lost: each is thrown, named by what is thrown, given as a result, or printed. */
export class Failures {
  readonly #terminal: ITerminal;
  readonly #above: string;
  readonly #command: CommandScope | undefined;
  readonly #all: Failure[] = [];
  #printed = 0;
  #releases: Release[] = [];

  constructor(terminal: ITerminal, above: string) {
    this.#terminal = terminal;
    this.#above = above;
    this.#command = currentCommand(deviceOf(terminal));
  }

  add(failure: Failure): void {
    if (this.#all.push(failure) === 1) this.#watchForStop();
  }

  labelOf(error: unknown): string | undefined {
    return this.#all.find((failure) => failure.error === error)?.label;
  }

  /** Prints those that are not yet printed, masked as a thrown error would be. */
  print(thrown?: { readonly error: unknown }): void {
    const mask = this.#command?.mask ?? String;
    for (const { label, error } of this.#all.slice(this.#printed)) {
      const line = progressText("stepFailed", { label: this.#above + label, cause: causeOf(error) });
      if (!thrown || error !== thrown.error) this.#terminal.writeErrorLine(safeMessage(mask(line)));
    }
    this.#printed = this.#all.length;
  }

  /** The error that names them, if there are any. */
  toError(results: readonly StepResult[]): StepsError | undefined {
    const count = this.#all.length;
    if (count === 0) return undefined;
    const first = this.#all.toSorted((a, b) => a.index - b.index).slice(0, MOST_NAMED);
    const lines = [
      progressText("stepsFailed", { count, total: results.length }),
      ...first.map(({ label, error }) => `${label}: ${causeOf(error)}`),
      ...(count > MOST_NAMED ? [progressText("andMore", { count: count - MOST_NAMED })] : []),
    ];
    return new StepsError(lines.join("\n").replaceAll("\n", "\n  "), results);
  }

  release(): void {
    for (const release of this.#releases) release();
  }

  /** A command that is stopped, or a process that ends, may not wait for the steps that still run. */
  #watchForStop(): void {
    const print = (): void => this.print();
    // Node would warn of a leak if many lists listened to the command's signal itself.
    const signal = this.#command && AbortSignal.any([this.#command.signal.quietSignal]);
    signal?.addEventListener("abort", print);
    this.#releases = [
      () => signal?.removeEventListener("abort", print),
      deviceOf(this.#terminal).process ? restoreScreenOnProcessEnd(print) : doNothing,
    ];
  }
}
