import { holdsCtrlC, typedText } from "../device/input/typed-text.js";
import { PromptError } from "../errors.js";
import { ownerOf } from "../live/owner.js";
import { untilAborted } from "../live/until-aborted.js";
import { promptsText } from "../messages/prompts.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { cancelledBy } from "./cancel-key.js";
import { openForms } from "./form-host.js";
import { readHiddenLine } from "./hidden-line.js";
import { noAnswer, type Prompt } from "./prompt.js";

/** A pipe that gives wrong answers, as `yes` does, would otherwise be asked for ever. */
const PIPED_ATTEMPTS = 5;

function invalidAnswer(question: string, reason: string): PromptError {
  return new PromptError("invalid_answer", promptsText("noValidAnswer", { question: stripAnsi(question), reason }));
}

export async function askByLine<Value>(
  terminal: ITerminal,
  question: string,
  prompt: Prompt<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  const device = deviceOf(terminal);
  const { turns } = ownerOf(device);
  const { isTty } = device.input;
  const isHidden = isTty && prompt.isSecret;
  if (isHidden && !device.err.isDumb) throw new PromptError("no_answer", promptsText("cannotHide", { question }));
  openForms.get(device.overlays)?.announce();
  let refusal: PromptError | undefined;
  for (let attempt = 1; ; attempt++) {
    const show = (): ITerminal => terminal.writeError(`${question}${prompt.hint} `);
    const reading = isHidden ? readHiddenLine(device, show, signal) : turns.readOwn(() => show().readLine({ signal }));
    const line = await untilAborted(reading, signal).catch((error: unknown) => {
      if (signal?.aborted) terminal.writeErrorLine();
      throw error;
    });
    // Only a TTY echoes the line break that ends the answer.
    if (line === undefined || !isTty || isHidden) terminal.writeErrorLine();
    if (line === undefined) throw refusal ?? noAnswer(question);
    // That is what bytes become which are no UTF-8. The next line is not asked for: it is meant for another question.
    if (!isTty && /[\0\ufffd]/.test(line)) throw invalidAnswer(question, promptsText("notUtf8"));
    // In some modes the terminal sends no signal for Ctrl+C, but a sequence.
    if (isTty && holdsCtrlC(line)) throw cancelledBy("ctrl+c", device);
    const answer = isTty ? typedText(line) : line;
    const verdict = await turns.lend(() => untilAborted(prompt.readLine(answer), signal));
    if ("value" in verdict) return verdict.value;
    const problem = safeLine(verdict.problem);
    terminal.writeErrorLine(problem);
    refusal = invalidAnswer(question, problem);
    if (!isTty && attempt === PIPED_ATTEMPTS) throw refusal;
  }
}
