import { chordOf } from "../device/input/key.js";
import { GLYPHS } from "../live/glyphs.js";
import { promptsText } from "../messages/prompts.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { ChoiceList } from "./choice-list.js";
import { viewChoices } from "./choice-view.js";
import { type Choices, type Entry, numbered } from "./choices.js";
import { type Memory, type Prompt, type Verdict, validated } from "./prompt.js";
import type { MultiSelectOptions } from "./question-options.js";

/** The choices that are picked. They stay so when a filter or a search hides them. */
class Picks<Value> {
  readonly #all: readonly Entry<Value>[];
  readonly #picked: Map<unknown, Entry<Value>> = new Map();

  constructor(all: readonly Entry<Value>[], values: readonly Value[]) {
    this.#all = all;
    const wanted = new Set(values);
    const unlisted = values.map((value) => ({ value, label: safeLine(String(value)), hint: "", isDisabled: false }));
    for (const entry of all.length > 0 ? all : unlisted)
      if (wanted.has(entry.value)) this.#picked.set(this.#keyOf(entry), entry);
  }

  /** In the list's order, or for searched choices in that of picking. */
  get entries(): Entry<Value>[] {
    return this.#all.length > 0 ? this.#all.filter((entry) => this.has(entry)) : [...this.#picked.values()];
  }

  has(entry: Entry<Value>): boolean {
    return this.#picked.has(this.#keyOf(entry)) || this.#picked.has(entry.value);
  }

  /** Picks all of these or, if they are already, none. */
  toggle(entries: readonly Entry<Value>[]): void {
    const open = entries.filter((entry) => !entry.isDisabled);
    const isPicking = !open.every((entry) => this.has(entry));
    for (const entry of open) {
      if (isPicking) this.#picked.set(this.#keyOf(entry), entry);
      else this.#picked.delete(this.#keyOf(entry));
    }
  }

  /** Picks what an earlier asking did. The choices may have been made anew, so an object is known by its label. */
  recall(earlier: NonNullable<Memory["picked"]>): void {
    const idOf = ({ value, label }: (typeof earlier)[number]): unknown => (Object(value) === value ? label : value);
    const wanted = new Set(earlier.map(idOf));
    // The same question gave them, so searched choices have its type.
    const searched = earlier as readonly Entry<Value>[];
    this.#picked.clear();
    this.toggle(this.#all.length > 0 ? this.#all.filter((entry) => wanted.has(idOf(entry))) : searched);
  }

  /** Each search makes new objects, so those are known by their labels. */
  #keyOf(entry: Entry<Value>): unknown {
    return this.#all.length > 0 ? entry : Object(entry.value) === entry.value ? entry.label : entry.value;
  }
}

function verdictOf<Value>({ entries }: Picks<Value>): Verdict<Value[]> {
  const labels = entries.slice(0, 10).map(({ label }) => label);
  const more =
    entries.length > labels.length ? ` ${promptsText("andMore", { count: entries.length - labels.length })}` : "";
  return { value: entries.map(({ value }) => value), shown: (labels.join(", ") || promptsText("none")) + more };
}

async function picksNamed<Value>(list: ChoiceList<Value>, line: string): Promise<Picks<Value> | { problem: string }> {
  const isOne = line.includes(",") && !("problem" in (await list.named(line)));
  const picks = new Picks(list.all, []);
  for (const answer of isOne ? [line] : line.split(",").filter((part) => part.trim())) {
    const entry = await list.named(answer);
    if ("problem" in entry) return entry;
    if (!picks.has(entry)) picks.toggle([entry]);
  }
  return picks;
}

export function multiSelectPrompt<Value>(choices: Choices<Value>, options: MultiSelectOptions<Value>): Prompt<Value[]> {
  const list = new ChoiceList(choices, options.filter ?? false, []);
  const picks = new Picks(list.all, options.default ?? []);
  const allKey = list.isFiltered ? "ctrl+a" : "a";
  const mark = (entry: Entry<Value>): string => `${picks.has(entry) ? style.green(GLYPHS.checked) : GLYPHS.unchecked} `;
  const preset = picks.entries.map(({ label }) => label).join(", ");
  return {
    hint: `${numbered(list.all)}\n${promptsText("chooseAny")}${preset && ` (${preset})`}:`,
    async readLine(line) {
      const named = line.trim() === "" ? picks : await picksNamed(list, line);
      return "problem" in named ? named : validated(verdictOf(named), options.validate);
    },
    remember: () => ({ text: "", picked: picks.entries }),
    recall: ({ picked = [] }) => picks.recall(picked),
    open: (redraw) => list.open(redraw),
    view(title, width, height) {
      const count = list.isFiltered ? [promptsText("picked", { count: picks.entries.length })] : [];
      const notes = [
        promptsText("toggleKey"),
        promptsText("allKey", { key: allKey }),
        promptsText("doneKey"),
        ...count,
      ];
      return viewChoices(list, { notes, mark }, title, width, height);
    },
    isEmpty: () => list.filter.text === "",
    async press(key) {
      const chord = chordOf(key);
      if (key.name === "enter") return validated(verdictOf(picks), options.validate);
      if (chord !== "space" && chord !== allKey) return void list.press(key);
      await list.settle();
      picks.toggle(chord === allKey ? list.shown : list.current ? [list.current] : []);
      return undefined;
    },
  };
}
