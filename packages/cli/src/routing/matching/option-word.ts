import { NUMBER } from "@njia/terminal/text";
import { negationsOf, type Option } from "../pattern/pattern.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { namesMeant } from "../routes/syntax.js";
import { isAmong } from "../values/same-word.js";
import { slipDistance } from "./edit-distance.js";

/** An option that a word gives, with the value that the same word holds. */
export interface OptionUse {
  readonly option: Option | "help";
  readonly inline: string | undefined;
}

/** Whether a word looks like an option. `-` does not, nor as a rule does a negative number. */
export function isDashed({ traits }: CompiledRoute, word: string): boolean {
  return word.length > 1 && word.startsWith("-") && (traits.numbersAreOptions || !NUMBER.test(word));
}

function optionSpelled({ byName }: CompiledRoute, name: string): Option | undefined {
  const exact = byName.get(name);
  if (exact || !/[^\0-\x7f]/.test(name)) return exact;
  return [...byName].find(([known]) => isAmong(name, [known]))?.[1];
}

function lookUp(route: CompiledRoute, name: string): Option | "help" | undefined {
  return (
    optionSpelled(route, name) ?? ((name === "--help" || name === "-h") && !route.passThrough ? "help" : undefined)
  );
}

/** Every name that turns a flag off. */
function negations({ allOptions, traits }: CompiledRoute): string[] {
  if (traits.hasBareFlags) return allOptions.flatMap(negationsOf);
  const flags = allOptions.flatMap(({ value, names }) => (value ? [] : names));
  return flags.map((name) => name.replace(/^--?/, "--no-"));
}

/** What a whole name gives, with what follows its `=`. */
function readName(route: CompiledRoute, name: string, inline: string | undefined): OptionUse | undefined {
  const { hasBareFlags, dashesAlike } = route.traits;
  const option = lookUp(route, name);
  if (option) return hasBareFlags && inline !== undefined && !Object(option).value ? undefined : { option, inline };
  if (!name.startsWith("--no-") || inline !== undefined || (hasBareFlags && !negations(route).includes(name)))
    return undefined;
  const negated = optionSpelled(route, `--${name.slice(5)}`) ?? (dashesAlike && optionSpelled(route, name.slice(4)));
  return negated && !negated.value ? { option: negated, inline: "false" } : undefined;
}

/** The names that the route's convention lets an unknown one stand for. The route's own go before `--help`. */
export function namesMeantBy(route: CompiledRoute, name: string): string[] {
  const own = namesMeant(route.traits, name, () => [...route.byName.keys(), ...negations(route)]);
  return own.length > 0 ? own : namesMeant(route.traits, name, () => ["--help", "-h"]);
}

function readRespelled(route: CompiledRoute, name: string, inline: string | undefined): OptionUse | undefined {
  if (route.byName.has(name)) return undefined;
  const names = namesMeantBy(route, name);
  const meanings = new Set(names.map((known) => route.byName.get(known) ?? known));
  return meanings.size === 1 ? readName(route, names[0] ?? "", inline) : undefined;
}

function readCluster(route: CompiledRoute, word: string): OptionUse[] | undefined {
  const uses: OptionUse[] = [];
  let end = 1;
  for (const letter of word.slice(1)) {
    const option = lookUp(route, `-${letter}`);
    if (!option) return undefined;
    end += letter.length;
    const hasEquals = word[end] === "=" && !route.traits.keepsShortEquals;
    if (hasEquals || (option !== "help" && option.value && end < word.length)) {
      return [...uses, { option, inline: word.slice(hasEquals ? end + 1 : end) }];
    }
    uses.push({ option, inline: undefined });
  }
  return uses;
}

/** The options that a word gives a route; `undefined` unless all of the word is understood. */
export function readOptionWord(route: CompiledRoute, word: string): OptionUse[] | undefined {
  if (word.length < 2 || !word.startsWith("-")) return undefined;
  const { keepsShortEquals, dashesAlike } = route.traits;
  const equals = word.indexOf("=");
  if (keepsShortEquals && equals === 2 && word[1] !== "-") return readCluster(route, word);
  const name = equals < 0 ? word : word.slice(0, equals);
  const inline = equals < 0 ? undefined : word.slice(equals + 1);
  const use = readName(route, name, inline) ?? readRespelled(route, name, inline);
  if (use) return [use];
  return word[1] !== "-" && !dashesAlike && isDashed(route, word) ? readCluster(route, word) : undefined;
}

/** The option that a word such as `-5` gives, where it is no option's value. */
export function readBareNumber({ allOptions }: CompiledRoute, word: string): OptionUse[] | undefined {
  const option = word[0] === "-" && /^-\d+$/.test(word) ? allOptions.find(({ bareNumber }) => bareNumber) : undefined;
  return option && [{ option, inline: word.slice(1) }];
}

/** Whether an unknown word is probably a slip for one of the route's inherited long options. */
export function isNearMiss(route: CompiledRoute, word: string): boolean {
  if (!word.startsWith("--")) return false;
  const typed = word.split("=", 1)[0] ?? word;
  return route.inheritedOptions.some(({ names }) =>
    names.some((name) => name.startsWith("--") && slipDistance(typed, name) < Infinity),
  );
}
