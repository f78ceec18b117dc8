// A Standard Schema as the type of a value.

import { NUMBER } from "@njia/terminal/text";
import { truthOf } from "./built-in-types.js";
import { type Origin, originOf } from "./fallback.js";
import { attempt, fitsNumber, readingsOf } from "./readings.js";
import { refuse } from "./refuse.js";
import type { SchemaIssue, SchemaResult, StandardSchema } from "./standard-schema.js";

/** A word as JSON, or as a list with commas. */
function wholesIn(word: string): unknown[] {
  if (/^\s*[[{]|^null$/.test(word)) return attempt(() => JSON.parse(word));
  const items = word.split(",").map((item) => item.trim());
  const typed = items.map((item) => (NUMBER.test(item) && fitsNumber(item) ? Number(item) : (truthOf(item) ?? item)));
  return typed.some((item) => typeof item !== "string") ? [items, typed] : [items];
}

/** Whether a schema wanted another type altogether, as Zod, ArkType and Valibot say it. */
function isOtherType(issues: readonly SchemaIssue[]): boolean {
  return issues.every(
    (issue) =>
      !issue.path?.length && /^(?:invalid_type|domain|proto|schema)$/.test(Object(issue).code ?? Object(issue).kind),
  );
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
export function parseBySchema(schema: StandardSchema, word: string, sent: unknown = word): unknown {
  const meanings = meaningsOf(word, sent);
  const refusals: (readonly SchemaIssue[])[] = [];
  const doubtful: { value: unknown; origin: Origin }[] = [];
  const conclude = (): unknown => {
    const best = doubtful.find(({ origin }) => origin === "unsure") ?? doubtful[0];
    if (best) return best.value;
    // Of "expected a number, not text" and "too small", the second is the one that helps.
    const isScalar = sent === word && readingsOf(word, []).length > 0;
    const telling = refusals.find((issues) => !isOtherType(issues)) ?? refusals[Number(isScalar)] ?? refusals[0];
    return refuse((telling ?? []).map((issue) => issue.message).join("; "));
  };
  const tryNext = (): unknown => {
    const { done, value: reading } = meanings.next();
    if (done) return conclude();
    const validate = (): ReturnType<StandardSchema["~standard"]["validate"]> => schema["~standard"].validate(reading);
    // A schema that was written for text may throw at anything else. That counts only where nothing else is tried.
    const isGuess = reading !== word && typeof sent !== "object";
    const [outcome] = isGuess ? attempt(validate) : [validate()];
    const judge = (result: SchemaResult<unknown> | undefined): unknown => {
      if (result?.issues) refusals.push(result.issues);
      if (!result || result.issues) return tryNext();
      const origin = originOf(schema, reading, result.value, outcome instanceof Promise);
      if (origin === "reading") return result.value;
      doubtful.push({ value: result.value, origin });
      return tryNext();
    };
    return outcome instanceof Promise ? outcome.then(judge, isGuess ? tryNext : undefined) : judge(outcome);
  };
  return tryNext();
}
