import { captureOutput, doNothing, recordingTerminal } from "@njia/terminal/internal";
import type { Reading } from "../matching/reading.js";
import type { Parameter } from "../pattern/pattern.js";
import { CommandContext } from "../run/command-context.js";
import { createCommand } from "../run/execute.js";
import { fail } from "../run/failures.js";
import { isDebugging } from "../run/report-failure.js";
import type { Run } from "../run/run.js";
import { valueKeyNamed } from "../table/compile-route.js";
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
  const command = createCommand(run, request, { terminal, cancellation: run.cancellation }, given);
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

/** The candidates for one value: the author's, else those of its type. */
export async function valueCandidates(
  run: Run,
  reading: Reading,
  value: Parameter,
  word: string,
): Promise<Completion[]> {
  const { route } = reading;
  const [, source] =
    [...(route.definition.completions ?? [])].find(([name]) => valueKeyNamed(route, name) === value.key) ?? [];
  if (!source && ["path", "file", "dir"].includes(value.kind)) return pathCandidates(word, value.kind === "dir", run);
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
