import { isCi } from "@njia/terminal/internal";
import { showHelp, topicOfReadings, topicOfWords } from "../../explain/help/show-help.js";
import { closestReading, furthestReadings, hasAllLiterals } from "../../explain/usage/closest-reading.js";
import { explainMismatch, isSlipInCommand, type Setting } from "../../explain/usage/explain-mismatch.js";
import { givenOptions } from "../../routing/matching/given-options.js";
import { type Line, splitClaimed } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import { literalsOf } from "../../routing/routes/route.js";
import type { Channel } from "../command/command.js";
import { type Ending, fail, success } from "../command/outcome.js";
import { execute, wantsJson } from "../command/perform.js";
import type { Run } from "../run.js";

/** A line as it was typed, and as it was last matched: without any leading `--`. */
interface Attempt {
  readonly typed: Line;
  readonly line: Line;
  readonly claimed: readonly string[];
}

/** The words that could be meant as options: those before `--` that the closest route takes for no value. */
function optionWords({ words }: Line, closest: Reading | undefined): string[] {
  const others = words.filter((word, index) => word === "--" || closest?.roles[index] !== "value");
  return others.includes("--") ? others.slice(0, others.indexOf("--")) : others;
}

/** Deals with words that run nothing: it shows help, or a usage error. */
export async function runUnmatched(
  run: Run,
  attempt: Attempt,
  fit: Reading | undefined,
  channel: Channel,
): Promise<Ending> {
  const { app, program, builtIns, env } = run;
  await app.endpoints?.loadAll();
  const routes = app.table.forms();
  const setting: Setting = { program, env, builtIns: ["help", ...builtIns.flatMap((known) => known.words)] };
  const help = (path: readonly string[]): Ending => {
    showHelp(app, path, channel.terminal, program, builtIns);
    return success();
  };
  const { words } = splitClaimed(attempt.line);
  if (fit?.wantsHelp) return help(topicOfReadings([fit]));
  if (!fit && words[0] === "help") return help(topicOfWords(routes, run.lineOf(words.slice(1)), setting));
  if (words.length === 0 && routes.every((route) => literalsOf(route).length > 0)) return help([]);

  // In `cp -- -a` the `--` was meant, and only another word is missing.
  const asTyped = attempt.typed === attempt.line ? undefined : closestReading(furthestReadings(routes, attempt.typed));
  const isMeant = asTyped && !asTyped.misfit && closestReading(furthestReadings(routes, attempt.line))?.misfit;
  const line = isMeant ? attempt.typed : attempt.line;
  const readings = fit ? [fit] : furthestReadings(routes, line);
  const closest = closestReading(readings);
  const route = closest && hasAllLiterals(closest) ? closest.route : undefined;
  const options = optionWords(line, closest);
  const asksForHelp =
    closest?.wantsHelp || options.some((word) => /^(--help|-h)$/.test(word) && !route?.byName.has(word));
  if (asksForHelp && !isSlipInCommand(readings, setting)) return help(topicOfReadings(readings));
  const isJson =
    closest && route
      ? wantsJson(route, givenOptions(route, closest.texts, env))
      : options.includes("--json") && routes.some((known) => known.definition.view);
  const mayAsk = app.asksForMissing && !isJson && channel.terminal.isInteractive && !isCi(env);
  if (mayAsk && closest && route && !asksForHelp && !closest.misfit && !closest.pasted) {
    const texts = await (await import("../command/ask-missing.js")).askForMissing(run, channel.terminal, closest);
    const request = { route: route.shortened?.whole ?? route, argv: attempt.typed.words, claimed: attempt.claimed };
    if (texts) return execute(run, { ...request, texts }, channel);
  }
  return fail(explainMismatch(closest, readings, words, setting), channel, env, isJson);
}
