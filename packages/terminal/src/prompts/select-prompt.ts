import { promptsText } from "../messages/prompts.js";
import { ChoiceList } from "./choice-list.js";
import { viewChoices } from "./choice-view.js";
import { type Choices, type Entry, numbered } from "./choices.js";
import type { Prompt, Verdict } from "./prompt.js";
import type { SelectOptions } from "./question-options.js";

export function selectPrompt<Value>(choices: Choices<Value>, options: SelectOptions<Value>): Prompt<Value> {
  const list = new ChoiceList(choices, options.filter ?? false, options.default === undefined ? [] : [options.default]);
  const defaultIn = (entries: readonly Entry<Value>[]): Entry<Value> | undefined =>
    options.default === undefined
      ? undefined
      : entries.find(({ value, isDisabled }) => value === options.default && !isDisabled);
  const chosen = ({ value, label }: Entry<Value>): Verdict<Value> => ({ value, shown: label });
  const preset = defaultIn(list.all);
  return {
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
  };
}
