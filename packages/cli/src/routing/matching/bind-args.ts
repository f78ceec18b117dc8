import { valuesText } from "../../messages/values.js";
import { isKeyed, isList, type Option, type Parameter } from "../pattern/pattern.js";
import { JSON_KEY, optionNamed } from "../routes/collect-options.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { convert, type TypeParser } from "../values/convert.js";
import { checkFlagWord, flagValue } from "../values/flags.js";
import { isPromise } from "../values/is-promise.js";
import { itemsOf } from "../values/lists.js";
import type { Place } from "../values/path.js";
import { type Given, type GivenOptions, isOn } from "./given-options.js";
import type { Texts } from "./line.js";
import { addsUp } from "./reading.js";
import { Refusal } from "./refusal.js";

export type Args = Record<string, unknown>;

/** All that a command was given: the words of its line, and its options with their variables and implications. */
export interface Inputs {
  readonly route: CompiledRoute;
  readonly texts: Texts;
  readonly options: GivenOptions;
}

function checkRelations({ route, options }: Inputs, option: Option): void {
  const given = options.get(option);
  if (!isOn(option, given)) return;
  const check = (names: readonly string[], code: "conflicting_options" | "missing_option"): void => {
    for (const other of names.flatMap((name) => optionNamed(route.byName, name) ?? [])) {
      const known = options.get(other);
      const isOnByDefault = other.flag === "true" && !known;
      const isBroken = code === "missing_option" ? !isOn(other, known) && !isOnByDefault : isOn(other, known);
      if (isBroken)
        throw new Refusal({
          code,
          parties: [
            { option, given },
            { option: other, given: known },
          ],
        });
    }
  };
  check(option.conflicts, "conflicting_options");
  check(option.requires, "missing_option");
}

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
  if (length >= uses * min && length <= uses * max) return;
  const count = min === max ? String(min) : `${min}..${max === Infinity ? "" : max}`;
  refusing(option, given.words.join(" "), given)(valuesText("wordCount", { count }));
}

/** Whether the default steps in. An empty list in the config is a value. */
function isBare(given: Given | undefined): boolean {
  return !given || (given.words.length === 0 && given.source !== "config");
}

/** Converts the words of one value. Only an async custom type makes it a promise. */
function bindValue(
  target: Parameter | Option,
  value: Parameter,
  typed: Given | undefined,
  types: ReadonlyMap<string, TypeParser>,
  place: Place,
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
  const items = texts.map((text) => {
    try {
      const item = convert(value, text, types, place);
      if (value.kind !== "custom" || !isPromise(item)) return item;
      return unlessAwaited(Promise.resolve(item).catch(refusing(target, text, given)));
    } catch (cause) {
      return refusing(target, text, given)(cause);
    }
  });
  const shape = (all: unknown[]): unknown => shaped(target, value, words.length > 0, all);
  return value.kind === "custom" && items.some(isPromise)
    ? unlessAwaited(Promise.all(items).then(shape))
    : shape(items);
}

/** A list or a record is copied, so that what one command does to it does not reach the next. */
function defaultOf({ default: stated, value }: Option, place: Place): unknown {
  if (typeof stated !== "function")
    return Array.isArray(stated) ? [...stated] : value?.kind === "pairs" ? { ...Object(stated) } : stated;
  const result: unknown = stated({
    env: place.env,
    get cwd(): string {
      return place.cwd;
    },
  });
  return isPromise(result) ? Promise.resolve(result) : result;
}

/** A later value may be refused at once, and then nobody awaits this one. */
function unlessAwaited<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => undefined);
  return promise;
}

/** Converts a route's words into its handler's arguments. Only async custom types make it a promise. */
export function bindArgs(inputs: Inputs, types: ReadonlyMap<string, TypeParser>, place: Place): Args | Promise<Args> {
  const { route, texts, options } = inputs;
  const args: Args = {};
  const pending: Promise<void>[] = [];

  const store = (key: string, value: unknown): void => {
    if (key === "__proto__")
      Object.defineProperty(args, key, { value, enumerable: true, configurable: true, writable: true });
    else if (key !== JSON_KEY) args[key] = value;
    if (value instanceof Promise) pending.push(unlessAwaited(value.then((settled) => store(key, settled))));
  };
  const bindParameter = (parameter: Parameter): void => {
    const words = texts.get(parameter);
    store(parameter.key, bindValue(parameter, parameter, words && { words, source: "argv" }, types, place));
  };

  for (const segment of route.segments) if (typeof segment !== "string") bindParameter(segment);
  for (const option of route.allOptions) {
    const given = options.get(option);
    if (option.default !== undefined && isBare(given)) store(option.key, defaultOf(option, place));
    else
      store(option.key, option.value ? bindValue(option, option.value, given, types, place) : bindFlag(option, given));
    if (option.conflicts.length + option.requires.length > 0) checkRelations(inputs, option);
  }
  if (route.rest) bindParameter(route.rest);
  return pending.length === 0 ? args : Promise.all(pending).then(() => args);
}
