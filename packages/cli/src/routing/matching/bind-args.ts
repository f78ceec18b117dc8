import { attempt } from "@njia/terminal/internal";
import { valuesText } from "../../messages/values.js";
import { isFile, isKeyed, isList, type Option, type Parameter } from "../pattern/pattern.js";
import { type AddedOption, isOwnKey } from "../routes/added-options.js";
import { optionFor } from "../routes/compiled-route.js";
import { convert, type TypeParser } from "../values/convert.js";
import { checkFlagWord, flagValue } from "../values/flags.js";
import { isPromise } from "../values/is-promise.js";
import { itemsOf, NO_ITEMS } from "../values/lists.js";
import type { Place } from "../values/path.js";
import { hasRange, inRange } from "../values/range.js";
import { checkOptions } from "./check-options.js";
import { type Given, isOn, type Picked } from "./given-options.js";
import { addsUp } from "./reading.js";
import { Refusal } from "./refusal.js";

export type Args = Record<string, unknown>;

export interface Inputs extends Picked {
  /** By key, the JSON values that a caller's words were made from, one for each item. */
  readonly sent?: ReadonlyMap<string, readonly unknown[]> | undefined;
  /** The values that were needed ahead of the others, by the words that they came from. */
  converted?: Map<Parameter | Option, { readonly words: readonly string[] | undefined; readonly value: unknown }>;
}

type Types = ReadonlyMap<string, TypeParser>;

function refusing(target: Parameter | Option, text: string, given: Given | undefined): (cause: unknown) => never {
  return (cause) => {
    throw new Refusal({ code: "invalid_value", target, text, given, cause });
  };
}

function bindFlag(option: Option, given: Given | undefined): unknown {
  for (const word of given?.words ?? []) {
    try {
      checkFlagWord(option, word);
    } catch (cause) {
      refusing(option, word, given)(cause);
    }
  }
  return flagValue(option, given?.words ?? []);
}

/** Puts converted items into the shape that the pattern promises: one value, a list or a record. */
function shaped(target: Parameter | Option, value: Parameter, hasWords: boolean, items: unknown[]): unknown {
  if (!hasWords && !("names" in target ? target.repeated : target.catchAll)) return undefined;
  // The converter of this kind gives a key and a value.
  if (value.kind === "pairs") return Object.fromEntries(items as [string, string][]);
  return isList(target) || value.commaSeparated ? items : items[0];
}

/** Values that came by another way than the command line must add up to whole uses too. */
function checkCount(option: Option, given: Given): void {
  const { min = 0, max = Infinity } = option.arity ?? {};
  const { length } = given.words;
  const uses = addsUp(option) ? Math.ceil(length / max) || 1 : 1;
  if ((length >= uses * min && length <= uses * max) || (given.words === NO_ITEMS && addsUp(option))) return;
  const count = min === max ? String(min) : `${min}..${max === Infinity ? "" : max}`;
  refusing(option, given.words.join(" "), given)(valuesText("wordCount", { count }));
}

/** Whether the default steps in. A list without items is a value. */
export function isBare(given: Given | undefined): boolean {
  return !given || (given.words.length === 0 && given.words !== NO_ITEMS);
}

/** Converts the words of one value. Only an async custom type makes it a promise. */
function bindValue(
  target: Parameter | Option,
  value: Parameter,
  typed: Given | undefined,
  types: Types,
  place: Place,
  sent: readonly unknown[] | undefined,
): unknown {
  const usesDefault = isBare(typed) && value.default !== undefined;
  const given = usesDefault ? undefined : typed;
  const words = usesDefault ? [value.default ?? ""] : (typed?.words ?? []);
  if ("names" in target && target.arity && given) {
    // A variable or an implied value spells a pair as one word.
    const isSpelledOut = isKeyed(target) && (given.source !== "argv" || given.impliedBy !== undefined);
    if (!isSpelledOut) checkCount(target, given);
    if (isKeyed(target) && !isSpelledOut)
      return Object.fromEntries(words.flatMap((key, at) => (at % 2 === 0 ? [[key, words[at + 1]]] : [])));
  }
  const texts = value.commaSeparated ? words.flatMap((word) => itemsOf(value, word)) : words;
  if (value.atLeastOne && texts.length === 0) refusing(target, "", given)(valuesText("emptyList"));
  const items = texts.map((text, index) => {
    try {
      const item = convert(value, text, types, place, sent?.[index]);
      if (value.kind !== "custom" || !isPromise(item)) return item;
      return unlessAwaited(Promise.resolve(item).catch(refusing(target, text, given)));
    } catch (cause) {
      return refusing(target, text, given)(cause);
    }
  });
  const shape = (all: unknown[]): unknown => shaped(target, value, words.length > 0 || words === NO_ITEMS, all);
  return value.kind === "custom" && items.some(isPromise)
    ? unlessAwaited(Promise.all(items).then(shape))
    : shape(items);
}

