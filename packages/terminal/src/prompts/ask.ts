import { chordOf, type Key } from "../device/input/key.js";
import { editLine } from "../editor/edit-actions.js";
import { layOutLine } from "../editor/line-layout.js";
import { type LineState, newLine } from "../editor/line-state.js";
import { PromptError } from "../errors.js";
import { GLYPHS } from "../live/glyphs.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { stripAnsi } from "../text/escapes.js";
import { graphemesOf } from "../text/graphemes.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { runPrompt, type Verdict } from "./prompt.js";

/** The settings of a text question. */
export interface AskOptions {
  /** The answer when the line is left empty. */
  readonly default?: string;
  /** Refuses an answer by returning a message, or `false`; the question is then asked again. */
  readonly validate?: (answer: string) => string | boolean | undefined | Promise<string | boolean | undefined>;
  /** Shows dots instead of the answer. @default false */
  readonly secret?: boolean;
}

/** A pasted answer is one line: its final line break is dropped and the others become spaces. */
function asOneLine(key: Key): Key {
  return key.name === "paste" ? { ...key, text: key.text.replace(/\n$/, "").replaceAll("\n", " ") } : key;
}

/**
 * Asks for a line of text.
 *
 * @example
 * const name = await ask(terminal, "Name?", { validate: (text) => text !== "" || "Give a name" });
 */
export async function ask(terminal: ITerminal, question: string, options: AskOptions = {}): Promise<string> {
  const { input, err } = deviceOf(terminal);
  if (options.secret && input.isTty && !err.isTty) {
    throw new PromptError("no_answer", `cannot hide the answer to "${safeLine(question)}": stderr is not a terminal`);
  }
  const shown = (text: string): string => (options.secret ? GLYPHS.mask.repeat(graphemesOf(text).length) : text);
  const hint = options.default && !options.secret ? ` (${safeLine(options.default)})` : "";
  const judge = async (text: string): Promise<Verdict<string>> => {
    const value = text || (options.default ?? "");
    const result = await options.validate?.(value);
    if (result === false) return { problem: "That answer is not valid." };
    return typeof result === "string" && result ? { problem: result } : { value, shown: shown(value) };
  };

  let line: LineState = newLine();
  return runPrompt(terminal, question, {
    hint,
    readLine: judge,
    press(key) {
      if (key.name === "enter") return judge(line.text);
      if (chordOf(key) === "ctrl+d" && line.text === "") return "end";
      line = editLine(line, asOneLine(key));
      return undefined;
    },
    view(title, width) {
      const lead = `${title}${style.dim(hint)} `;
      const cursor = stripAnsi(lead).length + shown(line.text.slice(0, line.cursor)).length;
      return layOutLine(lead + shown(line.text), cursor, width);
    },
  });
}
