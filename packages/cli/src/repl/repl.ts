import { LineEditor } from "@njia/terminal/editor";
import { deviceOf, forgetCtrlC, scopeReads } from "@njia/terminal/internal";
import { style } from "@njia/terminal/text";
import { messageOf, RouteError, UsageError } from "../errors.js";
import { replText } from "../messages/repl.js";
import type { Outcome } from "../routing/routes/context.js";
import { splitLine } from "../routing/shell/split-line.js";
import { outcomeOf } from "../run/command/ending.js";
import { perform } from "../run/command/perform.js";
import { performInside } from "../run/command/perform-inside.js";
import { decide } from "../run/decide/decide.js";
import type { Decision } from "../run/decide/decision.js";
import { Cancellation } from "../run/process/cancellation.js";
import type { ReplOptions } from "../run/repl-options.js";
import type { Run } from "../run/run.js";
import { commandLanguage } from "./command-language.js";
import { History, historyPaths } from "./history.js";
import { PipedLines } from "./piped-lines.js";
import { type OnDecided, recordLine } from "./record-line.js";
import { replWords } from "./repl-words.js";

function editorFor(run: Run, { keyBindings, continuationPrompt }: ReplOptions): LineEditor {
  try {
    return new LineEditor(run.terminal, commandLanguage(run), keyBindings, continuationPrompt);
  } catch (error) {
    throw new RouteError(messageOf(error));
  }
}

interface Listeners {
  readonly onDecided?: OnDecided | undefined;
  readonly onFailure?: () => void;
}

/** Reads commands, from a person or a pipe, and runs each as a command line of one shared run. */
class Repl {
  readonly #run: Run;
  readonly #options: ReplOptions;
  readonly #isTyped: boolean;
  readonly #history: History;
  #isLeaving = false;
  #lastCode = 0;
  #failure: Outcome | undefined;

  constructor(run: Run) {
    this.#run = run;
    this.#options = run.app.repl ?? {};
    const { input, out, err } = deviceOf(run.terminal);
    this.#isTyped = input.isTty && (out.isTty || err.isTty || err.isDumb === true);
    const paths = this.#isTyped ? historyPaths(run, this.#options) : [];
    this.#history = new History(paths, this.#options, (warning) => run.terminal.writeErrorLine(warning));
    const leave = (): void => {
      this.#isLeaving = true;
    };
    run.isInRepl = true;
    run.builtIns = [...run.builtIns.filter(({ action }) => action !== "repl"), ...replWords(this.#history, leave)];
  }

  async run(): Promise<Outcome> {
    await (this.#isTyped ? this.#converse() : this.#runScript());
    // A person has seen each failure, so leaving is a success; a script's caller has not.
    const reportsFailure = !this.#isTyped || this.#options.continueOnError === false;
    return (reportsFailure && this.#failure) || outcomeOf(this.#run.cancellation);
  }

  async #converse(): Promise<void> {
    const run = this.#run;
    const { welcomeMessage, goodbyeMessage, prompt = `${run.app.name}> ` } = this.#options;
    const editor = editorFor(run, this.#options);
    await run.app.endpoints?.loadAll();
    run.app.table.all();
    // Armed ahead of any command, so that a command's own listener for Ctrl+C is always the later one.
    run.cancellation.arm();
    if (welcomeMessage) run.terminal.writeLine(welcomeMessage);
    while (!this.#isLeaving) {
      const lead = typeof prompt === "string" ? prompt : prompt({ exitCode: this.#lastCode });
      const line = await editor.read(lead, this.#history.entries, run.cancellation.quietSignal);
      if (line === undefined) break;
      await this.#runText(line, { onDecided: recordLine(run, this.#history, line) });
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
      if (line instanceof UsageError)
        this.#note(await perform(run, { action: { kind: "error", error: line }, argv: [], claimed: run.claimed }));
      else {
        const onFailure = (): unknown => run.terminal.writeErrorLine(replText("inLine", { line: lines.number }));
        await this.#runText(line, { onFailure });
      }
      await out.drain();
      await err.drain();
    }
  }

  async #runText(text: string, { onDecided, onFailure }: Listeners): Promise<void> {
    for (const [index, command] of splitLine(text).commands.entries()) {
      if (command.length === 0 || this.#isLeaving) continue;
      const words = command.map((word) => word.text);
      const wasStopped = await this.#runCommand(words, (decision) => onDecided?.(index, decision));
      if (wasStopped) return;
      if (this.#lastCode !== 0) onFailure?.();
    }
  }

  async #runCommand(words: readonly string[], onDecided: (decision: Decision) => void): Promise<boolean> {
    const run = this.#run;
    const { terminal } = run;
    const device = deviceOf(terminal);
    const cancellation = new Cancellation(device, undefined, run.cancellation);
    if (this.#isTyped) cancellation.armAlone();
    cancellation.hold(scopeReads(device.input, true));
    const startedAt = performance.now();
    const decision = await decide(run, words);
    onDecided(decision);
    const outcome = await performInside(run, decision, terminal, cancellation);
    run.cancellation.throwIfStopped();
    if (device.process) forgetCtrlC();

    const { exitCode } = outcome;
    const notes = [
      this.#options.showExitCode && replText("exitCode", { code: exitCode }),
      this.#options.showTiming && `${(performance.now() - startedAt).toFixed(0)} ms`,
    ].filter(Boolean);
    if (notes.length > 0 && !this.#isLeaving) terminal.writeErrorLine(style.dim(`(${notes.join(", ")})`));
    if (cancellation.stopped) this.#lastCode = exitCode;
    else this.#note(outcome);
    return cancellation.stopped !== undefined;
  }

  #note(outcome: Outcome): void {
    this.#lastCode = outcome.exitCode;
    if (outcome.exitCode === 0) return;
    this.#failure = outcome;
    if (this.#options.continueOnError === false) this.#isLeaving = true;
  }
}

export function runRepl(run: Run): Promise<Outcome> {
  return new Repl(run).run();
}
