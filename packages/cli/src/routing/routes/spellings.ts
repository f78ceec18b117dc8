import { leadingLiteral } from "../pattern/tokens.js";
import type { Level, RouteDefinition } from "./definitions.js";

function aliasesOf({ aliases = [], deprecatedAliases = [] }: Level): string[] {
  return [...aliases, ...deprecatedAliases];
}

/** The words that may stand for a route's leading literal at `depth`: the literal, then its aliases. */
export function spellingsAt(definition: RouteDefinition, depth: number): string[] | undefined {
  const literal = leadingLiteral(definition.pattern, depth);
  if (literal === undefined) return undefined;
  const spellings = [literal];
  for (let group = definition.parent; group; group = group.parent) {
    if (group.words.length === depth + 1) spellings.push(...aliasesOf(group));
  }
  if (
    (definition.aliases || definition.deprecatedAliases) &&
    leadingLiteral(definition.pattern, depth + 1) === undefined
  ) {
    spellings.push(...aliasesOf(definition));
  }
  return spellings.length > 1 ? [...new Set(spellings)] : spellings;
}

/** The same, but nothing for a literal that may be left out: the index must find the route without it. */
export function neededSpellingsAt(definition: RouteDefinition, depth: number): string[] | undefined {
  const mayBeLeftOut = definition.isDefault && leadingLiteral(definition.pattern, depth + 1) === undefined;
  return mayBeLeftOut ? undefined : spellingsAt(definition, depth);
}
