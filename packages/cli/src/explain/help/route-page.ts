import { parametersOf, type Route } from "../../routing/routes/route.js";
import { usageLine } from "../usage/notation.js";
import { optionEntries, parameterEntry } from "./entries.js";
import type { HelpEntry, HelpPage, HelpSection } from "./help-page.js";

/** Drops empty sections, and entries that several routes have contributed. */
export function sections(lists: Readonly<Record<string, readonly HelpEntry[]>>): HelpSection[] {
  return Object.entries(lists)
    .map(([title, entries]) => ({
      title,
      entries: [...new Map(entries.map((entry) => [`${entry.term}\0${entry.description}`, entry])).values()],
    }))
    .filter(({ entries }) => entries.length > 0);
}

/** The entries that describe routes, by section title. */
export function routeEntries(routes: readonly Route[], program: string): Record<string, HelpEntry[]> {
  const withProgram = (line: string): string =>
    !program || line === program || line.startsWith(`${program} `) ? line : `${program} ${line}`;
  return {
    Arguments: routes.flatMap(parametersOf).map(parameterEntry),
    Options: optionEntries(routes.flatMap((route) => route.options)),
    "Inherited options": optionEntries(routes.flatMap((route) => route.inheritedOptions)),
    Aliases: routes.flatMap((route) => route.aliases).map((term) => ({ term, description: "" })),
    Examples: routes
      .flatMap((route) => route.examples)
      .map(({ line, description = "" }) => ({ term: withProgram(line), description })),
  };
}

/** The help page of one route. */
export function routePage(route: Route, program: string): HelpPage {
  return {
    usage: [usageLine(program, route)],
    description: route.description,
    sections: sections(routeEntries([route], program)),
  };
}
