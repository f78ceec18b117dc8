import { messageOf } from "../../errors.js";
import { valuesText } from "../../messages/values.js";
import type { Parameter } from "../pattern/pattern.js";
import { CONVERTERS } from "./built-in-types.js";
import { isPromise } from "./is-promise.js";
import { itemsOf } from "./lists.js";
import type { Place } from "./path.js";
import { hasRange, inRange } from "./range.js";
import { refuse } from "./refuse.js";
import { composed } from "./same-word.js";
import { parseBySchema } from "./schema-type.js";
import type { StandardSchema } from "./standard-schema.js";

/** A custom type: a function that throws to refuse, or a Standard Schema. Either may be async. */
export type TypeParser = ((text: string) => unknown) | StandardSchema;

function parseCustom(parser: TypeParser, text: string, sent: unknown): unknown {
  // Some schemas are callable too, so the schema is looked for first.
  return "~standard" in parser ? parseBySchema(parser, text, sent) : parser(text);
}

export function parseChoice(choices: readonly string[], text: string): string {
  if (choices.includes(text)) return text;
  const typed = composed(text);
  return (
    choices.find((choice) => composed(choice) === typed) ??
    choices.find((choice) => composed(choice).toLowerCase() === typed.toLowerCase()) ??
    refuse(valuesText("choice", { choices: choices.join(", ") }))
  );
}

/** Converts a word, or throws the reason why not. A custom type may give a promise. */
export function convert(
  parameter: Parameter,
  text: string,
  custom: ReadonlyMap<string, TypeParser>,
  place: Place,
  sent?: unknown,
): unknown {
  const { kind } = parameter;
  if (kind === "choice") return parseChoice(parameter.choices, text);
  if (kind !== "custom" && hasRange(parameter)) return inRange(parameter, CONVERTERS[kind](text, place));
  if (kind !== "custom") return CONVERTERS[kind](text, place);
  return parseCustom(custom.get(parameter.type) ?? refuse(`unknown type '${parameter.type}'`), text, sent);
}

/** What is wrong with a word that the author states, such as a default. Files and async types can be judged only in a run. */
export function problemWith(
  parameter: Parameter,
  word: string,
  custom: ReadonlyMap<string, TypeParser>,
): string | undefined {
  const judged =
    parameter.kind === "file" || parameter.kind === "dir" ? { ...parameter, kind: "path" as const } : parameter;
  try {
    for (const item of itemsOf(parameter, word)) {
      const value = convert(judged, item, custom, { env: {}, cwd: "/" });
      if (isPromise(value)) value.then(undefined, () => undefined);
    }
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
