// What becomes of an app's or a group's option when a level inside it declares one of its names.

import { RouteError } from "../../errors.js";
import {
  type DefaultPlace,
  inheritSettings,
  type OptionSettings,
  settingsInForce,
} from "../pattern/option-settings.js";
import { isList, type Option } from "../pattern/pattern.js";
import { parseChoice } from "../values/convert.js";
import { isPromise } from "../values/is-promise.js";
import { itemsOf } from "../values/lists.js";

/** Whether every value that the inner option gives is one that the outer one could give. */
export function hasSameShape(inner: Option, outer: Option): boolean {
  const shapeOf = (option: Option): string => {
    const { value, flag } = option;
    const type = value?.kind === "custom" ? value.type : value?.kind;
    return [type, value?.optional, value?.commaSeparated, isList(option), flag === "count"].join();
  };
  const choices = inner.value?.choices ?? [];
  return shapeOf(inner) === shapeOf(outer) && choices.every((choice) => outer.value?.choices.includes(choice));
}

interface Declared {
  readonly option: Option;
  readonly settings: OptionSettings<unknown>;
}

/** The outer option's default, which must be among the choices that the inner one has kept. */
function inheritedDefault({ names, value }: Option, outer: Option, route: string): unknown {
  const choices = value?.choices ?? [];
  if (!outer.value || choices.length === outer.value.choices.length) return outer.default;
  const check = (stated: unknown): unknown => {
    const stranger = [stated ?? []].flat().find((item) => !choices.includes(String(item)));
    if (stranger === undefined) return stated;
    throw new RouteError(
      `${names[0]} inherits the default '${stranger}', which is not among its choices in ${route}: give it a default of its own`,
    );
  };
  const { default: stated, value: outerValue } = outer;
  if (outerValue.default !== undefined)
    check(itemsOf(outerValue, outerValue.default).map((item) => parseChoice(outerValue.choices, item)));
  if (typeof stated !== "function") return check(stated);
  return (place: DefaultPlace): unknown => {
    const result: unknown = stated(place);
    return isPromise(result) ? result.then(check) : check(result);
  };
}

/** One option from two of the same key. What the inner one does not state is taken from the outer one. */
export function joinOptions(inner: Declared, outer: Declared, freeNames: readonly string[], route: string): Declared {
  const { option } = inner;
  const isSettled = option.required || option.default !== undefined || option.value?.default !== undefined;
  const settled = isSettled ? option : outer.option;
  const takesOuterMode = /plain|unset/.test(option.flag ?? "") && outer.option.flag !== "unset" && !isSettled;
  const settings = inheritSettings(inner.settings, outer.settings, !isSettled);
  const [first, ...others] = option.names;
  const joined: Option = {
    ...option,
    ...settingsInForce(settings),
    names: [first, ...others, ...freeNames],
    description: option.description ?? outer.option.description,
    value: option.value && { ...option.value, default: settled.value?.default, min: settings.min, max: settings.max },
    flag: takesOuterMode ? outer.option.flag : option.flag,
    attached: option.attached || outer.option.attached,
    repeated: option.repeated || outer.option.repeated,
    default: isSettled ? option.default : inheritedDefault(option, outer.option, route),
    required: settled.required,
  };
  return { option: joined, settings };
}

/** An option whose settings still refer to the options that they did, though those have lost a name. */
export function withReferences(option: Option, rename: (name: string) => string): Option {
  const { conflicts, requires, implies } = option;
  return {
    ...option,
    conflicts: conflicts.map(rename),
    requires: requires.map(rename),
    implies: implies && Object.fromEntries(Object.entries(implies).map(([name, value]) => [rename(name), value])),
  };
}
