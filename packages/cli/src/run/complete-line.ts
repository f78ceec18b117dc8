import { captureOutput, deviceOf, doNothing, inCommand, recordingTerminal } from "@njia/terminal/internal";
import { complete } from "../explain/completion/complete.js";
import { bindEarly, storeArg } from "../routing/matching/bind-args.js";
import type { Reading } from "../routing/matching/reading.js";
import type { Candidate, Completion, CompletionSource } from "../routing/routes/candidate.js";
import { parametersOf } from "../routing/routes/route.js";
import { type Command, createCommand } from "./command/command.js";
import { CommandContext } from "./command/command-context.js";
import { addConfig } from "./command/config-source.js";
import { fail } from "./command/ending.js";
import { CommandHost } from "./command/host.js";
import { isDebugging } from "./process/surroundings.js";
import type { Run } from "./run.js";

/** Gives services the arguments that a handler would get. A line that is being typed may lack some, or hold wrong ones. */
async function bindWhatFits(command: Command): Promise<void> {
  const { run, route, args } = command;
  const { config, types } = run.app.table;
  if (route.hasConfig && config) await addConfig(command, config).catch(doNothing);
  for (const target of [...parametersOf(route), ...route.allOptions])
    storeArg(args, target.key, await bindEarly(command, target, types, run).catch(doNothing));
}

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
  const command = createCommand(run, { route, texts }, { argv: [], claimed: run.claimed }, terminal, run.cancellation);
  const { services, env } = new CommandContext(new CommandHost(command));
  const context = {
    word,
    given,
    services,
    env,
    get cwd(): string {
      return run.cwd;
    },
  };
  const ask = async (): Promise<(string | Candidate)[]> => {
    try {
      await bindWhatFits(command);
      return [...(await source(context))];
    } finally {
      await command.scoped?.dispose(async () => undefined);
    }
  };
  const scope = { signal: run.cancellation, place: run };
  return inCommand(deviceOf(terminal), scope, () => captureOutput(terminal, ask)).catch(async (error: unknown) => {
    if (isDebugging(env)) await fail(error, { run, terminal: run.terminal, cancellation: run.cancellation });
    return [];
  });
}

/** The candidates for the last of the words. */
export async function completeLine(
  run: Run,
  words: readonly string[],
  onFreeText: () => void = doNothing,
): Promise<Completion[]> {
  await run.app.endpoints?.loadAll();
  return complete(
    {
      table: run.app.table,
      isInRepl: run.isInRepl,
      onFreeText,
      builtIns: run.builtIns,
      place: run,
      lineOf: (typed) => run.lineOf(typed),
      ask: (reading, source, word) => askSource(run, reading, source, word),
    },
    words,
  );
}
