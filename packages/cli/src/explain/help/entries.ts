import { helpText } from "../../messages/help.js";
import type { StatedValue } from "../../routing/pattern/option-settings.js";
import { isKeyed, negationsOf, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import type { Route } from "../../routing/routes/route.js";
import { boundText } from "../../routing/values/range.js";
import { maskValue, shownWord } from "../../routing/values/secrets.js";
import { shownDefault } from "../../routing/values/stated-default.js";
import { factsOf } from "../type-facts.js";
import { distinctNotations, segmentNotation, valueNotation } from "../usage/notation.js";
import type { HelpEntry } from "./help-page.js";

function entry(
  term: string,
  description: string | undefined,
  notes: readonly (string | false | undefined)[],
): HelpEntry {
  const said = notes.filter(Boolean).join("; ");
  return { term, description: [description, said && `(${said})`].filter(Boolean).join(" ") };
}

function typeNote(value: Parameter): string | false {
  const choices = (factsOf(value).enum ?? value.listedChoices ?? value.choices).join(", ");
  if (choices) return helpText(value.commaSeparated ? "anyOf" : "oneOf", { choices });
  if (value.kind === "pairs") return helpText("pairsNote");
  if (value.kind === "input") return helpText("inputNote");
  if (value.kind === "output") return helpText("outputNote");
  return value.kind !== "string" && helpText("typeName", { type: value.type });
}

function rangeNote(least: unknown, most: unknown): string | false {
  if (least === undefined) return most !== undefined && helpText("atMost", { most });
  return most === undefined ? helpText("atLeast", { least }) : helpText("range", { least, most });
}

function rangeNotes(value: Parameter): (string | false)[] {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = factsOf(value);
  // Schema libraries bound every integer by what a number can hold, which tells a user nothing.
  const telling = (bound: number | undefined): number | undefined =>
    Math.abs(bound ?? 0) === Number.MAX_SAFE_INTEGER ? undefined : bound;
  return [
    above !== undefined && helpText("above", { least: above }),
    rangeNote(boundText(value, value.min ?? telling(minimum)), boundText(value, value.max ?? telling(maximum))),
    below !== undefined && helpText("below", { most: below }),
  ];
}

function valueNotes(value: Parameter | undefined, owner: Parameter | Option): (string | false)[] {
  if (!value) return [];
  const fallback = shownDefault(owner);
  return [
    !("names" in owner && isKeyed(owner)) && typeNote(value),
    ...rangeNotes(value),
    fallback !== undefined && helpText("defaultValue", { value: fallback || '""' }),
  ];
}

export function parameterEntry(parameter: Parameter): HelpEntry {
  return entry(segmentNotation(parameter), parameter.description, valueNotes(parameter, parameter));
}

function impliedNotation([name, value]: [string, StatedValue]): string {
  const dashed = name.startsWith("-") ? name : `${name.length > 1 ? "--" : "-"}${name}`;
  return value === true ? dashed : maskValue(`${dashed}=${value}`);
}

function optionEntry(option: Option): HelpEntry {
  const { names, flag, implies, deprecated } = option;
  const shortFirst = names.toSorted((a, b) => Number(a[1] === "-") - Number(b[1] === "-"));
  return entry([...shortFirst, ...negationsOf(option)].join(", ") + valueNotation(option), option.description, [
    deprecated !== false &&
      (deprecated === true ? helpText("deprecated") : helpText("deprecatedFor", { advice: deprecated })),
    ...valueNotes(option.value, option),
    option.preset !== undefined && helpText("preset", { value: shownWord(option, option.preset) || '""' }),
    option.bareNumber && helpText("bareNumber"),
    flag === "true" && helpText("onByDefault"),
    option.required && helpText("required"),
    (flag === "count" || (option.repeated && !option.value?.catchAll)) && helpText("repeatable"),
    option.env && helpText("variable", { name: option.env }),
    option.config && helpText("configKey", { key: option.config }),
    option.requires.length > 0 && helpText("needs", { options: option.requires.join(", ") }),
    implies && helpText("implies", { options: Object.entries(implies).map(impliedNotation).join(", ") }),
    option.conflicts.length > 0 && !option.jsonValue && helpText("conflicts", { options: option.conflicts.join(", ") }),
  ]);
}

export function optionEntries(options: readonly Option[]): HelpEntry[] {
  return options.filter((option) => !option.hidden).map(optionEntry);
}

/** Routes in a list of commands. */
export function commandEntries(routes: readonly Route[]): HelpEntry[] {
  const terms = distinctNotations(routes);
  return routes.map((route, at) => {
    const aliases = route.aliases.length > 0 && helpText("alias", { names: route.aliases.join(", ") });
    return entry(terms[at] ?? "", route.description?.split("\n", 1)[0], [
      route.isDefault && helpText("defaultCommand"),
      aliases,
    ]);
  });
}
