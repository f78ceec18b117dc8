import { editLine } from "../editor/edit-actions.js";
import { layOutLine } from "../editor/line-layout.js";
import { type LineState, newLine, replaceRange } from "../editor/line-state.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { type Prompt, trimPaste, type Verdict } from "./prompt.js";

interface TextLook {
  /** What follows the question, such as its default. */
  readonly hint: string;
  readonly placeholder?: string | undefined;
  /** What the screen has for a part of the line. */
  readonly shown?: (text: string) => string;
}

/** A question that is answered with a line. */
export function textPrompt<Value>(
  judge: (text: string) => Verdict<Value> | Promise<Verdict<Value>>,
  { hint, placeholder = "", shown = String }: TextLook,
): Prompt<Value> & { text(): string; setText(text: string): void } {
  let line: LineState = newLine();
  const setText = (text: string): void => {
    line = replaceRange(line, 0, line.text.length, text);
  };
  return {
    hint,
    readLine: judge,
    text: () => line.text,
    setText,
    remember: () => ({ text: line.text }),
    recall: ({ text }) => setText(text),
    isEmpty: () => line.text === "",
    press(key) {
      if (key.name === "enter") return judge(line.text);
      line = editLine(line, trimPaste(key));
      return undefined;
    },
    view(title, width) {
      const lead = `${title}${style.dim(hint)} `;
      const cursor = stripAnsi(lead).length + shown(line.text.slice(0, line.cursor)).length;
      return layOutLine(lead + (line.text ? shown(line.text) : style.dim(safeLine(placeholder))), cursor, width);
    },
  };
}
