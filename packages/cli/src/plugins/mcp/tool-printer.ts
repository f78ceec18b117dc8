import { isIterator, print, printItems } from "../../plugin-host.js";
import type { Printer } from "../../routing/routes/printer.js";
import type { SchemaIssue, StandardSchema } from "../../routing/values/standard-schema.js";

/** Each item takes some ten bytes of an answer, so more would never fit, and an endless stream must not fill the heap. */
const MOST_ITEMS = 1_000_000;

/** What a tool's result comes to. */
export interface Answer {
  value?: unknown;
  /** Why it does not fit the output schema. */
  issues?: readonly SchemaIssue[] | undefined;
  isTooLarge?: boolean;
}

/**
 * Prints as the chosen printer does, and notes the value in `answer`. With a schema, only what that lets through is
 * printed. An author's view still gets the whole result.
 */
export function toolPrinter(chosen: Printer, schema: StandardSchema | undefined, answer: Answer): Printer {
  const isChecked = schema !== undefined;
  const keep = (items: unknown[], item: unknown): void => {
    answer.isTooLarge = items.push(item) > MOST_ITEMS;
    if (answer.isTooLarge) throw new RangeError("too many items");
  };
  const open: Printer["open"] = (arrival, destination) => {
    const to = { ...destination, answer: { isChecked } };
    const unchecked = !isChecked || chosen.takes === "result" ? chosen.open(arrival, to) : undefined;
    const items: unknown[] = [];
    let value: unknown = items;
    return {
      add(item) {
        if (arrival === "value" && isIterator(item)) {
          // It can be read only once.
          for (const one of item) keep(items, one);
          return unchecked?.add("next" in item ? items.values() : item);
        }
        if (arrival === "value") value = item;
        else if (isChecked || arrival === "list") keep(items, item);
        return unchecked?.add(item);
      },
      async end() {
        const printed = await unchecked?.end?.();
        answer.value = isChecked || arrival === "stream" ? undefined : (printed ?? value);
        if (!isChecked) return;
        const checked = await schema["~standard"].validate(value);
        answer.issues = checked.issues;
        if (checked.issues) return;
        answer.value = checked.value;
        if (unchecked) return;
        const printing =
          arrival === "stream" && Array.isArray(checked.value)
            ? printItems(chosen.open(arrival, to), checked.value, to)
            : print(chosen, checked.value, to);
        answer.value = (await printing) ?? checked.value;
      },
      close: () => unchecked?.close?.(),
    };
  };
  return { ...chosen, open };
}
