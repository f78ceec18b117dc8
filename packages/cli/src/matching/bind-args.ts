import { isPromise } from "../is-promise.js";
import type { Option, Parameter } from "../pattern/pattern.js";
import { JSON_KEY, optionNamed } from "../table/collect-options.js";
import type { CompiledRoute } from "../table/compile-route.js";
import { CONVERTERS, truthOf } from "../values/built-in-types.js";
import { convert, type TypeParser } from "../values/convert.js";
import type { Place } from "../values/path.js";
import { fallbackOf } from "./choose-route.js";
import type { Texts } from "./reading.js";

export type Args = Record<string, unknown>;

/** Where a word came from. */
export type Origin = "line" | "variable" | "default";

export type Objection =
  | {
      readonly code: "invalid_value";
      readonly target: Parameter | Option;
      readonly text: string;
      readonly origin: Origin;
      readonly cause: unknown;
    }
  | { readonly code: "conflicting_options" | "missing_option"; readonly option: Option; readonly other: Option };

/** Thrown when the words have the right shape and are still wrong. Wording it is left to code that loads later. */
export class Refusal {
  readonly objection: Objection;

  constructor(objection: Objection) {
    this.objection = objection;
  }
}

function textsOf(option: Option, texts: Texts, { env }: Place): [readonly string[] | undefined, Origin] {
  const given = texts.get(option);
  const fallback = given ? undefined : fallbackOf(option, env);
  return fallback === undefined ? [given, "line"] : [[fallback], "variable"];
}

/** Whether an option is given, by the line or its variable. A flag that is turned off is not. */
export function isOn(option: Option, texts: Texts, place: Place): boolean {
  const [given] = textsOf(option, texts, place);
  return given !== undefined && (option.value !== undefined || truthOf(given[0] ?? "") === true);
}

function checkRelations(route: CompiledRoute, option: Option, texts: Texts, place: Place): void {
  if (!isOn(option, texts, place)) return;
  for (const name of option.conflicts) {
    const other = optionNamed(route.byName, name);
    if (other && isOn(other, texts, place)) throw new Refusal({ code: "conflicting_options", option, other });
  }
  for (const name of option.requires) {
    const other = optionNamed(route.byName, name);
    if (other && !isOn(other, texts, place)) throw new Refusal({ code: "missing_option", option, other });
  }
}

/** Converts a route's words into its handler's arguments. Only async custom types make it a promise. */
export function bindArgs(
  route: CompiledRoute,
  texts: Texts,
  types: ReadonlyMap<string, TypeParser>,
  place: Place,
): Args | Promise<Args> {
  const args: Args = {};
  const pending: Promise<void>[] = [];

  const store = (key: string, value: unknown): void => {
    if (key === "__proto__")
      Object.defineProperty(args, key, { value, enumerable: true, configurable: true, writable: true });
    else if (key !== JSON_KEY) args[key] = value;
  };
  const bind = (
    target: Parameter | Option,
    value: Parameter | undefined,
    isList: boolean,
    given: readonly string[] | undefined,
    from: Origin,
  ): void => {
    const usesDefault = !given?.length && value?.default !== undefined;
    const origin = usesDefault ? "default" : from;
    const values = (usesDefault ? [value.default ?? ""] : (given ?? [])).map((text) => {
      const refuse = (cause: unknown): never => {
        throw new Refusal({ code: "invalid_value", target, text, origin, cause });
      };
      try {
        const converted = value ? convert(value, text, types, place) : CONVERTERS.bool(text, place);
        return value?.kind === "custom" && isPromise(converted) ? converted.then(undefined, refuse) : converted;
      } catch (cause) {
        return refuse(cause);
      }
    });
    const finish = (all: unknown[]): void => store(target.key, isList ? all : value ? all[0] : (all[0] ?? false));
    finish(values);
    if (value?.kind !== "custom" || !values.some(isPromise)) return;
    const settled = Promise.all(values).then(finish);
    // A later value may be refused at once, and then nobody awaits this one.
    settled.catch(() => undefined);
    pending.push(settled);
  };

  for (const segment of route.segments) {
    if (typeof segment !== "string") bind(segment, segment, segment.catchAll, texts.get(segment), "line");
  }
  for (const option of route.allOptions) {
    const [given, origin] = textsOf(option, texts, place);
    bind(option, option.value, option.repeated, given, origin);
    if (option.conflicts.length + option.requires.length > 0) checkRelations(route, option, texts, place);
  }
  if (route.rest) bind(route.rest, route.rest, true, texts.get(route.rest), "line");
  return pending.length === 0 ? args : Promise.all(pending).then(() => args);
}
