import type { BuiltIn } from "../app-definition.js";
import type { Reading } from "../matching/reading.js";
import type { Channel } from "./command.js";
import { execute } from "./execute.js";
import { type Ending, fail } from "./failures.js";
import type { Run } from "./run.js";

export async function startRepl(run: Run): Promise<Ending> {
  return (await import("../repl/repl.js")).runRepl(run, runLine);
}

/** Matches after importing the likely endpoint files, and imports all others only if those do not fit. */
async function matchDiscovering(run: Run, words: readonly string[]): Promise<Reading | undefined> {
  await (await import("../endpoints/discovery.js")).discoverLikely(run.app, words);
  const reading = run.match(words);
  if (reading ? reading.literals > 0 : builtInFor(run, words)) return reading;
  await run.app.loadAll();
  return run.match(words);
}

function builtInFor(run: Run, words: readonly string[]): BuiltIn | undefined {
  return words.length === 1 ? run.builtIns.find((builtIn) => builtIn.words.includes(words[0] ?? "")) : undefined;
}

/** Runs one command line: a route, else a built-in word, else help or a usage error. */
export async function runLine(run: Run, argv: readonly string[], channel: Channel): Promise<Ending> {
  const { app } = run;
  try {
    const { words, claimed } = run.claim(argv);
    if (channel === run) run.claimed = claimed;
    const reading = app.folders.length > 0 ? await matchDiscovering(run, words) : run.match(words);
    if (reading && !reading.wantsHelp) {
      return await execute(run, { route: reading.route, texts: reading.texts, argv, claimed }, channel);
    }
    const action = reading ? undefined : builtInFor(run, words)?.action;
    if (action === "repl" || (words.length === 0 && app.repl?.startWhenEmpty && !run.isInRepl))
      return await startRepl(run);
    if (action)
      return await execute(run, { route: app.table.compile(action), texts: new Map(), argv, claimed }, channel);
    return await (await import("./unmatched.js")).runUnmatched(run, words, reading, channel);
  } catch (error) {
    return fail(error, channel, run.env, false);
  }
}
