// A Standard Schema as the type of a value.

import { NUMBER } from "@njia/terminal/text";
import { truthOf } from "./built-in-types.js";
import { attempt, readingsOf } from "./readings.js";
import { refuse } from "./refuse.js";
import type { SchemaIssue, SchemaResult, StandardSchema } from "./standard-schema.js";

/** A word as JSON, or as a list with commas. */
function wholesIn(word: string): unknown[] {
  if (/^\s*[[{]|^null$/.test(word)) return attempt(() => JSON.parse(word));
  const items = word.split(",").map((item) => item.trim());
  const typed = items.map((item) => (NUMBER.test(item) ? Number(item) : (truthOf(item) ?? item)));
  return typed.some((item) => typeof item !== "string") ? [items, typed] : [items];
}

/** Whether a schema wanted another type altogether, as Zod, ArkType and Valibot say it. */
function isOtherType(issues: readonly SchemaIssue[]): boolean {
  return issues.every(
    (issue) =>
      !issue.path?.length && /^(?:invalid_type|domain|proto|schema)$/.test(Object(issue).code ?? Object(issue).kind),
  );
}

/** Steps that run a schema: each yields an input, and gets its result unless the schema has thrown. */
type Trying<Outcome> = Generator<unknown, Outcome, SchemaResult<unknown> | undefined>;

/** A fallback takes any value of the wrong type without a word. It shows by giving the same result for nonsense. */
function* isFallback(reading: unknown, value: unknown): Trying<boolean> {
  const isSame = (one: unknown): boolean =>
    one === value || (typeof value === "object" && process.getBuiltinModule("node:util").isDeepStrictEqual(one, value));
  if (isSame(reading)) return false;
  const nonsense = Symbol("nonsense");
  const result = yield Array.isArray(reading) ? reading.map(() => nonsense) : nonsense;
  return result !== undefined && !result.issues && isSame(result.value);
}

/** The value of the first reading that the schema takes as it is meant, or else its fallback. */
function* firstFit(readings: Iterable<unknown>, isScalar: () => boolean): Trying<unknown> {
  const refusals: (readonly SchemaIssue[])[] = [];
  const fallbacks: unknown[] = [];
  for (const reading of readings) {
    const result = yield reading;
    if (result?.issues) refusals.push(result.issues);
    else if (result && (yield* isFallback(reading, result.value))) fallbacks.push(result.value);
    else if (result) return result.value;
  }
  if (fallbacks.length > 0) return fallbacks[0];
  // Of "expected a number, not text" and "too small", the second is the one that helps.
  const telling = refusals.find((issues) => !isOtherType(issues)) ?? refusals[Number(isScalar())] ?? refusals[0];
  return refuse((telling ?? []).map((issue) => issue.message).join("; "));
}

/** A number or a boolean that was sent may still be wanted as text. A list or an object is only ever itself. */
function* meaningsOf(word: string, sent: unknown): Generator<unknown> {
  if (sent !== word) yield sent;
  if (typeof sent === "object") return;
  yield word;
  if (word.trim() !== "") yield* readingsOf(word, wholesIn(word));
}

/**
 * Gives a schema the word and, while it refuses, what else the word could mean. `sent` is the JSON value that the word
 * was made from, which goes first. An async schema makes it a promise.
 */
export function parseBySchema({ "~standard": schema }: StandardSchema, word: string, sent: unknown = word): unknown {
  const steps = firstFit(meaningsOf(word, sent), () => sent === word && readingsOf(word, []).length > 0);
  const goOn = (result: SchemaResult<unknown> | undefined): unknown => {
    const step = steps.next(result);
    if (step.done) return step.value;
    // A schema that was written for text may throw at anything else.
    const isGuess = step.value !== (typeof sent === "object" ? sent : word);
    const [next] = isGuess ? attempt(() => schema.validate(step.value)) : [schema.validate(step.value)];
    return next instanceof Promise ? next.then(goOn, isGuess ? () => goOn(undefined) : undefined) : goOn(next);
  };
  return goOn(undefined);
}
