import { showHelp, topicOfReadings, topicOfWords } from "../help/show-help.js";
import type { Reading } from "../matching/reading.js";
import { literalsOf } from "../table/route.js";
import {
  closestReading,
  explainMismatch,
  furthestReadings,
  hasAllLiterals,
  type Setting,
} from "../usage/explain-mismatch.js";
import type { Channel } from "./command.js";
import { wantsJson } from "./execute.js";
import { type Ending, fail, success } from "./failures.js";
import type { Run } from "./run.js";

function beforeEnd(words: readonly string[]): readonly string[] {
  return words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
}

/** Deals with words that run nothing: it shows help, or a usage error. */
export async function runUnmatched(
  run: Run,
  words: readonly string[],
  fit: Reading | undefined,
  channel: Channel,
): Promise<Ending> {
  const { app, program, builtIns } = run;
  await app.loadAll();
  const routes = app.table.all();
  const setting: Setting = { program, env: run.env, builtIns: ["help", ...builtIns.flatMap((known) => known.words)] };
  const help = (path: readonly string[]): Ending => {
    showHelp(app, path, channel.terminal, program, builtIns);
    return success();
  };
  if (fit) return help(topicOfReadings([fit]));
  if (words[0] === "help") return help(topicOfWords(routes, words.slice(1), setting));
  if (words.length === 0 && routes.every((route) => literalsOf(route).length > 0)) return help([]);

  const readings = furthestReadings(routes, words);
  const closest = closestReading(readings);
  const route = closest && hasAllLiterals(closest) ? closest.route : undefined;
  const asksForHelp =
    closest?.wantsHelp || beforeEnd(words).some((word) => /^(--help|-h)$/.test(word) && !route?.byName.has(word));
  if (asksForHelp) return help(topicOfReadings(readings));
  const isJson =
    closest && route
      ? wantsJson(closest, run)
      : beforeEnd(words).includes("--json") && routes.some((known) => known.definition.view);
  return fail(explainMismatch(closest, readings, words, setting), channel, run.env, isJson);
}
