import { promptsText } from "../messages/prompts.js";
import { stripAnsi } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";

/** One choice with a label apart from its value. A plain string is both. */
export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  /** Shown dimly after the label. */
  readonly hint?: string;
  /** Shows the choice, but lets nobody pick it. A string says why. */
  readonly disabled?: boolean | string;
}

/** A list of choices, or a function that finds those for the typed text. `signal` aborts when that text has changed. */
export type Choices<Value> =
  | readonly (Choice<Value> | (Value & string))[]
  | ((
      text: string,
      options: { readonly signal: AbortSignal },
    ) => readonly (Choice<Value> | (Value & string))[] | PromiseLike<readonly (Choice<Value> | (Value & string))[]>);

/** The values of a list that mixes plain strings and choices, for which TypeScript infers no one `Value`. */
export type ValueOf<Item> = Item extends Choice<infer Value> ? Value : Item;

/** A choice that is safe to show. */
export interface Entry<Value> {
  readonly value: Value;
  readonly label: string;
  readonly hint: string;
  readonly isDisabled: boolean;
}

export function entriesOf<Value>(choices: readonly (Choice<Value> | (Value & string))[]): Entry<Value>[] {
  return choices.map((choice) => {
    const {
      value,
      label,
      hint = "",
      disabled,
    }: Choice<Value> = typeof choice === "string" ? { value: choice, label: choice } : choice;
    const reason = disabled === true ? promptsText("notAvailable") : disabled || "";
    return {
      value,
      label: safeLine(label),
      hint: safeLine(reason ? `(${reason})` : hint),
      isDisabled: Boolean(disabled),
    };
  });
}

/** Text as a filter compares it: without styles, letter case or accents. */
export function folded(text: string): string {
  return stripAnsi(text)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

/** The choices as a numbered list, for answers that are read as lines. */
export function numbered(entries: readonly Entry<unknown>[]): string {
  return entries
    .map(({ label, hint, isDisabled }, index) => `\n  ${index + 1}) ${label}${isDisabled ? ` ${hint}` : ""}`)
    .join("");
}

/** Makes the function that finds the choice which a typed label, value or, if they were listed, number names. */
export function entryFinder<Value>(
  entries: readonly Entry<Value>[],
  isListed: boolean,
): (answer: string) => Entry<Value> | undefined {
  const exact: Map<string, Entry<Value>> = new Map();
  const caseless: Map<string, Entry<Value>> = new Map();
  // From the end, so that the first choice of a name is kept.
  for (const entry of entries.toReversed()) {
    for (const name of [stripAnsi(entry.label), entry.value]) {
      if (typeof name !== "string") continue;
      exact.set(name.normalize(), entry);
      caseless.set(name.normalize().toLowerCase(), entry);
    }
  }
  return (answer) => {
    const text = answer.trim().normalize();
    return (
      exact.get(text) ?? (isListed && /^\d+$/.test(text) ? entries[Number(text) - 1] : caseless.get(text.toLowerCase()))
    );
  };
}
