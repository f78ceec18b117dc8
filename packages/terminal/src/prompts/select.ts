import { promptsText } from "../messages/prompts.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { ChoiceList } from "./choice-list.js";
import { viewChoices } from "./choice-view.js";
import { type Choice, type Choices, type Entry, numbered, type ValueOf } from "./choices.js";
import type { QuestionOptions, Verdict } from "./prompt.js";
import { runPrompt } from "./run-prompt.js";

/** The settings of a question with one answer from a list. */
export interface SelectOptions<Value> extends QuestionOptions {
  /** The value that is pointed at first, and that an empty line from a pipe stands for. */
  readonly default?: Value | undefined;
  /** Lets typing narrow the list. @default false */
  readonly filter?: boolean;
}

/**
 * Asks for one of several choices: with the arrow keys on a TTY, by label or number from a pipe.
 *
 * @example
 * const env = await select(terminal, "Deploy to?", ["dev", "prod"]); // "dev" | "prod"
 */
export function select<const Value = string>(
  terminal: ITerminal,
  question: string,
  choices: Choices<Value>,
  options?: SelectOptions<NoInfer<Value>>,
): Promise<NoInfer<Value>>;
export function select<const Item extends string | Choice<unknown>>(
  terminal: ITerminal,
  question: string,
  choices: readonly Item[],
  options?: SelectOptions<NoInfer<ValueOf<Item>>>,
): Promise<NoInfer<ValueOf<Item>>>;
export async function select<Value>(
  terminal: ITerminal,
  question: string,
  choices: Choices<Value>,
  options: SelectOptions<Value> = {},
): Promise<Value> {
  const list = new ChoiceList(choices, options.filter ?? false, options.default === undefined ? [] : [options.default]);
  const defaultIn = (entries: readonly Entry<Value>[]): Entry<Value> | undefined =>
    options.default === undefined
      ? undefined
      : entries.find(({ value, isDisabled }) => value === options.default && !isDisabled);
  const chosen = ({ value, label }: Entry<Value>): Verdict<Value> => ({ value, shown: label });
  const preset = defaultIn(list.all);
  return runPrompt(terminal, question, options, {
    hint:
      list.all.length > 0
        ? `${numbered(list.all)}\n${promptsText("chooseOne")}${preset ? ` (${preset.label})` : ""}:`
        : "",
    async readLine(line) {
      const entry = (line.trim() === "" && defaultIn(await list.entriesFor(""))) || (await list.named(line));
      return "problem" in entry ? entry : chosen(entry);
    },
    remember: () => ({ text: list.filter.text, picked: list.current ? [list.current] : [] }),
    recall: (memory) => list.recall(memory),
    open: (redraw) => list.open(redraw),
    view: (title, width, height) =>
      viewChoices(list, { notes: [promptsText("pickKey")], mark: () => "" }, title, width, height),
    isEmpty: () => list.filter.text === "",
    async press(key) {
      if (key.name !== "enter") return void list.press(key);
      await list.settle();
      return list.current && chosen(list.current);
    },
  });
}
