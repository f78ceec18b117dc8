import { openControllingTerminal } from "../device/controlling-terminal.js";
import { type Device, doNothing, type Release } from "../device/device.js";
import { chordOf, type Key } from "../device/input/key.js";
import { isTerminalsJob } from "../device/job-control.js";
import { exitUnlessRunning } from "../device/process-signals.js";
import { scopedRead } from "../device/read-scope.js";
import { exitBySignal, forgetCtrlC } from "../device/signal-exit.js";
import { InterruptError, PromptError } from "../errors.js";
import { GLYPHS } from "../live/glyphs.js";
import { ownerOf } from "../live/owner.js";
import { type Frame, Surface } from "../live/surface.js";
import { untilAborted } from "../live/until-aborted.js";
import { promptsText } from "../messages/prompts.js";
import { BaseTerminal } from "../terminal/base-terminal.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal, ReadOptions } from "../terminal/interfaces.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { wrapText } from "../text/wrap.js";
import { DEFAULT_WIDTH } from "../widgets/renderable.js";
import { readHiddenLine } from "./hidden-line.js";

/** What every question takes. */
export interface QuestionOptions extends ReadOptions {
  /** Asks the person at the terminal, even when stdin carries data or stderr is redirected. @default false */
  readonly fromTerminal?: boolean;
}

/** A valid answer and how it is shown, or what is wrong with it. */
export type Verdict<Value> = { readonly value: Value; readonly shown: string } | { readonly problem: string };

/** Refuses an answer by returning a message, or `false`; the question is then asked again. */
export type Validate<Value> = (answer: Value) => string | boolean | undefined | Promise<string | boolean | undefined>;

/** The verdict on an answer once the author's `validate` has seen it. */
export async function validated<Value>(
  verdict: Verdict<Value>,
  validate: Validate<Value> | undefined,
): Promise<Verdict<Value>> {
  const result = "value" in verdict ? await validate?.(verdict.value) : undefined;
  if (result === false) return { problem: promptsText("invalidAnswer") };
  return typeof result === "string" && result ? { problem: result } : verdict;
}

/** One kind of question: a state machine for keys, and a reader for piped lines. */
export interface Prompt<Value> {
  /** Takes a key. A verdict comes when the key submits. */
  press(key: Key): Verdict<Value> | undefined | Promise<Verdict<Value> | undefined>;
  /** Whether nothing is typed, so that Ctrl+D ends the input. */
  isEmpty(): boolean;
  /** Called before the first key, by a question that may change without one. */
  open?(redraw: () => void): Release;
  view(title: string, width: number, height: number): Frame;
  /** What follows the question when answers are read as lines. */
  readonly hint: string;
  readonly isSecret?: boolean | undefined;
  readLine(line: string): Verdict<Value> | Promise<Verdict<Value>>;
}

/** A pipe that gives wrong answers, as `yes` does, would otherwise be asked for ever. */
const PIPED_ATTEMPTS = 5;

/** A line is usually copied with its line break, which is no part of the answer. Those inside it become `lineBreak`. */
export function trimPaste(key: Key, lineBreak = "\n"): Key {
  return key.name === "paste" ? { ...key, text: key.text.replace(/\n$/, "").replaceAll("\n", lineBreak) } : key;
}

/** Text after a mark, wrapped at spaces and indented to clear it. */
export function hanging(mark: string, text: string, width: number): string[] {
  return wrapText(text, width - 2).map((line, index) => `${index === 0 ? mark : " "} ${line}`);
}

function noAnswer(question: string, reason = promptsText("inputEnded")): PromptError {
  return new PromptError("no_answer", promptsText("noAnswer", { question: stripAnsi(question), reason }));
}

