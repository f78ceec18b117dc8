import type { Option } from "../pattern/pattern.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { NUMBER } from "../values/built-in-types.js";
import { isAmong } from "../values/same-word.js";
import { slipDistance } from "./edit-distance.js";

/** An option that a word gives, with the value that the same word holds. */
export interface OptionUse {
  readonly option: Option | "help";
  readonly inline: string | undefined;
}

/** Whether a word looks like an option. `-` and negative numbers do not. */
export function isDashed(word: string): boolean {
  return word.length > 1 && word.startsWith("-") && !NUMBER.test(word);
}

function optionSpelled({ byName, allOptions }: CompiledRoute, name: string): Option | undefined {
  const isAscii = !/[^\0-\x7f]/.test(name);
  return byName.get(name) ?? (isAscii ? undefined : allOptions.find(({ names }) => isAmong(name, names)));
}

function lookUp(route: CompiledRoute, name: string): Option | "help" | undefined {
  return (
    optionSpelled(route, name) ?? ((name === "--help" || name === "-h") && !route.passThrough ? "help" : undefined)
  );
}

function readCluster(route: CompiledRoute, word: string): OptionUse[] | undefined {
  const uses: OptionUse[] = [];
  let end = 1;
  for (const letter of word.slice(1)) {
    const option = lookUp(route, `-${letter}`);
    if (!option) return undefined;
    end += letter.length;
    const hasEquals = word[end] === "=";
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
  const equals = word.indexOf("=");
  const option = lookUp(route, equals < 0 ? word : word.slice(0, equals));
  if (option) return [{ option, inline: equals < 0 ? undefined : word.slice(equals + 1) }];
  if (word[1] !== "-") return isDashed(word) ? readCluster(route, word) : undefined;
  const negated = word.startsWith("--no-") ? optionSpelled(route, `--${word.slice(5)}`) : undefined;
  return negated && !negated.value ? [{ option: negated, inline: "false" }] : undefined;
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
