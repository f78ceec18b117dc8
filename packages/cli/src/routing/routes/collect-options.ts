import { RouteError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import { type OptionDefinition, settingsInForce } from "../pattern/option-settings.js";
import type { Option, Pattern } from "../pattern/pattern.js";
import { patternError } from "../pattern/pattern-error.js";
import { type Level, levelsOf, type OptionRoom, type RouteDefinition, syntaxOf } from "./definitions.js";
import { OptionList } from "./option-list.js";
import { SYNTAXES, underSyntax } from "./syntax.js";

export type PatternParser = (text: string) => Pattern;

export const JSON_KEY = "--json";
export const NO_INPUT_KEY = "--no-input";

/** Whether a key is that of an option which Njia adds and reads itself. It is no parameter name, and handlers never get it. */
export function isOwnKey(key: string): boolean {
  return key.startsWith("--");
}

const NO_LEVEL: Level = { parent: undefined };

export interface CollectedOptions {
  readonly options: readonly Option[];
  readonly inheritedOptions: readonly Option[];
  /** Every option by each of its names. */
  readonly byName: Map<string, Option>;
}

export function parseOption({ spec, ...settings }: OptionDefinition, parse: PatternParser): Option {
  const { segments, options, rest } = parse(spec);
  const [option] = options;
  if (!option || options.length > 1 || segments.length > 0 || rest) {
    throw patternError("expected one option, such as --force,-f or --out <file>", spec, 0);
  }
  const hasDefault = settings.default !== undefined;
  if (hasDefault && (option.value?.default !== undefined || option.flag === "true" || option.flag === "required"))
    throw patternError("this has a default or needs a word already, so it cannot have the setting default", spec, 0);
  return {
    ...option,
    ...settingsInForce(settings),
    value: option.value && { ...option.value, min: settings.min, max: settings.max },
    required: option.required && !hasDefault,
    flag: settings.default === true && option.flag ? "true" : option.flag,
    description: settings.description ?? option.description,
  };
}

/** Finds the option that `conflicts`, `requires` or `hasOption` names, with or without its dashes. */
export function optionNamed(byName: ReadonlyMap<string, Option>, name: string): Option | undefined {
  return byName.get(name) ?? byName.get(`--${name}`) ?? byName.get(`-${name}`);
}

function neededByBehaviors(levels: readonly Level[]): OptionDefinition[] {
  return levels
    .flatMap((level) => level.behaviors ?? [])
    .flatMap((behavior) => (typeof behavior === "function" ? [] : (behavior.options ?? [])))
    .map((option) => (typeof option === "string" ? { spec: option } : option));
}

/** A plugin's standalone route, such as `mcp`, prints for a program that expects no JSON of ours. */
function offersJson(definition: RouteDefinition): boolean {
  if (definition.view) return true;
  const isOn = levelsOf(definition).findLast(({ json }) => json !== undefined)?.json === true;
  return isOn && !(definition.standalone && definition.fromPlugin);
}

/** A standalone route has it too: `completion install` asks, and a script may pass the option to every command. */
function offersNoInput(definition: RouteDefinition): boolean {
  return levelsOf(definition).some((level) => level.noInput);
}

/** Gathers a route's options from its pattern, its levels, its behaviors and its view. */
export function collectOptions(
  definition: RouteDefinition,
  pattern: Pattern,
  levels: readonly Level[],
  parse: PatternParser,
): CollectedOptions {
  const isPlain = syntaxOf(definition) === "default" && !offersJson(definition) && !offersNoInput(definition);
  if (!isPlain || levels.some((level) => level.options || level.behaviors)) {
    return mergeOptions(definition, pattern, levels, parse);
  }
  // The parser has checked a pattern's options against each other, so start-up is spared the rest.
  const byName: Map<string, Option> = new Map();
  for (const option of pattern.options) for (const name of option.names) byName.set(name, option);
  return { options: pattern.options, inheritedOptions: [], byName };
}

function mergeOptions(
  definition: RouteDefinition,
  pattern: Pattern,
  levels: readonly Level[],
  parse: PatternParser,
): CollectedOptions {
  const route = `the route '${definition.pattern}'`;
  const parameters = [...pattern.segments, pattern.rest].flatMap((part) => (typeof part === "object" ? part.key : []));
  const list = new OptionList(route, parameters);
  for (const option of pattern.options) list.add({ option, settings: {}, level: definition, owner: route });
  for (const level of levels.toReversed()) {
    for (const added of level.options ?? [])
      list.add({ option: parseOption(added, parse), settings: added, level, owner: `withOption("${added.spec}")` });
  }
  // What a behavior needs may be there already, and a short name is not worth a conflict.
  for (const needed of neededByBehaviors(levels)) {
    const option = parseOption(needed, parse);
    const [name, ...others] = option.names;
    if (list.named(name)) continue;
    const names = [name, ...others.filter((other) => !list.named(other))] as const;
    list.add({
      option: { ...option, names },
      settings: needed,
      level: NO_LEVEL,
      owner: `a behavior's option '${needed.spec}'`,
    });
  }
  const json = list.named("--json");
  if (definition.view && json?.option.value)
    throw new RouteError(`'--json' is used twice: by ${json.owner} and by withView()`);
  const room: OptionRoom = {
    parse: (wanted) => parseOption(wanted, parse),
    hasName: (name) => list.named(name) !== undefined,
    hasKey: (key) => list.hasKey(key),
  };
  const added = { settings: {}, owner: "withView()" };
  for (const option of definition.view?.optionsFor?.(room) ?? []) list.add({ ...added, option, level: definition });
  const addFlag = (key: string, description: string): void =>
    list.add({ ...added, option: { ...room.parse({ spec: key, description, cliOnly: true }), key }, level: NO_LEVEL });
  if (offersJson(definition) && !json) addFlag(JSON_KEY, runText("jsonDescription"));
  if (offersNoInput(definition) && !list.named(NO_INPUT_KEY) && !list.named("--input"))
    addFlag(NO_INPUT_KEY, runText("noInputDescription"));
  return list.finish(definition, (option) => underSyntax(option, SYNTAXES[syntaxOf(definition)]));
}
