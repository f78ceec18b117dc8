import { pathCandidates } from "@njia/terminal/internal";
import type { Line } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import type { Parameter } from "../../routing/pattern/pattern.js";
import type { BuiltIn } from "../../routing/routes/built-in.js";
import type { Candidate, Completion, CompletionSource } from "../../routing/routes/candidate.js";
import { valueKeyNamed } from "../../routing/routes/compiled-route.js";
import { levelsOf } from "../../routing/routes/definitions.js";
import type { RouteTable } from "../../routing/routes/route-table.js";
import { itemsOf, wordsFor } from "../../routing/values/lists.js";
import type { Place } from "../../routing/values/path.js";
import { isSecret } from "../../routing/values/secrets.js";
import { choicesOf, factsOf } from "../type-facts.js";

/** What completion needs to know of a run. */
export interface Completing {
  readonly table: RouteTable;
  readonly builtIns: readonly BuiltIn[];
  readonly place: Place;
  /** There, a menu of all commands leaves their aliases out. */
  readonly isInRepl: boolean;
  /** Hears that the word may be any text. */
  onFreeText(): void;
  lineOf(words: readonly string[]): Line;
  /** Runs an author's source. */
  ask(reading: Reading, source: CompletionSource, word: string): Promise<(string | Candidate)[]>;
}

/** The candidates for one item: the author's, else those of its type. */
async function itemCandidates(
  run: Completing,
  reading: Reading,
  value: Parameter,
  word: string,
): Promise<Completion[]> {
  const { route } = reading;
  const sources = levelsOf(route.definition)
    .toReversed()
    .flatMap((level) => [...(level.completions ?? [])]);
  const [, source] = sources.find(([name]) => valueKeyNamed(route, name) === value.key) ?? [];
  if (!source && ["path", "file", "dir", "input", "output"].includes(value.kind))
    return pathCandidates(word, value.kind === "dir", run.place);
  const choices = choicesOf(value);
  const isText = value.kind === "string" || (value.kind === "custom" && (factsOf(value).type ?? "string") === "string");
  if (!source && isText && choices.length === 0 && !isSecret(value)) run.onFreeText();
  const found = source ? await run.ask(reading, source, word) : choices;
  return found.map((item) => {
    const candidate = typeof item === "object" ? { ...item, value: String(item.value) } : { value: String(item) };
    return { ...candidate, partial: source !== undefined && /[/=:]$/.test(candidate.value) };
  });
}

/** The candidates for one value. Of a list with commas, it is the last item that is completed. */
export async function valueCandidates(
  run: Completing,
  reading: Reading,
  value: Parameter,
  word: string,
): Promise<Completion[]> {
  const items = itemsOf(value, word);
  const candidates = await itemCandidates(run, reading, value, items.pop() ?? "");
  return candidates
    .filter((candidate) => !items.includes(candidate.value))
    .map((candidate) => ({ ...candidate, value: wordsFor(value, [...items, candidate.value]).join(",") }));
}
