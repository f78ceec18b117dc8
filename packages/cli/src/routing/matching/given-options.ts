import type { Env } from "@njia/terminal";
import type { Option } from "../pattern/pattern.js";
import { JSON_KEY, optionNamed } from "../routes/collect-options.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { countOf } from "../values/flags.js";
import { wordsFor } from "../values/lists.js";
import type { HeldOptions, Texts } from "./line.js";

/** The words of an option that was typed, set by its variable or its config key, or implied by an option that was. */
export interface Given {
  readonly words: readonly string[];
  readonly source: "argv" | "env" | "config";
  readonly impliedBy?: Option;
}

export type GivenOptions = Map<Option, Given>;

/** The value of an option's fallback variable. An empty variable counts as unset. */
function fallbackOf({ env: name }: Option, env: Env): string | undefined {
  return name !== undefined && Object.hasOwn(env, name) ? env[name] || undefined : undefined;
}

/** Whether an option counts as given. A flag that is turned off does not. */
export function isOn(option: Option, given: Given | undefined): boolean {
  return given !== undefined && (option.value !== undefined || countOf(option, given.words) > 0);
}

/** The words that give an option without its value. */
export function wordsWhenBare({ preset }: Option): string[] {
  return preset === undefined ? [] : [preset];
}

function excludes(route: CompiledRoute, option: Option, other: Option): boolean {
  return option.conflicts.some((name) => optionNamed(route.byName, name) === other);
}

/** Whether what a variable or the config gives must yield to an option from a stronger source. A required option has no way to yield. */
function isOverruled(route: CompiledRoute, option: Option, given: Given, all: GivenOptions): boolean {
  if (given.source === "argv" || option.required || !isOn(option, given)) return false;
  return [...all].some(
    ([other, known]) =>
      (known.source === "argv" || (known.source === "env" && given.source === "config")) &&
      isOn(other, known) &&
      (excludes(route, option, other) || excludes(route, other, option)),
  );
}

/** Adds what the options imply, and what those imply in turn. The first to imply an option decides. */
function addImplied(route: CompiledRoute, options: Option[], all: GivenOptions): void {
  for (const option of options) {
    const cause = all.get(option);
    if (!cause || !isOn(option, cause)) continue;
    for (const [name, value] of Object.entries(option.implies ?? {})) {
      const other = optionNamed(route.byName, name);
      if (!other || all.has(other)) continue;
      const isBare = value === true && other.value !== undefined && other.value.kind !== "bool";
      const words = isBare ? wordsWhenBare(other) : wordsFor(other.value, value);
      const given: Given = { words, source: cause.source, impliedBy: cause.impliedBy ?? option };
      if (isOverruled(route, other, given, all)) continue;
      all.set(other, given);
      options.push(other);
    }
  }
}

/** What each option is given. From the strongest: typed, implied by that, a variable, implied by that. */
export function givenOptions(route: CompiledRoute, texts: Texts, env: Env): GivenOptions {
  const all: GivenOptions = new Map();
  const implying: Option[] = [];
  for (const [target, words] of texts) {
    if (!("names" in target)) continue;
    all.set(target, { words, source: "argv" });
    if (target.implies) implying.unshift(target);
  }
  if (implying.length > 0) addImplied(route, implying.splice(0), all);
  for (const option of route.allOptions) {
    const text = all.has(option) ? undefined : fallbackOf(option, env);
    if (text === undefined) continue;
    const given: Given = { words: (option.arity?.max ?? 1) > 1 ? text.trim().split(/\s+/) : [text], source: "env" };
    if (isOverruled(route, option, given, all)) continue;
    all.set(option, given);
    if (option.implies) implying.push(option);
  }
  if (implying.length > 0) addImplied(route, implying, all);
  return all;
}

/** Adds what the config gives, and what that implies. It is the weakest source. */
export function addConfigured(
  route: CompiledRoute,
  all: GivenOptions,
  configured: ReadonlyMap<Option, string[]>,
): void {
  for (const [option, words] of configured) {
    const given: Given = { words, source: "config" };
    if (!isOverruled(route, option, given, all)) all.set(option, given);
  }
  addImplied(route, [...configured.keys()], all);
}

export function isLacking(option: Option, given: Given | undefined): boolean {
  return option.required && (!given || (!option.value && countOf(option, given.words) === 0));
}

/** Adds the options that a REPL or a server was started with. One yields to a given option that it conflicts with. */
export function addHeld(route: CompiledRoute, texts: Texts, held: HeldOptions): void {
  const given = route.allOptions.filter((option) => texts.has(option));
  const isRival = (option: Option, other: Option): boolean =>
    other === option || excludes(route, option, other) || excludes(route, other, option);
  for (const option of route.definition.standalone ? route.inheritedOptions : route.allOptions) {
    const words = held.get(option.key);
    if (words && !given.some((other) => isRival(option, other))) texts.set(option, [...words]);
  }
}

/** A required option that is not given, or a required flag that is turned off. The config is asked later. */
export function missingOption(route: CompiledRoute, texts: Texts, env: Env): Option | undefined {
  if (!route.allOptions.some((option) => option.required)) return undefined;
  const all = givenOptions(route, texts, env);
  return route.allOptions.find((option) => (!option.config || all.has(option)) && isLacking(option, all.get(option)));
}

/** The option that prints the result as JSON. A route's own `--json` does so only beside a view. */
export function jsonOption({ byName, definition }: CompiledRoute): Option | undefined {
  const option = byName.get("--json");
  return definition.view || option?.key === JSON_KEY ? option : undefined;
}

export function wantsJson(route: CompiledRoute, options: GivenOptions): boolean {
  const option = jsonOption(route);
  return option !== undefined && isOn(option, options.get(option));
}
