// Which source gives each option its words. From the strongest: the line or a call, what the run holds, a variable, the config.

import type { Env } from "@njia/terminal";
import type { StatedValue } from "../pattern/option-settings.js";
import type { Option, Parameter } from "../pattern/pattern.js";
import { optionNamed } from "../routes/collect-options.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { areAlternatives } from "../routes/requirements.js";
import { countOf } from "../values/flags.js";
import { NO_ITEMS, wordsOfValue } from "../values/lists.js";
import type { HeldOptions, Texts } from "./line.js";

/** The words that a source has for an option, or that an option from that source implies. */
export interface Given {
  readonly words: readonly string[];
  readonly source: "argv" | "env" | "config";
  readonly impliedBy?: Option;
}

const NO_TEXTS: Texts = new Map();

export type GivenOptions = Map<Option, Given>;

/** What a source offers, in the order typed or declared. */
export type Offer = readonly (readonly [Option, readonly string[]])[];

/** Whether an option counts as given. A flag that is turned off does not, and nor does a list without items. */
export function isOn(option: Option, given: Given | undefined): boolean {
  return given !== undefined && (option.value ? given.words !== NO_ITEMS : countOf(option, given.words) > 0);
}

/** What a command has by now: the words of its line, and its options from any source. */
export interface Picked {
  readonly route: CompiledRoute;
  readonly texts: Texts;
  readonly options: GivenOptions;
}

/** Whether a positional argument or an option counts as given. A default does not. */
export function isPresent({ texts, options }: Picked, target: Parameter | Option): boolean {
  return "names" in target ? isOn(target, options.get(target)) : Boolean(texts.get(target)?.length);
}

/** The words for a value that is stated, not typed. `true` stands for the option without its value. */
export function statedWords(option: Option, value: StatedValue): readonly string[] {
  if (value !== true || !option.value || option.value.kind === "bool") return wordsOfValue(option, value);
  return option.preset === undefined ? [] : [option.preset];
}

export function optionsNamed({ byName }: CompiledRoute, names: readonly string[]): Option[] {
  return names.flatMap((name) => optionNamed(byName, name) ?? []);
}

/** Whether two values cannot be given together. */
export function areRivals(route: CompiledRoute, one: Option, other: Parameter | Option): boolean {
  if (areAlternatives(route, one, other)) return true;
  if (!("names" in other)) return false;
  return optionsNamed(route, one.conflicts).includes(other) || optionsNamed(route, other.conflicts).includes(one);
}

/**
 * Adds the next weaker source: what it offers, and then what that implies. An option yields to a rival from a stronger
 * source, unless it is required.
 */
export function addSource(picked: Picked, source: Given["source"], offer: Offer): void {
  const { route, texts, options: all } = picked;
  const stronger =
    all.size + texts.size === 0 ? [] : [...texts.keys(), ...all.keys()].filter((other) => isPresent(picked, other));
  const taken: [Option, Given][] = [];
  const take = (option: Option, given: Given): void => {
    const yields = !option.required && stronger.some((other) => areRivals(route, option, other)) && isOn(option, given);
    if (all.has(option) || yields) return;
    all.set(option, given);
    if (option.implies && isOn(option, given)) taken.push([option, given]);
  };
  for (const [option, words] of offer) take(option, { words, source });
  // Where two options imply the same one, the last one typed decides, or else the first one declared.
  if (source === "argv") taken.reverse();
  for (const [option, { impliedBy = option }] of taken) {
    for (const [name, value] of Object.entries(option.implies ?? {}))
      for (const other of optionsNamed(route, [name]))
        take(other, { words: statedWords(other, value), source, impliedBy });
  }
}

/** What the options' variables offer. An empty variable counts as unset. */
function variablesOf(route: CompiledRoute, env: Env): Offer {
  const offer: [Option, string[]][] = [];
  for (const option of route.allOptions) {
    const text = option.env !== undefined && Object.hasOwn(env, option.env) && env[option.env];
    if (text) offer.push([option, (option.arity?.max ?? 1) > 1 ? text.trim().split(/\s+/) : [text]]);
  }
  return offer;
}

/** Picks from every source but the config, which is read later and only for a route that has a key. */
export function givenOptions(
  route: CompiledRoute,
  texts: Texts,
  env: Env,
  held: HeldOptions | undefined,
): GivenOptions {
  const all: GivenOptions = new Map();
  const typed: [Option, readonly string[]][] = [];
  for (const [target, words] of texts) if ("names" in target) typed.push([target, words]);
  // Nothing is stronger than the line, not even its own positional arguments.
  if (typed.length > 0) addSource({ route, texts: NO_TEXTS, options: all }, "argv", typed);
  if (held) {
    const open = route.definition.standalone ? route.inheritedOptions : route.allOptions;
    const offer = [...held].flatMap(([key, words]) =>
      open.filter((option) => option.key === key).map((option) => [option, words] as const),
    );
    addSource({ route, texts, options: all }, "argv", offer);
  }
  const variables = route.hasSettings ? variablesOf(route, env) : [];
  if (variables.length > 0) addSource({ route, texts, options: all }, "env", variables);
  return all;
}

/** Whether a required option is not given, or a required flag is turned off. */
export function isLacking(option: Option, given: Given | undefined): boolean {
  return option.required && (!given || (!option.value && countOf(option, given.words) === 0));
}

/** A required option that no source can give. What the config may give, or imply, is not yet missing. */
export function missingOption(
  route: CompiledRoute,
  texts: Texts,
  env: Env,
  held: HeldOptions | undefined,
): Option | undefined {
  if (!route.allOptions.some((option) => option.required)) return undefined;
  const all = givenOptions(route, texts, env, held);
  const open = new Set(route.allOptions.filter((option) => option.config && !all.has(option)));
  for (const { implies = {} } of open)
    for (const other of optionsNamed(route, Object.keys(implies))) if (!all.has(other)) open.add(other);
  return route.allOptions.find((option) => !open.has(option) && isLacking(option, all.get(option)));
}
