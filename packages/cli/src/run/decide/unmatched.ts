import { UsageError } from "../../errors.js";
import { topicOfReadings, topicOfWords } from "../../explain/help/show-help.js";
import { closestReading, furthestReadings, hasAllLiterals } from "../../explain/usage/closest-reading.js";
import { explainMismatch, isSlipInCommand } from "../../explain/usage/explain-mismatch.js";
import type { Setting } from "../../explain/usage/setting.js";
import { usageText } from "../../messages/usage.js";
import { asksForJson } from "../../routing/matching/check-options.js";
import type { Line } from "../../routing/matching/line.js";
import { readOptionWord } from "../../routing/matching/option-word.js";
import type { Reading } from "../../routing/matching/reading.js";
import { JSON_OPTION } from "../../routing/routes/added-options.js";
import { type CompiledRoute, optionFor } from "../../routing/routes/compiled-route.js";
import { literalsOf } from "../../routing/routes/route.js";
import { MASK } from "../../routing/values/secrets.js";
import { JSON_PRINTER, printerOfLine } from "../printing/printers.js";
import type { Run } from "../run.js";
import type { Action } from "./decision.js";
import { withHeldOptions } from "./held-options.js";

/** The words that could be meant as options: those before `--` that the closest route takes for no value. */
function optionWords({ words }: Line, closest: Reading | undefined): string[] {
  const others = words.filter((word, index) => word === "--" || !/value|unknown/.test(closest?.roles[index] ?? ""));
  return others.includes("--") ? others.slice(0, others.indexOf("--")) : others;
}

/** Whether a line that is not a route's own has words with which that route would print JSON. */
function namesJson(route: CompiledRoute, options: readonly string[], { words }: Line): boolean {
  if (options.includes("--json") && optionFor(route, JSON_OPTION)) return true;
  return words.some((word, at) => {
    const use = options.includes(word) && word.startsWith("-") ? readOptionWord(route, word)?.at(-1) : undefined;
    return typeof use?.option === "object" && asksForJson(use.option, use.inline ?? words[at + 1]);
  });
}

/** The error for a word that does not fit, where it may be a part of a secret. */
function withoutWords({ code, usage }: UsageError): UsageError {
  const message = usageText("unexpectedArgument", { word: MASK });
  return new UsageError(message, { code, hint: usageText("quoteSecret"), ...(usage && { usage }) });
}

/** Whether a route has a parameter for the word at an index, and only lacks more words. */
function takes({ roles, misfit }: Reading, at: number): boolean {
  return roles[at] === "value" && !misfit;
}

/** What words come to that fit no route as they are. `tried` is the line as it was last matched: without any leading `--`. */
export async function decideUnmatched(run: Run, typed: Line, tried: Line, fit: Reading | undefined): Promise<Action> {
  const { app, program, builtIns, env } = run;
  await app.endpoints?.loadAll();
  const hosting = fit ? undefined : await withHeldOptions(run, tried);
  if (hosting) return hosting;
  const routes = app.table.forms();
  const setting: Setting = {
    program,
    env,
    builtIns: ["help", ...builtIns.flatMap((known) => known.words)],
    isSecretArgument: app.table.config?.isSecretArgument,
  };
  const help = (topic: readonly string[]): Action => ({ kind: "help", topic });
  const words = tried.unclaimed;
  if (fit?.wantsHelp) return help(topicOfReadings([fit]));
  if (!fit && words[0] === "help") return help(topicOfWords(routes, run.lineOf(words.slice(1)), setting));
  if (words.length === 0 && routes.every((route) => literalsOf(route).length > 0)) return help([]);

  // In `cp -- -a` the `--` was meant, and only another word is missing.
  const asTyped = typed === tried ? undefined : closestReading(furthestReadings(routes, typed));
  const isMeant = asTyped && !asTyped.misfit && closestReading(furthestReadings(routes, tried))?.misfit;
  const line = isMeant ? typed : tried;
  const readings = fit ? [fit] : furthestReadings(routes, line);
  const closest = closestReading(readings);
  const asking = readings.find(({ strayWord, phase }) => strayWord === "help" && phase === "options");
  if (asking && !fit && !readings.some((reading) => reading.literals > 0 && takes(reading, asking.roles.length - 1))) {
    const path = [...topicOfReadings([asking]), ...asking.line.words.slice(asking.roles.length)];
    return help(topicOfWords(routes, run.lineOf(path), setting));
  }
  const route = closest && hasAllLiterals(closest) ? closest.route : undefined;
  const options = optionWords(closest?.line ?? line, closest);
  const asksForHelp =
    closest?.wantsHelp || options.some((word) => /^(--help|-h)$/.test(word) && !route?.byName.has(word));
  if (asksForHelp && !isSlipInCommand(readings, setting)) return help(topicOfReadings(readings));
  const version = options.find((word) => word.startsWith("-") && run.isVersion(word));
  const isDeclared = readings.some((reading) => readOptionWord(reading.route, version ?? ""));
  const action = version && !isDeclared && closest?.strayWord === undefined && run.builtInNamed(version)?.action;
  if (typeof action === "object") return { kind: "route", route: app.table.compile(action), texts: new Map() };
  const isJson = (): boolean => routes.some((known) => namesJson(known, options, line));
  const printer = closest && route ? printerOfLine(run, closest) : isJson() ? JSON_PRINTER : undefined;
  const isUnfinished = route && !asksForHelp && !closest?.misfit && !closest?.pasted;
  const explained = explainMismatch(closest, readings, words, setting);
  const error = closest?.misfit && route && app.table.config?.setsSecret?.(words) ? withoutWords(explained) : explained;
  return { kind: "error", error, printer, unfinished: isUnfinished ? closest : undefined };
}
