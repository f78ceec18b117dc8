import { messageOf, RouteError } from "../../errors.js";
import type { StatedValue } from "../pattern/option-settings.js";
import { isCatchAll, isList, type Option, type Parameter } from "../pattern/pattern.js";
import { type Fail, patternError } from "../pattern/pattern-error.js";
import { problemWith, type TypeParser } from "../values/convert.js";
import { wordsFor } from "../values/lists.js";
import { hasRange, inRange, rangeMistake } from "../values/range.js";
import { optionNamed } from "./collect-options.js";
import { type CompiledRoute, valueKeyNamed } from "./compiled-route.js";
import type { ConfigLink } from "./config-link.js";
import { type GroupDefinition, levelsOf } from "./definitions.js";
import { literalsOf, parametersOf } from "./route.js";

type Types = ReadonlyMap<string, TypeParser>;

function impliedProblem(option: Option, implied: StatedValue, types: Types): string | undefined {
  const { value, flag } = option;
  if (flag === "count" && typeof implied === "number")
    return Number.isSafeInteger(implied) && implied >= 0 ? undefined : "expected a count";
  if (!value) return typeof implied === "boolean" ? undefined : "expected true or false";
  if (typeof implied === "boolean" && value.kind !== "bool")
    return implied && value.optional ? undefined : "expected a value";
  if (typeof implied === "object" && !isList(option) && !value.commaSeparated) return "expected one value, not a list";
  return wordsFor(value, implied)
    .map((word) => problemWith(value, word, types))
    .find(Boolean);
}

/** What is wrong with a range, or with the default that must lie in it. */
function rangeProblem(value: Parameter, stated: unknown, types: Types): string | undefined {
  const mistake = rangeMistake(value);
  if (mistake) return mistake;
  try {
    for (const item of typeof stated === "function" ? [] : [stated ?? []].flat()) inRange(value, item);
  } catch (error) {
    return `has the default ${stated}, which is outside its range: ${messageOf(error)}`;
  }
  const problem = value.default !== undefined && problemWith(value, value.default, types);
  return problem ? `has the default ${value.default}, which is outside its range: ${problem}` : undefined;
}

function checkSettings(route: CompiledRoute, option: Option, types: Types): void {
  const { value, preset, implies = {} } = option;
  const fail: (problem: string) => never = (problem) => {
    throw new RouteError(`${option.names[0]} ${problem}`);
  };
  const named = (name: string): Option =>
    optionNamed(route.byName, name) ?? fail(`refers to '${name}', which is no option of the route '${route.pattern}'`);

  if (!value && (option.min ?? option.max) !== undefined) fail("is a flag, so it has no value for a min or a max");
  const outOfRange = value && hasRange(value) && rangeProblem(value, option.default, types);
  if (outOfRange) fail(outOfRange);
  for (const name of [...option.conflicts, ...option.requires]) named(name);
  for (const [name, implied] of Object.entries(implies)) {
    const problem = impliedProblem(named(name), implied, types);
    if (problem) fail(`implies ${JSON.stringify(implied)} for '${name}', which does not fit: ${problem}`);
  }
  if (preset !== undefined) {
    if (!value?.optional)
      fail(`has a preset, so its value must be one that may be left out: <${value?.name ?? "value"}?>`);
    const problem = problemWith(value, preset, types);
    if (problem) fail(`has the preset '${preset}', which does not fit <${value.name}>: ${problem}`);
  }
  if (option.placeholder !== undefined && !value) fail("is a flag, so it has no value for a placeholder");
  if (option.arity) {
    const { min, max } = option.arity;
    if (!value || option.attached) fail("never takes the next word, so it cannot have an arity");
    if (!Number.isInteger(min) || min < 0 || Math.floor(max) !== max || max < Math.max(1, min))
      fail(`has the arity ${min} to ${max}: give whole numbers, with a max of at least 1 and at least the min`);
    if (preset !== undefined && min > 0) fail("has a preset, so its arity must have a min of 0");
  }
  if (option.acceptsBoolean && value) fail("takes a value, and only a flag can accept a boolean");
  if (option.bareNumber && !value) fail("is a flag, so it has no value for a bare number");
  const rival = option.bareNumber && route.allOptions.find((other) => other.bareNumber && other !== option);
  if (rival) fail(`and ${rival.names[0]} cannot both take a bare number, in the route '${route.pattern}'`);
  if (option.allowDashes && (!value || option.attached)) fail("never takes the next word, so it cannot allow dashes");
}

