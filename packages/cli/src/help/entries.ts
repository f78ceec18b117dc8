import type { Option, Parameter } from "../pattern/pattern.js";
import type { Route } from "../table/route.js";
import { commandNotation, segmentNotation, valueNotation } from "../usage/notation.js";
import type { HelpEntry } from "./help-page.js";

function entry(
  term: string,
  description: string | undefined,
  notes: readonly (string | false | undefined)[],
): HelpEntry {
  const said = notes.filter(Boolean).join("; ");
  return { term, description: [description, said && `(${said})`].filter(Boolean).join(" ") };
}

function valueNotes(value: Parameter | undefined): (string | false)[] {
  if (!value) return [];
  return [
    value.kind === "choice" ? `one of: ${value.choices.join(", ")}` : value.kind !== "string" && value.type,
    value.default !== undefined && `default: ${value.default || '""'}`,
  ];
}

export function parameterEntry(parameter: Parameter): HelpEntry {
  return entry(segmentNotation(parameter), parameter.description, valueNotes(parameter));
}

function optionEntry(option: Option): HelpEntry {
  return entry(option.names.toReversed().join(", ") + valueNotation(option), option.description, [
    ...valueNotes(option.value),
    option.required && "required",
    option.repeated && "repeatable",
    option.env && `env: ${option.env}`,
    option.requires.length > 0 && `needs ${option.requires.join(", ")}`,
    option.conflicts.length > 0 && `not with ${option.conflicts.join(", ")}`,
  ]);
}

export function optionEntries(options: readonly Option[]): HelpEntry[] {
  return options.filter((option) => !option.hidden).map(optionEntry);
}

/** A route in a list of commands. Routes that differ only in their options show those too. */
export function commandEntries(routes: readonly Route[]): HelpEntry[] {
  const counts: Map<string, number> = new Map();
  for (const term of routes.map(commandNotation)) counts.set(term, (counts.get(term) ?? 0) + 1);
  return routes.map((route) => {
    const term = commandNotation(route);
    const options = counts.get(term) === 1 ? [] : route.options.filter((option) => !option.hidden);
    const full = [term, ...options.map((option) => option.names[0] + valueNotation(option))].join(" ");
    const aliases = route.aliases.length > 0 && `alias: ${route.aliases.join(", ")}`;
    return entry(full, route.description?.split("\n", 1)[0], [aliases]);
  });
}
