import { RouteError } from "../../errors.js";
import { type OptionDefinition, settingsInForce } from "../pattern/option-settings.js";
import type { Option, Pattern } from "../pattern/pattern.js";
import { patternError } from "../pattern/pattern-error.js";
import { type AddedOption, JSON_OPTION, NO_INPUT_OPTION } from "./added-options.js";
import { type Level, levelsOf, type RouteDefinition, syntaxOf } from "./definitions.js";
import { OptionList, type Stated } from "./option-list.js";
import { SYNTAXES, underSyntax } from "./syntax.js";

export type PatternParser = (text: string) => Pattern;

const NO_LEVEL: Level = { parent: undefined };

export interface CollectedOptions {
  readonly options: readonly Option[];
  readonly inheritedOptions: readonly Option[];
  /** Every option by each of its names. */
  readonly byName: Map<string, Option>;
  /** For the name of each own option, the key of the option that answers to it. */
  readonly ownKeys?: ReadonlyMap<string, string>;
  readonly hasSettings: boolean;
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

/** An author's behavior states no more than an option's settings. */
type Wanted = OptionDefinition & Partial<AddedOption>;

function neededByBehaviors(levels: readonly Level[]): Wanted[] {
  return levels
    .flatMap((level) => level.behaviors ?? [])
    .flatMap((behavior) => (typeof behavior === "function" ? [] : (behavior.options ?? [])))
    .map((option) => (typeof option === "string" ? { spec: option } : option));
}

function neededBySettings(definition: RouteDefinition): AddedOption[] {
  const around = levelsOf(definition);
  const needed: AddedOption[] = [];
  // A plugin's standalone route, such as `mcp`, prints for a program that expects no JSON of ours.
  const isForProgram = definition.standalone && definition.fromPlugin;
  if (definition.view) needed.push({ ...JSON_OPTION, acceptsStandIn: true });
  else if (around.findLast(({ json }) => json !== undefined)?.json && !isForProgram) needed.push(JSON_OPTION);
  // A standalone route has it too: `completion install` asks, and a script may pass the option to every command.
  const noInput = around.find((level) => level.noInput)?.noInput;
  if (noInput) needed.push(noInput === true ? NO_INPUT_OPTION : { ...NO_INPUT_OPTION, env: noInput.env });
  return needed;
}

/** Adds an option as far as the route leaves room for it. It gives the key of the option that answers to its name. */
function offer(list: OptionList, stated: Stated, wanted: Wanted): string | undefined {
  const { name, isOwn, acceptsStandIn = !isOwn, yieldsTo = [], choices, jsonValue } = wanted;
  let { option } = stated;
  const [first, ...others] = option.names;
  const rival = [first, ...yieldsTo].map((taken) => list.named(taken)).find(Boolean);
  if (rival && acceptsStandIn) return rival.option.key;
  if (rival && !option.env) return undefined;
  option = { ...option, names: [first, ...others.filter((other) => !list.named(other))] };
  if (name && isOwn && (option.cliOnly || list.hasKey(option.key))) option = { ...option, key: name, cliOnly: true };
  if (jsonValue) option = { ...option, jsonValue };
  if (choices && option.value) {
    const { all, listed } = choices;
    option = {
      ...option,
      value: { ...option.value, kind: "choice", type: "choice", choices: all, listedChoices: listed },
    };
  }
  if (rival) list.addUnnamed({ ...stated, option });
  else list.add({ ...stated, option });
  return option.key;
}

/** Gathers a route's options from its pattern, its levels, its behaviors and its view. */
export function collectOptions(
  definition: RouteDefinition,
  pattern: Pattern,
  levels: readonly Level[],
  parse: PatternParser,
): CollectedOptions {
  const isPlain = syntaxOf(definition) === "default" && neededBySettings(definition).length === 0;
  if (!isPlain || levels.some((level) => level.options || level.behaviors)) {
    return mergeOptions(definition, pattern, levels, parse);
  }
  // The parser has checked a pattern's options against each other, so start-up is spared the rest.
  const byName: Map<string, Option> = new Map();
  for (const option of pattern.options) for (const name of option.names) byName.set(name, option);
  return { options: pattern.options, inheritedOptions: [], byName, hasSettings: false };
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
  const ownKeys: Map<string, string> = new Map();
  const add = (wanted: Wanted, level: Level, owner: string): void => {
    const key = offer(list, { option: parseOption(wanted, parse), settings: wanted, level, owner }, wanted);
    if (key !== undefined && wanted.isOwn && wanted.name) ownKeys.set(wanted.name, key);
  };
  for (const wanted of neededByBehaviors(levels)) add(wanted, NO_LEVEL, `a behavior's option '${wanted.spec}'`);
  const json = list.named("--json");
  if (definition.view && json?.option.value)
    throw new RouteError(`'--json' is used twice: by ${json.owner} and by withView()`);
  for (const wanted of definition.view?.printers?.options() ?? []) add(wanted, definition, "withView()");
  for (const wanted of neededBySettings(definition)) add(wanted, NO_LEVEL, "the app");
  const merged = list.finish(definition, (option) => underSyntax(option, SYNTAXES[syntaxOf(definition)]));
  return { ...merged, ownKeys, hasSettings: true };
}
