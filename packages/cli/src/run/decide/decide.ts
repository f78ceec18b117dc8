import { type Line, splitClaimed } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import type { Channel } from "../command/command.js";
import { type Ending, fail } from "../command/outcome.js";
import { execute } from "../command/perform.js";
import { isDebugging } from "../process/is-debugging.js";
import type { Run } from "../run.js";
import { builtInFor } from "./built-in-for.js";

/** Matches after importing the likely endpoint files, and imports all others only if those do not fit. */
async function matchDiscovering(run: Run, line: Line): Promise<Reading | undefined> {
  await run.app.endpoints?.loadLikely(splitClaimed(line).words);
  const reading = run.match(line);
  if (reading ? reading.literals > 0 && !reading.route.shortened : builtInFor(run, line, undefined)) return reading;
  await run.app.endpoints?.loadAll();
  return run.match(line);
}

/** Runs one command line: a route, else a built-in word, else help or a usage error. */
export async function runLine(run: Run, argv: readonly string[], channel: Channel): Promise<Ending> {
  const { app } = run;
  const isDiscovering = app.endpoints !== undefined;
  try {
    const typed = run.lineOf(argv);
    let line = typed;
    let reading = isDiscovering ? await matchDiscovering(run, line) : run.match(line);
    // pnpm passes on the `--` of `pnpm start -- add 1 2`.
    if (!reading && argv[0] === "--") {
      line = run.lineOf(argv.slice(1));
      reading = isDiscovering ? await matchDiscovering(run, line) : run.match(line);
    }
    if (isDebugging(run.env)) {
      const { traceRoutes } = await import("../../explain/trace.js");
      const candidates = app.table.candidates(splitClaimed(line).words);
      channel.terminal.writeErrorLine(traceRoutes(candidates, line, reading, run.env).join("\n"));
    }
    const own = reading?.claimed ?? splitClaimed(line).claimed;
    const claimed = run.claimed.length > 0 ? [...run.claimed, ...own] : own;
    if (channel === run) run.claimed = claimed;

    const action = builtInFor(run, line, reading)?.action;
    if (reading && !reading.wantsHelp && !reading.pasted && !action) {
      const { route, texts } = reading;
      return await execute(run, { route: route.shortened?.whole ?? route, texts, argv, claimed }, channel);
    }
    const isEmpty = line.words.length === own.length;
    if (action === "repl" || (isEmpty && app.repl?.startWhenEmpty && !run.isInRepl)) return await run.startRepl();
    if (action)
      return await execute(run, { route: app.table.compile(action), texts: new Map(), argv, claimed }, channel);
    return await (await import("./unmatched.js")).runUnmatched(run, { typed, line, claimed }, reading, channel);
  } catch (error) {
    return fail(error, channel, run.env, false);
  }
}
