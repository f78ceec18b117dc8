import { editLine } from "../editor/edit-actions.js";
import { layOutLine } from "../editor/line-layout.js";
import { type LineState, newLine } from "../editor/line-state.js";
import { stripAnsi } from "../text/escapes.js";
import { style } from "../text/style/style.js";
import { type Prompt, trimPaste, type Verdict } from "./prompt.js";

/** A question that is answered with a line. `shown` gives what the screen has for a part of it. */
export function textPrompt<Value>(
  hint: string,
  judge: (text: string) => Verdict<Value> | Promise<Verdict<Value>>,
  shown: (text: string) => string = String,
): Prompt<Value> {
  let line: LineState = newLine();
  return {
    hint,
    readLine: judge,
    isEmpty: () => line.text === "",
    press(key) {
      if (key.name === "enter") return judge(line.text);
      line = editLine(line, trimPaste(key));
      return undefined;
    },
    view(title, width) {
      const lead = `${title}${style.dim(hint)} `;
      const cursor = stripAnsi(lead).length + shown(line.text.slice(0, line.cursor)).length;
      return layOutLine(lead + shown(line.text), cursor, width);
    },
  };
}
