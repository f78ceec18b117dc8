import { chordOf } from "../device/input/key.js";
import { GLYPHS } from "../live/glyphs.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { style } from "../text/style/style.js";
import { type Choice, ChoiceList } from "./choice-list.js";
import { runPrompt, type Verdict } from "./prompt.js";

/**
 * Asks for one of several choices: with the arrow keys on a TTY, by label or number from a pipe.
 *
 * @example
 * const env = await select(terminal, "Deploy to?", ["dev", "prod"]); // "dev" | "prod"
 */
export async function select<const Value = string>(
  terminal: ITerminal,
  question: string,
  choices: readonly (Choice<Value> | (Value & string))[],
): Promise<Value> {
  const list = new ChoiceList(choices);
  const chosen = (index: number, answer: string): Verdict<Value> => {
    const choice = list.choices[index];
    return choice ? { value: choice.value, shown: choice.label } : list.refusal(answer);
  };
  return runPrompt(terminal, question, {
    hint: `${list.numbered}\nChoose one:`,
    readLine: (line) => chosen(list.find(line), line),
    view: (title, width, height) => list.view(title, width, height, () => ""),
    press(key) {
      if (key.name === "enter") return chosen(list.pointer, "");
      list.move(key);
      return chordOf(key) === "ctrl+d" ? "end" : undefined;
    },
  });
}

/**
 * Asks for any number of choices, and gives them in the list's order. On a TTY, Space toggles one
 * and `a` all; from a pipe, labels or numbers are separated by commas.
 */
export async function multiSelect<const Value = string>(
  terminal: ITerminal,
  question: string,
  choices: readonly (Choice<Value> | (Value & string))[],
): Promise<Value[]> {
  const list = new ChoiceList(choices);
  let picked: Set<number> = new Set();
  const verdict = (): Verdict<Value[]> => {
    const chosen = list.choices.filter((_choice, index) => picked.has(index));
    return { value: chosen.map(({ value }) => value), shown: chosen.map(({ label }) => label).join(", ") || "none" };
  };
  const mark = (index: number): string => `${picked.has(index) ? GLYPHS.checked : GLYPHS.unchecked} `;
  return runPrompt(terminal, question, {
    hint: `${list.numbered}\nChoose any, separated by commas:`,
    readLine(line) {
      const answers = list.find(line) >= 0 ? [line] : line.split(",").filter((part) => part.trim());
      const unknown = answers.find((answer) => list.find(answer) < 0);
      if (unknown !== undefined) return list.refusal(unknown);
      picked = new Set(answers.map((answer) => list.find(answer)));
      return verdict();
    },
    view: (title, width, height) => list.view(`${title} ${style.dim("(Space to pick)")}`, width, height, mark),
    press(key) {
      const chord = chordOf(key);
      if (key.name === "enter") return verdict();
      if (chord === "space" && !picked.delete(list.pointer)) picked.add(list.pointer);
      if (chord === "a") picked = new Set(picked.size < list.choices.length ? list.choices.keys() : []);
      list.move(key);
      return chord === "ctrl+d" ? "end" : undefined;
    },
  });
}
