// What becomes of an app's or a group's option when a level inside it declares one of its names.

import { isList, type Option } from "../pattern/pattern.js";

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

/** One option from two of the same key. What the inner one leaves unsaid is taken from the outer one. */
export function joinOptions(inner: Option, outer: Option, freeNames: readonly string[]): Option {
  const isSaid = (setting: unknown): boolean =>
    setting !== undefined && setting !== false && !(Array.isArray(setting) && setting.length === 0);
  const said: Partial<Option> = Object.fromEntries(Object.entries(inner).filter(([, setting]) => isSaid(setting)));
  const isSettled = inner.required || inner.default !== undefined || inner.value?.default !== undefined;
  const settled = isSettled ? inner : outer;
  const takesOuterMode = (inner.flag === "plain" || inner.flag === "unset") && outer.flag !== "unset" && !isSettled;
  const [first, ...others] = inner.names;
  return {
    ...outer,
    ...said,
    names: [first, ...others, ...freeNames],
    value: inner.value && { ...inner.value, default: settled.value?.default },
    flag: takesOuterMode ? outer.flag : inner.flag,
    default: settled.default,
    required: settled.required,
    hidden: inner.hidden,
    secret: inner.secret ?? outer.secret,
  };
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
