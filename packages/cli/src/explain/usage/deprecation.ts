// Commands that are on their way out: which words are still on offer, and what to tell who types the others.

import { runText } from "../../messages/run.js";
import { usageText } from "../../messages/usage.js";
import type { Reading } from "../../routing/matching/reading.js";
import { type CompiledRoute, spellingsOf } from "../../routing/routes/compiled-route.js";
import { type GroupDefinition, levelsOf, type RouteDefinition } from "../../routing/routes/definitions.js";
import { literalsOf } from "../../routing/routes/route.js";
import { isAmong } from "../../routing/values/same-word.js";
import { quote } from "./suggest.js";

/** How many of a route's leading words name one of its levels. */
function depthOf(level: GroupDefinition | RouteDefinition, route: CompiledRoute): number {
  return "words" in level ? level.words.length : (route.shortened?.whole ?? route).spellings.length;
}

function formerNamesAt(route: CompiledRoute, position: number): string[] {
  const named = levelsOf(route.definition).filter((level) => depthOf(level, route) === position + 1);
  return named.flatMap((level) => level.deprecatedAliases ?? []).filter((word) => word !== route.segments[position]);
}

/** Whether a route is listed to somebody who has typed this many of its words. Inside a deprecated group, its commands are. */
export function isOnOffer(route: CompiledRoute, typed: number): boolean {
  const isAhead = (level: GroupDefinition | RouteDefinition): boolean =>
    !("words" in level) || level.words.length > typed;
  return !route.hidden && !levelsOf(route.definition).some((level) => level.deprecated && isAhead(level));
}

/** The words that Tab and suggestions may offer for the literal at a place. */
export function offeredSpellings(route: CompiledRoute, position: number): string[] {
  const former = formerNamesAt(route, position);
  return isOnOffer(route, position) ? spellingsOf(route, position).filter((word) => !former.includes(word)) : [];
}

function deprecationOf(name: string, advice: boolean | string): string {
  return runText("deprecated", { option: name }) + (typeof advice === "string" && advice ? `: ${advice}` : "");
}

/** What to warn of, for a command that has been run by these words. */
export function commandWarnings(route: CompiledRoute, reading: Reading | undefined): string[] {
  const typed = reading?.line.words.filter((_word, at) => reading.roles[at] === "literal") ?? [];
  const renamed = typed.flatMap((word, position) =>
    isAmong(word, formerNamesAt(route, position))
      ? deprecationOf(quote(word), usageText("useInstead", { word: quote(literalsOf(route)[position] ?? "") }))
      : [],
  );
  const level = levelsOf(route.definition).findLast(({ deprecated }) => deprecated);
  const words = level && ("words" in level ? level.words : literalsOf(route));
  return [
    ...renamed,
    ...(level?.deprecated ? [deprecationOf(quote(words?.join(" ") || route.pattern), level.deprecated)] : []),
  ];
}