/** Checks a route that hands words on, by `passThrough()` or `optionsFirst()`. */
function checkHandingOn({ passThrough, optionsFirst, segments, rest }: CompiledRoute, fail: Fail): void {
  if (passThrough && !isCatchAll(segments.at(-1)))
    fail("passThrough() needs a catch-all as the last parameter, such as <*args>");
  if (optionsFirst && passThrough) fail("optionsFirst() and passThrough() read the same words differently: keep one");
  if (passThrough && rest) fail("passThrough() hands '--' to the catch-all: write the pattern without it");
  if (optionsFirst && rest) fail("optionsFirst() passes '--' on as a value: write the catch-all without it");
}

/** Checks the values that `withCompletion()` and `withArgument()` name. */
function checkNamedValues(route: CompiledRoute, types: Types, fail: Fail): void {
  const { definition } = route;
  for (const name of definition.completions?.keys() ?? []) {
    if (!valueKeyNamed(route, name)) fail(`withCompletion() names '${name}', which is no value of this route`);
  }
  for (const key of definition.arguments?.keys() ?? []) {
    const parameter =
      parametersOf(route).find((known) => known.key === key) ??
      fail(`withArgument() names '${key}', which is no positional argument of this route`);
    const outOfRange = hasRange(parameter) && rangeProblem(parameter, undefined, types);
    if (outOfRange) fail(`<${parameter.name}> ${outOfRange}`);
  }
}

/** Throws if what the builder was told does not go with the route's pattern. */
export function checkRoute(route: CompiledRoute, types: Types): void {
  const { pattern, definition } = route;
  const fail: Fail = (problem) => {
    throw patternError(problem, pattern, 0);
  };
  if (route.passThrough || route.optionsFirst) checkHandingOn(route, fail);
  if (route.isDefault && literalsOf(route).length === 0)
    fail("asDefault() needs a literal (command word) to leave out");
  if ((route.aliases.length > 0 || route.deprecatedAliases) && route.spellings.length === 0)
    fail("an alias needs a leading literal (command word) to stand in for");
  if (definition.completions || definition.arguments) checkNamedValues(route, types, fail);
  if (route.hasSettings) for (const option of route.allOptions) checkSettings(route, option, types);
}

export function checkConfigKeys({ allOptions }: CompiledRoute, link: ConfigLink | undefined): void {
  for (const option of allOptions) {
    const { names, config: key } = option;
    if (key === undefined) continue;
    const fail = (problem: string): never => {
      throw new RouteError(`${names[0]} has the config key '${key}', ${problem}`);
    };
    if (!link) fail("but the app has no config: add app.use(config({ sections }))");
    else if (!link.hasKey(key)) fail("which is in no section: write it as section.key");
    const twin = allOptions.find((other) => other !== option && other.config === key);
    if (twin) fail(`and so has ${twin.names[0]}: a key holds one value`);
  }
}

/** Throws if the app or a group completes a value that none of its routes has. */
export function checkSharedCompletions(level: GroupDefinition, routes: readonly CompiledRoute[]): void {
  const below = routes.filter((route) => levelsOf(route.definition).includes(level));
  for (const name of level.completions?.keys() ?? [])
    if (!below.some((route) => valueKeyNamed(route, name)))
      throw new RouteError(`withCompletion() names '${name}', which is no value of any route below`);
}
