import { captureOutput, doNothing, recordingTerminal } from "@njia/terminal/internal";
import type { Reading } from "../matching/reading.js";
import type { Parameter } from "../pattern/pattern.js";
import { CommandContext } from "../run/command-context.js";
import { createCommand, prepare } from "../run/execute.js";
import { fail } from "../run/failures.js";
import { isDebugging } from "../run/report-failure.js";
import type { Run } from "../run/run.js";
import { valueKeyNamed } from "../table/compiled-route.js";
import { itemsOf, wordsFor } from "../values/lists.js";
import type { Candidate, Completion, CompletionSource } from "./candidate.js";
import { pathCandidates } from "./path-candidates.js";

/** Asks an author's source. What it prints is dropped, as it would land in the line being typed. */
async function askSource(
  run: Run,
  { route, texts }: Reading,
  source: CompletionSource,
  word: string,
): Promise<(string | Candidate)[]> {
  if (typeof source !== "function") return [...source];
  const terminal = recordingTerminal(doNothing);
  const given = Object.fromEntries(Array.from(texts, ([target, words]) => [target.key, words.at(-1)]));
  const request = { route, texts, argv: [], claimed: run.claimed };
  const command = createCommand(run, prepare(run, request, { terminal, cancellation: run.cancellation }), given);
  const { services, env, cwd } = new CommandContext(command);
  return captureOutput(terminal, async () => {
    try {
      return [...(await source({ word, given, services, env, cwd }))];
    } finally {
      await command.scoped?.dispose(async () => undefined);
    }
  }).catch(async (error: unknown) => {
    if (isDebugging(env)) await fail(error, run, env, false);
    return [];
  });
}

/** The candidates for one item: the author's, else those of its type. */
async function itemCandidates(run: Run, reading: Reading, value: Parameter, word: string): Promise<Completion[]> {
  const { route } = reading;
  const [, source] =
    [...(route.definition.completions ?? [])].find(([name]) => valueKeyNamed(route, name) === value.key) ?? [];
  if (!source && ["path", "file", "dir", "input", "output"].includes(value.kind))
    return pathCandidates(word, value.kind === "dir", run);
  const found = source
    ? await askSource(run, reading, source, word)
    : value.kind === "bool"
      ? ["true", "false"]
      : value.choices;
  return found.map((item) =>
    typeof item === "object"
      ? { ...item, value: String(item.value), partial: false }
      : { value: String(item), partial: false },
  );
}

/** The candidates for one value. Of a list with commas, it is the last item that is completed. */
export async function valueCandidates(
  run: Run,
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
