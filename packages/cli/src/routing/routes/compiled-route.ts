import type { Option } from "../pattern/pattern.js";
import type { AddedOption } from "./added-options.js";
import type { Behavior } from "./behavior.js";
import { optionNamed } from "./collect-options.js";
import type { AnyHandler, RouteDefinition } from "./definitions.js";
import { parametersOf, type Route } from "./route.js";
import type { Syntax } from "./syntax.js";

/** A route with all that matching and running need. */
export interface CompiledRoute extends Route {
  readonly definition: RouteDefinition;
  readonly handler: AnyHandler;
  /** Outermost first. */
  readonly behaviors: readonly Behavior[];
  readonly allOptions: readonly Option[];
  readonly byName: ReadonlyMap<string, Option>;
  /** For the name of each option that Njia alone reads, the key of the option that answers to it. */
  readonly ownKeys: ReadonlyMap<string, string> | undefined;
  readonly traits: Syntax;
  /** For each leading literal, the words that may stand for it. */
  readonly spellings: readonly (readonly string[])[];
  /** The number of literals and required parameters. */
  readonly requiredSegments: number;
  /** Whether its catch-all takes unknown options, as that of `exec <*args>` does. */
  readonly takesUnknown: boolean;
  /** Whether any of its values is an `input` or an `output`. */
  readonly hasFiles: boolean;
  /** Whether its options may have settings. Those that a pattern alone states have none, and a run need not look at any. */
  readonly hasSettings: boolean;
  /** Whether there may be a rule between its values to check, or a required option. */
  readonly hasRules: boolean;
  /** Whether any of its options has the setting `config`. */
  readonly hasConfig: boolean;
  /** Whether it, or any way to spell it, is deprecated. */
  readonly hasDeprecations: boolean;
  /** Set on the second form of a default route: the one without its last literal. */
  readonly shortened?: Shortening;
}

export interface Shortening {
  /** The route as it was stated. */
  readonly whole: CompiledRoute;
  /** The place of the literal that is left out. */
  readonly position: number;
  /** Whether a word in that place names a command, and so cannot be a value. */
  isCommand(word: string): boolean;
}

/** The words that may stand for the literal at a place; none if a parameter stands there. */
export function spellingsOf({ segments, spellings }: CompiledRoute, position: number): readonly string[] {
  const segment = segments[position];
  return typeof segment === "string" ? (spellings[position] ?? [segment]) : [];
}

/** The option that answers to the name of an added one, if the route has any. */
export function optionFor(
  { byName, ownKeys, allOptions }: CompiledRoute,
  { name, isOwn }: AddedOption,
): Option | undefined {
  const key = ownKeys?.get(name);
  return isOwn ? allOptions.find((option) => option.key === key) : byName.get(name);
}

/** The key of the value that `withCompletion` names: by its key, its written name or its option. */
export function valueKeyNamed(route: CompiledRoute, name: string): string | undefined {
  const values = [...parametersOf(route), ...route.allOptions.flatMap((option) => option.value ?? [])];
  const value = values.find((parameter) => parameter.key === name || parameter.name === name);
  return (value ?? optionNamed(route.byName, name)?.value)?.key;
}
