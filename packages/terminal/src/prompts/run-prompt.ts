import { isTerminalsJob } from "../device/job-control.js";
import { exitUnlessRunning } from "../device/process-signals.js";
import { scopedRead } from "../device/read-scope.js";
import { exitBySignal, forgetCtrlC } from "../device/signal-exit.js";
import { InterruptError } from "../errors.js";
import { ownerOf } from "../live/owner.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import type { Prompt, QuestionOptions } from "./prompt.js";

/** A script without an app may catch Escape. If it does not, the user has cancelled, and needs no stack trace. */
function endOnEscape(error: unknown): void {
  const isEscape = error instanceof InterruptError && error.key === "escape";
  if (isEscape && process.listenerCount("uncaughtException") === 0) process.exit(error.exitCode);
}

async function askInTurn<Value>(
  terminal: ITerminal,
  text: string,
  options: QuestionOptions,
  load: () => Promise<Prompt<Value>>,
): Promise<Value> {
  const device = deviceOf(terminal);
  const question = safeLine(text);
  const { signal } = options;
  try {
    return await ownerOf(device).turns.take(async () => {
      const [{ askNow }, prompt] = await Promise.all([import("./ask-now.js"), load()]);
      return askNow(terminal, question, options, prompt);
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

/** Asks a question on stderr once those before it are answered. Its code loads only then, as most runs ask nothing. */
export function runPrompt<Value>(
  terminal: ITerminal,
  text: string,
  options: QuestionOptions,
  load: () => Promise<Prompt<Value>>,
): Promise<Value> {
  const { input } = deviceOf(terminal);
  return scopedRead(input, options.signal, (signal) => askInTurn(terminal, text, { ...options, signal }, load));
}
