import { openControllingTerminal } from "../device/controlling-terminal.js";
import { doNothing, type Release } from "../device/device.js";
import { isTerminalsJob } from "../device/job-control.js";
import { exitUnlessRunning } from "../device/process-signals.js";
import { isUnattended } from "../device/quiet.js";
import { scopedRead } from "../device/read-scope.js";
import { exitBySignal, forgetCtrlC } from "../device/signal-exit.js";
import { InterruptError, type PromptError } from "../errors.js";
import { ownerOf } from "../live/owner.js";
import { promptsText } from "../messages/prompts.js";
import { BaseTerminal } from "../terminal/base-terminal.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import { askByKey } from "./ask-by-key.js";
import { askByLine } from "./ask-by-line.js";
import { noAnswer, type Prompt, type QuestionOptions } from "./prompt.js";

/** The terminal to ask on, and how to let go of it. A test's or a call's terminal has no person behind it. */
function placeToAsk(terminal: ITerminal, question: string, { fromTerminal }: QuestionOptions): [ITerminal, Release] {
  const own = deviceOf(terminal);
  if (isUnattended(own)) throw noAnswer(question, promptsText("noInput"));
  const isData = own.input.dataReaders.length > 0;
  if (terminal.isInteractive || !(isData || (fromTerminal && own.process))) return [terminal, doNothing];
  const refusal = (): PromptError => noAnswer(question, promptsText(isData ? "stdinIsData" : "noTerminal"));
  if (!own.process) throw refusal();
  try {
    const { device, close } = openControllingTerminal();
    return [new BaseTerminal(device), close];
  } catch {
    throw refusal();
  }
}

/** A script without an app may catch Escape. If it does not, the user has cancelled, and needs no stack trace. */
function endOnEscape(error: unknown): void {
  const isEscape = error instanceof InterruptError && error.key === "escape";
  if (isEscape && process.listenerCount("uncaughtException") === 0) process.exit(error.exitCode);
}

async function askInTurn<Value>(
  terminal: ITerminal,
  text: string,
  options: QuestionOptions,
  given: Prompt<Value> | (() => Promise<Prompt<Value>>),
): Promise<Value> {
  const device = deviceOf(terminal);
  const question = safeLine(text);
  const { signal } = options;
  try {
    return await ownerOf(device).turns.take(async () => {
      const prompt = typeof given === "function" ? await given() : given;
      const [place, release] = placeToAsk(terminal, question, options);
      const { input, err } = deviceOf(place);
      const asking =
        input.isTty && err.isTty
          ? askByKey(deviceOf(place), question, prompt, signal)
          : askByLine(place, question, prompt, signal);
      return asking.finally(release);
    }, signal);
  } catch (error) {
    if (error instanceof InterruptError && device.process && !signal?.aborted) {
      // Raw mode kept the terminal from sending SIGINT to the job, which a script's shell is part of.
      if (error.key === "ctrl+c") exitBySignal("SIGINT", () => (isTerminalsJob() ? 0 : process.pid));
      if (error.key === "escape") {
        forgetCtrlC();
        process.off("uncaughtExceptionMonitor", endOnEscape).on("uncaughtExceptionMonitor", endOnEscape);
      } else await exitUnlessRunning(error.exitCode);
    }
    throw error;
  }
}

/**
 * Asks a question on stderr once those before it are answered: by keys on a TTY, by lines otherwise. A question whose code
 * loads on first use is given as a function, so that it keeps its place in the queue.
 */
export function runPrompt<Value>(
  terminal: ITerminal,
  text: string,
  options: QuestionOptions,
  given: Prompt<Value> | (() => Promise<Prompt<Value>>),
): Promise<Value> {
  const { input } = deviceOf(terminal);
  return scopedRead(input, options.signal, (signal) => askInTurn(terminal, text, { ...options, signal }, given));
}
