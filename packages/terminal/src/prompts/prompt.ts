import { chordOf, type Key } from "../device/input/key.js";
import { exitUnlessRunning } from "../device/process-signals.js";
import { InterruptError, PromptError } from "../errors.js";
import { GLYPHS } from "../live/glyphs.js";
import { type Frame, Surface } from "../live/surface.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { wrapText } from "../text/wrap.js";

/** A valid answer and how it is shown, or what is wrong with it. */
export type Verdict<Value> = { readonly value: Value; readonly shown: string } | { readonly problem: string };

/** One kind of question: a state machine for keys, and a reader for piped lines. */
export interface Prompt<Value> {
  /** Takes a key. A verdict comes when the key submits; `"end"` when it ends the input. */
  press(key: Key): Verdict<Value> | "end" | undefined | Promise<Verdict<Value>>;
  view(title: string, width: number, height: number): Frame;
  /** What follows the question when answers are read as lines. */
  readonly hint: string;
  readLine(line: string): Verdict<Value> | Promise<Verdict<Value>>;
}

/** A pipe that gives wrong answers, as `yes` does, would otherwise be asked for ever. */
const PIPED_ATTEMPTS = 5;

function noAnswer(question: string): PromptError {
  return new PromptError("no_answer", `no answer to "${stripAnsi(question)}": the input has ended`);
}

async function askByLine<Value>(terminal: ITerminal, question: string, prompt: Prompt<Value>): Promise<Value> {
  const { isTty } = deviceOf(terminal).input;
  let refusal: PromptError | undefined;
  for (let attempt = 1; ; attempt++) {
    terminal.writeError(`${question}${prompt.hint} `);
    const line = await terminal.readLine();
    // Only a TTY echoes the line break that ends the answer.
    if (line === undefined || !isTty) terminal.writeErrorLine();
    if (line === undefined) throw refusal ?? noAnswer(question);
    const verdict = await prompt.readLine(line);
    if ("value" in verdict) return verdict.value;
    const problem = safeLine(verdict.problem);
    terminal.writeErrorLine(problem);
    refusal = new PromptError("invalid_answer", `no valid answer to "${stripAnsi(question)}": ${problem}`);
    if (!isTty && attempt === PIPED_ATTEMPTS) throw refusal;
  }
}

async function askByKey<Value>(terminal: ITerminal, question: string, prompt: Prompt<Value>): Promise<Value> {
  const device = deviceOf(terminal);
  const reader = await device.input.reader();
  const releaseRaw = device.input.raw.hold();
  const title = (mark: string): string => `${mark} ${style.bold(question)}`;
  let problem = "";
  const view = (width: number, height: number): Frame => {
    const frame = prompt.view(title(style.cyan(GLYPHS.question)), width, height - (problem ? 1 : 0));
    return problem ? { ...frame, lines: [...frame.lines, ...wrapText(style.red(problem), width)] } : frame;
  };
  const surface = new Surface(device, view, true);
  let summary = title(style.red(GLYPHS.failure));
  try {
    for (;;) {
      const key = await reader.readKey();
      if (key && chordOf(key) === "ctrl+c") throw new InterruptError();
      const verdict = key ? await prompt.press(key) : "end";
      if (verdict === "end") throw noAnswer(question);
      if (verdict && "value" in verdict) {
        summary = `${title(style.green(GLYPHS.success))} ${style.cyan(safeLine(verdict.shown))}`;
        return verdict.value;
      }
      problem = verdict ? safeLine(verdict.problem) : "";
      if (problem || !reader.unread) surface.draw();
    }
  } finally {
    surface.close([summary]);
    releaseRaw();
  }
}

/** Asks a question on stderr: by keys on a TTY, by lines otherwise. */
export async function runPrompt<Value>(terminal: ITerminal, question: string, prompt: Prompt<Value>): Promise<Value> {
  const device = deviceOf(terminal);
  if (!device.input.isTty || !device.err.isTty) return askByLine(terminal, safeLine(question), prompt);
  try {
    return await askByKey(terminal, safeLine(question), prompt);
  } catch (error) {
    if (error instanceof InterruptError && device.process) await exitUnlessRunning();
    throw error;
  }
}