async function askByLine<Value>(
  terminal: ITerminal,
  question: string,
  prompt: Prompt<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  const device = deviceOf(terminal);
  const { isTty } = device.input;
  const isHidden = isTty && prompt.isSecret;
  if (isHidden && !device.err.isDumb) throw new PromptError("no_answer", promptsText("cannotHide", { question }));
  let refusal: PromptError | undefined;
  for (let attempt = 1; ; attempt++) {
    const show = (): ITerminal => terminal.writeError(`${question}${prompt.hint} `);
    const reading = isHidden ? readHiddenLine(device, show, signal) : show().readLine({ signal });
    const line = await untilAborted(reading, signal).catch((error: unknown) => {
      if (signal?.aborted) terminal.writeErrorLine();
      throw error;
    });
    // Only a TTY echoes the line break that ends the answer.
    if (line === undefined || !isTty || isHidden) terminal.writeErrorLine();
    if (line === undefined) throw refusal ?? noAnswer(question);
    const verdict = await ownerOf(device).turns.lend(() => untilAborted(prompt.readLine(line), signal));
    if ("value" in verdict) return verdict.value;
    const problem = safeLine(verdict.problem);
    terminal.writeErrorLine(problem);
    refusal = new PromptError(
      "invalid_answer",
      promptsText("noValidAnswer", { question: stripAnsi(question), reason: problem }),
    );
    if (!isTty && attempt === PIPED_ATTEMPTS) throw refusal;
  }
}

async function askByKey<Value>(
  device: Device,
  question: string,
  prompt: Prompt<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  const owner = ownerOf(device);
  const reader = await device.input.reader();
  let problem = "";
  const view = (width: number, height: number): Frame => {
    // A long question breaks at spaces. Its last line is the one that the answer is typed on.
    const above = hanging(style.cyan(GLYPHS.question), style.bold(question), width);
    const last = above.pop() ?? "";
    const below = problem ? hanging(style.yellow(GLYPHS.warning), style.yellow(problem), width) : [];
    const frame = prompt.view(last, width, height - above.length - below.length);
    const cursor = frame.cursor && { ...frame.cursor, row: frame.cursor.row + above.length };
    return { lines: [...above, ...frame.lines, ...below], cursor };
  };
  const releaseRaw = await owner.takeKeyboard(device);
  const close = prompt.open?.(() => surface.draw());
  const surface = new Surface(device, view, true);
  let summary = (width: number): string[] =>
    signal?.aborted ? [] : hanging(style.red(GLYPHS.failure), style.bold(question), width);
  try {
    for (;;) {
      const key = await reader.readKey(signal);
      const chord = key && chordOf(key);
      if (chord === "ctrl+c" || chord === "escape") throw new InterruptError(130, chord);
      if (!key || (chord === "ctrl+d" && prompt.isEmpty())) throw noAnswer(question);
      if (chord === "ctrl+z" && owner.suspend()) continue;
      const press = (): Promise<Verdict<Value> | undefined> => untilAborted(prompt.press(key), signal);
      const verdict = await (key.name === "enter" ? owner.turns.lend(press) : press());
      if (verdict && "value" in verdict) {
        const answer = verdict.shown ? style.cyan(safeLine(verdict.shown)) : style.dim(promptsText("empty"));
        summary = (width) =>
          hanging(style.green(GLYPHS.success), `${style.bold(question)} ${style.dim(GLYPHS.pointer)} ${answer}`, width);
        return verdict.value;
      }
      problem = verdict ? safeLine(verdict.problem) : "";
      if (problem || !reader.unread) surface.draw();
    }
  } finally {
    close?.();
    surface.close(summary(device.err.columns ?? DEFAULT_WIDTH));
    releaseRaw();
  }
}

/** The terminal to ask on, and how to let go of it. A test's or a call's terminal has no person behind it. */
function placeToAsk(terminal: ITerminal, question: string, { fromTerminal }: QuestionOptions): [ITerminal, Release] {
  const own = deviceOf(terminal);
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

async function askInTurn<Value>(
  terminal: ITerminal,
  text: string,
  options: QuestionOptions,
  prompt: Prompt<Value>,
): Promise<Value> {
  const device = deviceOf(terminal);
  const question = safeLine(text);
  const { signal } = options;
  try {
    return await ownerOf(device).turns.take(async () => {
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
      if (error.key === "escape") forgetCtrlC();
      await exitUnlessRunning(error.exitCode);
    }
    throw error;
  }
}

/** Asks a question on stderr once those before it are answered: by keys on a TTY, by lines otherwise. */
export function runPrompt<Value>(
  terminal: ITerminal,
  text: string,
  options: QuestionOptions,
  prompt: Prompt<Value>,
): Promise<Value> {
  const { input } = deviceOf(terminal);
  return scopedRead(input, options.signal, (signal) => askInTurn(terminal, text, { ...options, signal }, prompt));
}
