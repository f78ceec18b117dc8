// A Standard Schema as the type of a value.

import { NUMBER } from "@njia/terminal/text";
import { attempt, readingsOf } from "./readings.js";
import { refuse } from "./refuse.js";
import type { SchemaIssue, SchemaResult, StandardSchema } from "./standard-schema.js";

/** A word as JSON, or as a list with commas. */
function wholesIn(word: string): unknown[] {
  if (/^\s*[[{]|^null$/.test(word)) return attempt(() => JSON.parse(word));
  const items = word.split(",").map((item) => item.trim());
  return items.every((item) => NUMBER.test(item)) ? [items, items.map(Number)] : [items];
}

/** Whether a schema wanted another type altogether, as Zod, ArkType and Valibot say it. */
function isOtherType(issues: readonly SchemaIssue[]): boolean {
  return issues.every(
    (issue) =>
      !issue.path?.length && /^(?:invalid_type|domain|proto|schema)$/.test(Object(issue).code ?? Object(issue).kind),
  );
}

/** Gives a schema the word and, while it refuses, what else the word could mean. An async schema makes it a promise. */
export function parseBySchema({ "~standard": schema }: StandardSchema, word: string): unknown {
  const refusals: (readonly SchemaIssue[])[] = [];
  let others: unknown[] | undefined;
  const judge = (result: SchemaResult<unknown> | undefined): unknown => {
    if (result && !result.issues) return result.value;
    if (result) refusals.push(result.issues);
    others ??= word.trim() === "" ? [] : readingsOf(word, wholesIn(word));
    if (others.length === 0) {
      // Of "expected a number, not text" and "too small", the second is the one that helps.
      const isScalar = readingsOf(word, []).length > 0;
      const telling = refusals.find((issues) => !isOtherType(issues)) ?? refusals[Number(isScalar)] ?? refusals[0];
      return refuse((telling ?? []).map((issue) => issue.message).join("; "));
    }
    // A schema that was written for text may throw at anything else.
    const reading = others.shift();
    const [next] = attempt(() => schema.validate(reading));
    return next instanceof Promise ? next.then(judge, () => judge(undefined)) : judge(next);
  };
  const first = schema.validate(word);
  return first instanceof Promise ? first.then(judge) : judge(first);
}
