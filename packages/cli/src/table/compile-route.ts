import { RouteError } from "../errors.js";
import { isCatchAll, isOptional } from "../pattern/parse-pattern.js";
import type { Option } from "../pattern/pattern.js";
import { patternError } from "../pattern/pattern-error.js";
import type { Behavior } from "../run/behavior.js";
import { collectOptions, optionNamed, type PatternParser } from "./collect-options.js";
import { type AnyHandler, levelsOf, type RouteDefinition } from "./definitions.js";
import { optionsOf, parametersOf, type Route } from "./route.js";
import { spellingsAt } from "./spellings.js";

/** A route with all that matching and running need. */
export interface CompiledRoute extends Route {
  readonly definition: RouteDefinition;
  readonly handler: AnyHandler;
  /** Outermost first. */
  readonly behaviors: readonly Behavior[];
  readonly allOptions: readonly Option[];
  readonly byName: ReadonlyMap<string, Option>;
  /** For each leading literal, the words that may stand for it. */
  readonly spellings: readonly (readonly string[])[];
  /** The number of literals and required parameters, which come before all others. */
  readonly requiredSegments: number;
}

/** The key of the value that `withCompletion` names: by its key, its written name or its option. */
export function valueKeyNamed(route: CompiledRoute, name: string): string | undefined {
  const values = [...parametersOf(route), ...optionsOf(route).flatMap((option) => option.value ?? [])];
  const value = values.find((parameter) => parameter.key === name || parameter.name === name);
  return (value ?? optionNamed(route.byName, name)?.value)?.key;
}

function check(route: CompiledRoute): void {
  const { pattern, definition } = route;
  const fail = (problem: string): never => {
    throw patternError(problem, pattern, 0);
  };
  if (route.passThrough && !isCatchAll(route.segments.at(-1))) fail("passThrough() needs a catch-all, such as <*args>");
  if (route.aliases.length > 0 && route.spellings.length === 0)
    fail("an alias needs a leading literal to stand in for");
  for (const name of definition.completions?.keys() ?? []) {
    if (!valueKeyNamed(route, name)) fail(`withCompletion() names '${name}', which is no value of this route`);
  }
}

export function compileRoute(definition: RouteDefinition, parse: PatternParser): CompiledRoute {
  const pattern = parse(definition.pattern);
  const { handler } = definition;
  if (!handler) throw new RouteError(`the route '${definition.pattern}' has no handler: call withHandler()`);
  const levels = definition.standalone ? [definition] : levelsOf(definition);
  const { options, inheritedOptions, byName } = collectOptions(definition, pattern, levels, parse);
  const spellings: string[][] = [];
  for (let words = spellingsAt(definition, 0); words; words = spellingsAt(definition, spellings.length)) {
    spellings.push(words);
  }
  const route: CompiledRoute = {
    pattern: definition.pattern,
    kind: definition.kind ?? "command",
    metadata: definition.metadata ?? {},
    description: definition.description,
    segments: pattern.segments,
    rest: pattern.rest,
    options,
    inheritedOptions,
    aliases: definition.aliases ?? [],
    examples: definition.examples ?? [],
    hidden: levelsOf(definition).some((level) => level.hidden),
    passThrough: definition.passThrough ?? false,
    fromPlugin: definition.fromPlugin,
    definition,
    handler,
    behaviors: levels.flatMap((level) => level.behaviors ?? []),
    allOptions: [...options, ...inheritedOptions],
    byName,
    spellings,
    requiredSegments: pattern.segments.filter((segment) => !isOptional(segment)).length,
  };
  // Most routes have none of these, so start-up is spared compiling the check.
  if (definition.passThrough || definition.aliases || definition.completions) check(route);
  return route;
}
