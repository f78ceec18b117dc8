import { chordOf, type Key } from "../device/input/key.js";
import { GLYPHS } from "../live/glyphs.js";
import type { Frame } from "../live/surface.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { truncate } from "../text/truncate.js";
import { wrapText } from "../text/wrap.js";

/** One choice with a label apart from its value. A plain string is both. */
export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  /** Shown dimly after the label. */
  readonly hint?: string;
}

const MOST_ROWS = 12;

/** The choices of a question, and the one that is pointed at. */
export class ChoiceList<Value> {
  readonly choices: readonly Choice<Value>[];
  pointer = 0;

  constructor(choices: readonly (Choice<Value> | (Value & string))[]) {
    if (choices.length === 0) throw new RangeError("a question needs at least one choice");
    this.choices = choices.map((choice) =>
      typeof choice === "string"
        ? { value: choice, label: safeLine(choice) }
        : { value: choice.value, label: safeLine(choice.label), hint: safeLine(choice.hint ?? "") },
    );
  }

  /** The choices as a numbered list, for answers that are read as lines. */
  get numbered(): string {
    return this.choices.map(({ label }, index) => `\n  ${index + 1}) ${label}`).join("");
  }

  /** The index of the choice that a typed label, value or number names, or -1. */
  find(answer: string): number {
    const text = answer.trim().normalize();
    const names = this.choices.map(({ label, value }) => [
      stripAnsi(label).normalize(),
      typeof value === "string" ? value.normalize() : undefined,
    ]);
    const exact = names.findIndex((spellings) => spellings.includes(text));
    if (exact >= 0) return exact;
    if (/^\d+$/.test(text)) return Number(text) <= names.length ? Number(text) - 1 : -1;
    return names.findIndex((spellings) => spellings.some((name) => name?.toLowerCase() === text.toLowerCase()));
  }

  refusal(answer: string): { problem: string } {
    return {
      problem: `"${answer.trim()}" is not a choice. Give a label, or a number from 1 to ${this.choices.length}.`,
    };
  }

  move(key: Key): void {
    const count = this.choices.length;
    const chord = chordOf(key);
    if (["up", "k", "ctrl+p", "shift+tab"].includes(chord)) this.pointer = (this.pointer + count - 1) % count;
    else if (["down", "j", "ctrl+n", "tab"].includes(chord)) this.pointer = (this.pointer + 1) % count;
    else if (chord === "home") this.pointer = 0;
    else if (chord === "end") this.pointer = count - 1;
    else if (chord === "pageup") this.pointer = Math.max(0, this.pointer - MOST_ROWS);
    else if (chord === "pagedown") this.pointer = Math.min(count - 1, this.pointer + MOST_ROWS);
  }

  /** Draws the choices around the pointer, each after its `mark`. */
  view(title: string, width: number, height: number, mark: (index: number) => string): Frame {
    const count = this.choices.length;
    const heading = wrapText(title, width);
    const rows = Math.min(count, MOST_ROWS, Math.max(1, height - heading.length - 1));
    const first = Math.max(0, Math.min(count - rows, this.pointer - (rows >> 1)));
    const lines = this.choices.slice(first, first + rows).map(({ label, hint }, offset) => {
      const text = mark(first + offset) + label;
      const row = first + offset === this.pointer ? style.cyan(`${GLYPHS.pointer} ${text}`) : `  ${text}`;
      return hint ? `${row}  ${style.dim(hint)}` : row;
    });
    if (rows < count) lines.push(style.dim(`  ${this.pointer + 1} of ${count}`));
    return { lines: [...heading, ...lines.map((line) => truncate(line, width))] };
  }
}
