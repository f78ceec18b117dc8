import type { Env } from "@njia/terminal";
import { hasCatchAll, isCatchAll, isOptional, type Option, type Segment } from "../pattern/pattern.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { missingOption } from "./given-options.js";
import type { Line } from "./line.js";
import { Reading } from "./reading.js";

/** Whether the words have the route's shape. Their values are not looked at. */
export function fits(reading: Reading, env: Env): boolean {
  if (reading.misfit || reading.optionAwaitingValue || reading.missing.length > 0) return false;
  return !reading.route.hasRules || !missingOption(reading.route, reading.texts, env, reading.line.held);
}

/** What decides between routes that fit, the weightiest first. `explain/trace.ts` has a name for each. */
export function rankOf({ route, literals, givenOptions, texts }: Reading): number[] {
  const isUnused = (part: Segment | Option): boolean => typeof part !== "string" && !texts.has(part);
  const optional = route.segments.filter((segment) => isOptional(segment) && !isCatchAll(segment));
  return [
    literals,
    Number(!hasCatchAll(route)),
    givenOptions,
    route.allOptions.filter((option) => option.flag === "required").length,
    -[...optional, ...route.options].filter(isUnused).length,
    route.requiredSegments,
    -route.definition.order,
  ];
}

/** The item whose rank is highest at the first difference. */
export function highest<Item>(items: readonly Item[], rank: (item: Item) => number[]): Item | undefined {
  let best: Item | undefined;
  let bestRank: number[] = [];
  for (const item of items) {
    const ranks = rank(item);
    const index = ranks.findIndex((value, at) => value !== bestRank[at]);
    if (best !== undefined && (ranks[index] ?? 0) <= (bestRank[index] ?? 0)) continue;
    best = item;
    bestRank = ranks;
  }
  return best;
}

/**
 * The best of the routes that the words fit. It is a pure function of its arguments. The reading may be one
 * that must not run: it wants help, or holds an option with a typographic dash.
 */
export function chooseRoute(routes: readonly CompiledRoute[], line: Line, env: Env): Reading | undefined {
  const readings = routes.map((route) => new Reading(route, line).finish());
  const fitting = readings.filter((reading) => fits(reading, env));
  const best = fitting.length > 1 ? highest(fitting, rankOf) : fitting[0];
  if (!best || readings.length === 1) return best;
  // `deploy --help` asks about `deploy <env>`, even if a wrapper's catch-all would take the words.
  const asking = readings.find((other) => other.wantsHelp && !other.misfit && other.literals > best.literals);
  if (asking || best.pasted || best.wantsHelp || best.route.passThrough || best.route.optionsFirst)
    return asking ?? best;
  // The option of one form of a command must not become a value of another, for its dash alone.
  return (
    readings.find((other) => other.pasted && other.strayWord === undefined && other.literals >= best.literals) ?? best
  );
}
