import { style } from "@njia/terminal";
import { deviceOf } from "@njia/terminal/internal";
import { UsageError } from "../errors.js";
import { Cancellation } from "../run/cancellation.js";
import type { Channel } from "../run/command.js";
import { type Ending, fail, success } from "../run/failures.js";
import { hearSignals } from "../run/hear-signals.js";
import type { Run } from "../run/run.js";
import { splitLine } from "../shell/split-line.js";
import { History, historyPath } from "./history.js";
import { PipedLines } from "./piped-lines.js";
import type { ReplOptions } from "./repl-options.js";
import { replWords } from "./repl-words.js";
import { TypedLines } from "./typed-lines.js";

type RunLine = (run: Run, argv: readonly string[], channel: Channel) => Promise<Ending>;

/** Reads commands, from a person or a pipe, and runs each as a command line of one shared run. */
class Repl {
  readonly #run: Run;
  readonly #runLine: RunLine;
  readonly #options: ReplOptions;
  readonly #isTyped: boolean;
  readonly #history: History;
  #isLeaving = false;
  #lastCode = 0;
  #failure: Ending | undefined;

  constructor(run: Run, runLine: RunLine) {
    this.#runLine = runLine;
    this.#run = run;
    this.#options = run.app.repl ?? {};
    const { input, out, err } = deviceOf(run.terminal);
    this.#isTyped = input.isTty && (out.isTty || err.isTty);
    const path = this.#isTyped ? historyPath(run, this.#options) : undefined;
    this.#history = new History(path, this.#options, (warning) => run.terminal.writeErrorLine(warning));
    const leave = (): void => {
      this.#isLeaving = true;
    };
    run.isInRepl = true;
    run.builtIns = [...run.builtIns.filter(({ action }) => action !== "repl"), ...replWords(this.#history, leave)];
  }

  async run(): Promise<Ending> {
    await (this.#isTyped ? this.#converse() : this.#runScript());
    // A person has seen each failure, so leaving is a success; a script's caller has not.
    const reportsFailure = !this.#isTyped || this.#options.continueOnError === false;
    return (reportsFailure && this.#failure) || success();
  }

  async #converse(): Promise<void> {
    const run = this.#run;
    const { welcomeMessage, goodbyeMessage } = this.#options;
    const lines = new TypedLines(run, this.#options, this.#history);
    await run.app.loadAll();
    run.app.table.all();
    // Armed ahead of any command, so that a command's own listener for Ctrl+C is always the later one.
    run.cancellation.arm();
    if (welcomeMessage) run.terminal.writeLine(welcomeMessage);
    while (!this.#isLeaving) {
      const line = await lines.read(this.#lastCode);
      if (line === undefined) break;
      this.#history.add(line.trimEnd());
      await this.#runText(line);
    }
    if (goodbyeMessage) run.terminal.writeLine(goodbyeMessage);
  }

  async #runScript(): Promise<void> {
    const run = this.#run;
    const { input, out, err } = deviceOf(run.terminal);
    const lines = new PipedLines(await input.reader());
    while (!this.#isLeaving) {
      const line = await lines.read();
      if (line === undefined) break;
      if (line instanceof UsageError) this.#note(await fail(line, run, run.env, false));
      else await this.#runText(line);
      await out.drain();
      await err.drain();
    }
  }

  async #runText(text: string): Promise<void> {
    for (const command of splitLine(text).commands) {
      if (command.length === 0 || this.#isLeaving) continue;
      const wasStopped = await this.#runCommand(command.map((word) => word.text));
      if (wasStopped) return;
    }
  }

  async #runCommand(words: readonly string[]): Promise<boolean> {
    const run = this.#run;
    const { terminal } = run;
    const device = deviceOf(terminal);
    const cancellation = new Cancellation(device, undefined, run.cancellation);
    if (this.#isTyped) cancellation.armAlone();
    const startedAt = performance.now();
    let ending: Ending;
    try {
      ending = await this.#runLine(run, words, { terminal, cancellation });
      if (this.#isTyped && device.process) await hearSignals();
    } finally {
      cancellation.release();
    }
    run.cancellation.throwIfStopped();

    const exitCode = cancellation.stopped?.exitCode ?? ending.exitCode;
    const notes = [
      this.#options.showExitCode && `exit code ${exitCode}`,
      this.#options.showTiming && `${(performance.now() - startedAt).toFixed(0)} ms`,
    ].filter(Boolean);
    if (notes.length > 0 && !this.#isLeaving) terminal.writeErrorLine(style.dim(`(${notes.join(", ")})`));
    if (cancellation.stopped) this.#lastCode = exitCode;
    else this.#note(ending);
    return cancellation.stopped !== undefined;
  }

  #note(ending: Ending): void {
    this.#lastCode = ending.exitCode;
    if (ending.exitCode === 0) return;
    this.#failure = ending;
    if (this.#options.continueOnError === false) this.#isLeaving = true;
  }
}

export function runRepl(run: Run, runLine: RunLine): Promise<Ending> {
  return new Repl(run, runLine).run().catch((error: unknown) => fail(error, run, run.env, false));
}
