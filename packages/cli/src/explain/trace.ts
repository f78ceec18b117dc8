import type { Env } from "@njia/terminal";
import { showControls } from "@njia/terminal/text";
import { fits, rankOf } from "../routing/matching/choose-route.js";
import { missingOption } from "../routing/matching/given-options.js";
import type { Line } from "../routing/matching/line.js";
import { Reading } from "../routing/matching/reading.js";
import type { CompiledRoute } from "../routing/routes/compiled-route.js";
import { shownPattern } from "../routing/routes/route-secrets.js";
import { segmentNotation } from "./usage/notation.js";

/** Why a route lost at each place of its rank. */
const LOSSES = [
  "it has fewer literals",
  "it has a catch-all",
  "it takes fewer of the options",
  "it requires fewer flags",
  "it leaves more optional parts unused",
  "it requires fewer words",
  "it was mapped later",
];

/** Values may be secret, so a word is known by its place. */
function whyUnfit(reading: Reading, env: Env): string {
  const { route, misfit, optionAwaitingValue, missing, roles, texts } = reading;
  if (misfit?.code === "missing_value") return `${misfit.option.names[0]} has no value`;
  if (misfit)
    return `word ${roles.indexOf("wrong") + 1} is ${misfit.code === "unknown_option" ? "no option of it" : "not expected"}`;
  if (optionAwaitingValue) return `${optionAwaitingValue.names[0]} has no value`;
  return `${missing[0] === undefined ? missingOption(route, texts, env, reading.line.held)?.names[0] : segmentNotation(missing[0])} is missing`;
}

function verdictOn(reading: Reading, chosen: Reading | undefined, env: Env): string {
  if (reading.route === chosen?.route) return "chosen";
  if (!fits(reading, env)) return `does not fit: ${whyUnfit(reading, env)}`;
  const [own, best] = [rankOf(reading), chosen ? rankOf(chosen) : []];
  const place = own.findIndex((value, at) => value !== best[at]);
  const isOutranked = (own[place] ?? 0) < (best[place] ?? 0);
  return `fits, but ${isOutranked ? LOSSES[place] : "the line asks about another"}`;
}

/** For an app's author: which routes were tried for a line, and why each lost. */
export function traceRoutes(
  candidates: readonly CompiledRoute[],
  line: Line,
  chosen: Reading | undefined,
  env: Env,
): string[] {
  const lines = candidates.map(
    (route) => `'${shownPattern(route)}': ${verdictOn(new Reading(route, line).finish(), chosen, env)}`,
  );
  return (lines.length > 0 ? lines : ["no route starts with these words"]).map(
    (text) => `debug: ${showControls(text)}`,
  );
}
