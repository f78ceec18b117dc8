import type { Env } from "@njia/terminal";
import { isCatchAll } from "../pattern/parse-pattern.js";
import type { Option } from "../pattern/pattern.js";
import type { CompiledRoute } from "../table/compile-route.js";
import { Reading, type Texts } from "./reading.js";

/** The value of an option's fallback variable. An empty variable counts as unset. */
export function fallbackOf({ env: name }: Option, env: Env): string | undefined {
  return name !== undefined && Object.hasOwn(env, name) ? env[name] || undefined : undefined;
}

export function missingOption(route: CompiledRoute, texts: Texts, env: Env): Option | undefined {
  return route.allOptions.find((option) => option.required && !texts.has(option) && !fallbackOf(option, env));
}

/** Whether the words have the route's shape. Their values are not looked at. */
export function fits(reading: Reading, env: Env): boolean {
  const { route, awaiting } = reading;
  return (
    !reading.misfit &&
    reading.position >= route.requiredSegments &&
    (!awaiting || awaiting.value?.optional === true) &&
    !missingOption(route, reading.texts, env)
  );
}

function rankOf({ route, literals, givenOptions, texts }: Reading): number[] {
  const optional = [...route.segments.slice(route.requiredSegments), ...route.options];
  const unused = optional.filter((part) => typeof part !== "string" && !isCatchAll(part) && !texts.has(part));
  const hasCatchAll = route.rest !== undefined || isCatchAll(route.segments.at(-1));
  return [
    literals,
    Number(!hasCatchAll),
    givenOptions,
    -unused.length,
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

/** The best of the routes that the words fit. It is a pure function of its arguments. */
export function chooseRoute(routes: readonly CompiledRoute[], words: readonly string[], env: Env): Reading | undefined {
  const readings = routes.map((route) => new Reading(route, words));
  const fitting = readings.filter((reading) => fits(reading, env));
  const best = fitting.length > 1 ? highest(fitting, rankOf) : fitting[0];
  if (!best || readings.length === 1) return best;
  // `deploy --help` asks about `deploy <env>`, even if a wrapper's catch-all would take the words.
  return readings.find((other) => other.wantsHelp && !other.misfit && other.literals > best.literals) ?? best;
}
