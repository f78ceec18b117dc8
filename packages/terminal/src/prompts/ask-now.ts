import { openControllingTerminal } from "../device/controlling-terminal.js";
import { doNothing, type Release } from "../device/device.js";
import { banOnQuestions } from "../device/quiet.js";
import type { PromptError } from "../errors.js";
import { promptsText } from "../messages/prompts.js";
import { BaseTerminal } from "../terminal/base-terminal.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { askByKey } from "./ask-by-key.js";
import { askByLine } from "./ask-by-line.js";
import { noAnswer, type Prompt, type QuestionOptions } from "./prompt.js";

/** The terminal to ask on, and how to let go of it. A test's or a call's terminal has no person behind it. */
function placeToAsk(terminal: ITerminal, question: string, { fromTerminal }: QuestionOptions): [ITerminal, Release] {
  const own = deviceOf(terminal);
  const ban = banOnQuestions(own);
  if (ban)
    throw noAnswer(
      question,
      ban.variable ? promptsText("noInputVariable", { variable: ban.variable }) : promptsText("noInput"),
    );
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

/** Asks a question whose turn it is: by keys on a TTY, by lines otherwise. */
export async function askNow<Value>(
  terminal: ITerminal,
  question: string,
  options: QuestionOptions,
  prompt: Prompt<Value>,
): Promise<Value> {
  const { signal } = options;
  const [place, release] = placeToAsk(terminal, question, options);
  const { input, err } = deviceOf(place);
  let isAnswered = false;
  try {
    const answer = await (input.isTty && err.isTty
      ? askByKey(deviceOf(place), question, prompt, signal)
      : askByLine(place, question, prompt, signal));
    isAnswered = true;
    return answer;
  } finally {
    release();
    prompt.end?.(isAnswered);
  }
}
