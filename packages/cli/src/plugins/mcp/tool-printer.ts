import { isIterator, print, printItems } from "../../plugin-host.js";
import type { Arrival, Caller, Destination, Printer, Printout } from "../../routing/routes/printer.js";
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

/** Notes a tool's value in `answer`, and gives it as the schema does. */
export async function accept(value: unknown, schema: StandardSchema | undefined, answer: Answer): Promise<unknown> {
  const checked = schema ? await schema["~standard"].validate(value) : { value };
  answer.issues = checked.issues;
  answer.value = checked.issues ? undefined : checked.value;
  return answer.value;
}

/**
 * Prints as the chosen printer does, and notes the value in `answer`. With a schema, only what that lets through is
 * printed. An author's view still gets the whole result.
 */
export function toolPrinter(chosen: Printer, schema: StandardSchema | undefined, answer: Answer): Printer {
  const caller: Caller = { checks: schema !== undefined, accept: (value) => accept(value, schema, answer) };
  const keep = (items: unknown[], item: unknown): void => {
    answer.isTooLarge = items.push(item) > MOST_ITEMS;
    if (answer.isTooLarge) throw new RangeError("too many items");
  };
  const open = (arrival: Arrival, destination: Destination): Printout => {
    // Without a schema, a stream is only text.
    if (arrival === "stream" && !schema) return chosen.open(arrival, destination);
    const to = { ...destination, caller };
    const direct = !schema || chosen.isView || chosen.rowsOf ? chosen.open(arrival, to) : undefined;
    const items: unknown[] = [];
    let value: unknown = items;
    return {
      add(item) {
        if (arrival !== "value") keep(items, item);
        else if (isIterator(item)) for (const one of item) keep(items, one);
        else value = item;
        const isSpent = arrival === "value" && isIterator(item) && "next" in item;
        return direct?.add(isSpent ? items.values() : item);
      },
      async end() {
        if (chosen.rowsOf) return direct?.end?.();
        const checked = await caller.accept(value);
        if (direct || answer.issues) return;
        if (arrival === "stream" && Array.isArray(checked)) await printItems(chosen.open(arrival, to), checked, to);
        else await print(chosen, checked, to);
      },
      close: () => direct?.close?.(),
    };
  };
  return { ...chosen, open };
}
