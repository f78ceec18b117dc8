import { chordOf, type Key } from "../device/input/key.js";
import { editLine } from "../editor/edit-actions.js";
import { type LineState, newLine, replaceRange } from "../editor/line-state.js";
import { promptsText } from "../messages/prompts.js";
import { type Choices, type Entry, entriesOf, entryFinder, folded } from "./choices.js";
import { type Memory, trimPaste } from "./prompt.js";

export const MOST_ROWS = 12;
/** How long typing must pause before a function is asked for choices, in ms. */
const TYPING_PAUSE = 100;

const STEPS: Readonly<Record<string, number>> = { up: -1, "ctrl+p": -1, "shift+tab": -1, down: 1, "ctrl+n": 1, tab: 1 };
const LETTER_STEPS: Readonly<Record<string, number>> = { k: -1, j: 1 };

/** The choices of a question, the text that narrows them, and the one that is pointed at. */
export class ChoiceList<Value> {
  /** All of them; none if a function finds them. */
  readonly all: readonly Entry<Value>[];
  readonly isFiltered: boolean;
  shown: readonly Entry<Value>[];
  pointer = 0;
  filter: LineState = newLine();
  /** Why the last search failed. */
  failure: string | undefined;
  readonly #choices: Choices<Value>;
  #isPreferred: (entry: Entry<unknown>) => boolean;
  /** The text under which the preferred choice is pointed at. */
  #recalled = "";
  #folded: readonly string[] | undefined;
  #find: ((answer: string) => Entry<Value> | undefined) | undefined;
  #search: { readonly controller: AbortController; readonly timer: NodeJS.Timeout; run(): Promise<void> } | undefined;
  #redraw: () => void = () => undefined;

  constructor(choices: Choices<Value>, isFiltered: boolean, preferred: readonly unknown[]) {
    this.#choices = choices;
    this.#isPreferred = ({ value }) => preferred.includes(value);
    this.isFiltered = isFiltered || typeof choices === "function";
    this.all = typeof choices === "function" ? [] : entriesOf(choices);
    if (typeof choices !== "function" && this.all.every((entry) => entry.isDisabled))
      throw new RangeError("a question needs at least one choice that is not disabled");
    this.shown = this.all;
    this.#show(this.all);
  }

  get isSearching(): boolean {
    return this.#search !== undefined;
  }

  /** The choice that is pointed at, unless it cannot be picked. */
  get current(): Entry<Value> | undefined {
    const entry = this.shown[this.pointer];
    return entry?.isDisabled ? undefined : entry;
  }

  /** Starts the first search, and returns how to end the last. */
  open(redraw: () => void): () => void {
    this.#redraw = redraw;
    if (typeof this.#choices === "function") this.#startSearch(0);
    return () => this.#endSearch();
  }

  /** Starts where an earlier asking ended. The choices may have been made anew, so they are known by their labels too. */
  recall({ text, picked: [earlier] = [] }: Memory): void {
    this.#isPreferred = ({ value, label }) =>
      value === earlier?.value || (Object(value) === value && label === earlier?.label);
    if (typeof this.#choices === "function") this.filter = replaceRange(this.filter, 0, 0, text);
    this.#recalled = this.filter.text;
    this.#show(this.all);
  }

  /** Waits for the choices of the text as it stands, so that a quick Enter does not pick from an older list. */
  async settle(): Promise<void> {
    await this.#search?.run();
  }

  /** The choices for a text, whether or not it is typed. */
  async entriesFor(text: string, signal: AbortSignal = new AbortController().signal): Promise<readonly Entry<Value>[]> {
    return typeof this.#choices === "function" ? entriesOf(await this.#choices(text, { signal })) : this.all;
  }

  /** The choice that a piped answer names, or what is wrong with that. */
  async named(answer: string): Promise<Entry<Value> | { problem: string }> {
    const [text, isListed] = [answer.trim(), this.all.length > 0];
    const entries = await this.entriesFor(text);
    if (!this.#find || !isListed) this.#find = entryFinder(entries, isListed);
    const entry = this.#find(text) ?? (!isListed && text && entries.length === 1 ? entries[0] : undefined);
    if (entry)
      return entry.isDisabled ? { problem: promptsText("disabled", { answer: text, reason: entry.hint }) } : entry;
    const advice = isListed ? promptsText("giveLabelOrNumber", { count: entries.length }) : promptsText("giveLabel");
    return { problem: promptsText("notAChoice", { answer: text, advice }) };
  }

  press(key: Key): void {
    const chord = chordOf(key);
    const last = this.shown.length - 1;
    const step = STEPS[chord] ?? (this.isFiltered ? undefined : LETTER_STEPS[chord]);
    if (step) this.#pointFrom(this.pointer + step, step);
    else if (chord === "pageup") this.#pointFrom(Math.max(0, this.pointer - MOST_ROWS), 1);
    else if (chord === "pagedown") this.#pointFrom(Math.min(last, this.pointer + MOST_ROWS), -1);
    else if (chord === "home" && !this.filter.text) this.#pointFrom(0, 1);
    else if (chord === "end" && !this.filter.text) this.#pointFrom(last, -1);
    else if (this.isFiltered) this.#edit(editLine(this.filter, trimPaste(key, " ")));
  }

  /** Points at the first choice that can be picked, going round from `start`. */
  #pointFrom(start: number, step: number): void {
    const count = this.shown.length;
    for (let tried = 0; tried < count; tried++) {
      this.pointer = (start + step * tried + 2 * count) % count;
      if (this.current) return;
    }
  }

  #show(entries: readonly Entry<Value>[]): void {
    this.shown = entries;
    const preferred = this.filter.text === this.#recalled ? entries.findIndex(this.#isPreferred) : -1;
    this.pointer = 0;
    this.#pointFrom(Math.max(0, preferred), 1);
  }

  #edit(filter: LineState): void {
    const hasChanged = filter.text !== this.filter.text;
    this.filter = filter;
    if (!hasChanged) return;
    if (typeof this.#choices === "function") this.#startSearch(TYPING_PAUSE);
    else this.#show(this.#matching(folded(filter.text).trim()));
  }

  /** Those that hold every word: one that is the text itself first, then those that start with it. */
  #matching(text: string): Entry<Value>[] {
    this.#folded ??= this.all.map(({ label }) => folded(label));
    const words = text.split(/ +/);
    const ranks: Entry<Value>[][] = [[], [], []];
    for (const [index, entry] of this.all.entries()) {
      const label = this.#folded[index] ?? "";
      if (words.every((word) => label.includes(word)))
        ranks[label === text ? 0 : label.startsWith(text) ? 1 : 2]?.push(entry);
    }
    return ranks.flat();
  }

  #startSearch(delay: number): void {
    this.#endSearch();
    const controller = new AbortController();
    const { signal } = controller;
    const conclude = (entries: readonly Entry<Value>[], failure?: string): void => {
      if (signal.aborted) return;
      [this.#search, this.failure] = [undefined, failure];
      this.#show(entries);
      this.#redraw();
    };
    let running: Promise<void> | undefined;
    const run = (): Promise<void> => {
      clearTimeout(timer);
      running ??= this.entriesFor(this.filter.text, signal).then(conclude, (error: unknown) =>
        conclude([], String(Object(error).message ?? error)),
      );
      return running;
    };
    const timer = setTimeout(run, delay);
    this.#search = { controller, timer, run };
  }

  #endSearch(): void {
    clearTimeout(this.#search?.timer);
    this.#search?.controller.abort();
    this.#search = undefined;
  }
}