/** A list or a record is copied, so that what one command does to it does not reach the next. */
function defaultOf(option: Option, place: Place): unknown {
  const { default: stated, value } = option;
  if (typeof stated !== "function")
    return Array.isArray(stated) ? [...stated] : value?.kind === "pairs" ? { ...Object(stated) } : stated;
  const result: unknown = stated({
    env: place.env,
    get cwd(): string {
      return place.cwd;
    },
  });
  const checked = (computed: unknown): unknown => {
    try {
      if (value && hasRange(value)) for (const item of [computed ?? []].flat()) inRange(value, item);
      return computed;
    } catch (cause) {
      return refusing(option, String(computed), undefined)(cause);
    }
  };
  return isPromise(result) ? Promise.resolve(result).then(checked) : checked(result);
}

/** A later value may be refused at once, and then nobody awaits this one. */
function unlessAwaited<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => undefined);
  return promise;
}

function wordsOf({ texts, options }: Inputs, target: Parameter | Option): readonly string[] | undefined {
  return "names" in target ? options.get(target)?.words : texts.get(target);
}

/** What the handler gets for a parameter or an option. Only an async type or default makes it a promise. */
function bindTarget(inputs: Inputs, target: Parameter | Option, types: Types, place: Place): unknown {
  const words = wordsOf(inputs, target);
  const known = inputs.converted?.get(target);
  if (known && known.words === words) return known.value;
  const sent = inputs.sent?.get(target.key);
  if (!("names" in target)) return bindValue(target, target, words && { words, source: "argv" }, types, place, sent);
  const given = inputs.options.get(target);
  if (target.default !== undefined && isBare(given)) return defaultOf(target, place);
  return target.value ? bindValue(target, target.value, given, types, place, sent) : bindFlag(target, given);
}

/** Converts one value ahead of the others, and keeps it for them. An input or an output is left a path, and opened later. */
export async function bindEarly(
  inputs: Inputs,
  target: Parameter | Option,
  types: Types,
  place: Place,
): Promise<unknown> {
  const value = await bindTarget(inputs, target, types, place);
  inputs.converted ??= new Map();
  if (!isFile("names" in target ? target.value : target))
    inputs.converted.set(target, { words: wordsOf(inputs, target), value });
  return value;
}

/**
 * The value of an added option, or of the one that stands in for it. An own option is read from its words, and so is known
 * before there are arguments. If those are wrong it has no value, and `bindArgs` will say why.
 */
export function readAdded(inputs: Inputs & { readonly args?: Args }, added: AddedOption, place: Place): unknown {
  const option = optionFor(inputs.route, added);
  if (!option) return undefined;
  if (!added.isOwn) return inputs.args?.[option.key];
  if (!option.value) return isOn(option, inputs.options.get(option));
  return attempt(() => bindTarget(inputs, option, new Map(), place));
}

export function storeArg(args: Args, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(args, key, { value, enumerable: true, configurable: true, writable: true });
  else if (!isOwnKey(key)) args[key] = value;
}

/** Converts a route's words into `args`, and checks the rules between its options. Only async values give a promise. */
export function bindArgs(inputs: Inputs, args: Args, types: Types, place: Place): Promise<unknown> | undefined {
  const { route } = inputs;
  const pending: Promise<void>[] = [];
  const bind = (target: Parameter | Option): void => {
    const value = bindTarget(inputs, target, types, place);
    storeArg(args, target.key, value);
    if (value instanceof Promise)
      pending.push(unlessAwaited(value.then((settled) => storeArg(args, target.key, settled))));
  };
  for (const segment of route.segments) if (typeof segment !== "string") bind(segment);
  for (const option of route.allOptions) bind(option);
  if (route.rest) bind(route.rest);
  if (route.hasRules) checkOptions(inputs);
  return pending.length === 0 ? undefined : Promise.all(pending);
}
