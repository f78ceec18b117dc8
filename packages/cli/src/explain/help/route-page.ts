import { helpText } from "../../messages/help.js";
import type { Option } from "../../routing/pattern/pattern.js";
import { type Example, parametersOf, type Route } from "../../routing/routes/route.js";
import { usageLine } from "../usage/notation.js";
import { optionEntries, parameterEntry } from "./entries.js";
import type { HelpEntry, HelpPage, HelpSection } from "./help-page.js";

/** Joins the sections of one title, in the place of the first. It drops empty ones, and entries that came twice. */
export function joined(parts: readonly HelpSection[]): HelpSection[] {
  const sections: Map<string, HelpSection & { entries: HelpEntry[] }> = new Map();
  const seen: Set<string> = new Set();
  for (const part of parts) {
    const section = sections.get(part.title) ?? { ...part, entries: [] };
    sections.set(part.title, section);
    for (const entry of part.entries) {
      const identity = `${part.kind ?? part.title}\0${entry.term}\0${entry.description}`;
      if (!seen.has(identity)) section.entries.push(entry);
      seen.add(identity);
    }
  }
  return [...sections.values()].filter(({ entries }) => entries.length > 0);
}

/** Options under their own titles, and then the rest under `title`. */
export function optionSections(options: readonly Option[], title: string): HelpSection[] {
  const [titled, others] = [options.filter(({ section }) => section), options.filter(({ section }) => !section)];
  return [
    ...titled.map((option) => ({
      title: option.section ?? "",
      kind: "options" as const,
      entries: optionEntries([option]),
    })),
    { title, kind: "options", entries: optionEntries(others) },
  ];
}

export function exampleSection(examples: readonly Example[], program: string): HelpSection {
  const withProgram = (line: string): string =>
    !program || line === program || line.startsWith(`${program} `) ? line : `${program} ${line}`;
  const entries = examples.map(({ line, description = "" }) => ({ term: withProgram(line), description }));
  return { title: helpText("examples"), entries };
}

/** What a page says of its own routes. A topic has more to add to the options and the aliases. */
export function routeSections(
  routes: readonly Route[],
  program: string,
  more: {
    options?: Option[];
    inherited?: Option[];
    builtIns?: HelpEntry[];
    aliases?: readonly string[];
    deprecatedAliases?: readonly string[];
    examples?: readonly Example[];
  } = {},
): HelpSection[] {
  const options = [...routes.flatMap((route) => route.options), ...(more.options ?? [])];
  const inherited = [...routes.flatMap((route) => route.inheritedOptions), ...(more.inherited ?? [])];
  const aliases = [...routes.flatMap((route) => route.aliases), ...(more.aliases ?? [])];
  const former = [...routes.flatMap((route) => route.deprecatedAliases ?? []), ...(more.deprecatedAliases ?? [])];
  const examples = routes.flatMap((route) => route.examples);
  const title = helpText("options");
  return [
    { title: helpText("arguments"), entries: routes.flatMap(parametersOf).map(parameterEntry) },
    ...optionSections([...options, ...inherited.filter(({ section }) => section)], title),
    { title, kind: "options", entries: more.builtIns ?? [] },
    ...optionSections(inherited, helpText("inheritedOptions")),
    {
      title: helpText("aliases"),
      entries: [
        ...aliases.map((term) => ({ term, description: "" })),
        ...former.map((term) => ({ term, description: `(${helpText("deprecated")})` })),
      ],
    },
    exampleSection([...(more.examples ?? []), ...examples], program),
  ];
}

export function deprecationNotice(advice: true | string | undefined): string | undefined {
  return advice && (advice === true ? helpText("deprecatedCommand") : helpText("deprecatedCommandFor", { advice }));
}

/** What a page says of a route: the author's text, and the rules that a usage line can only hint at. */
export function descriptionOf({ description, deprecated, requirements = [] }: Route): string | undefined {
  const rules = requirements.map(({ kind, members }) => {
    const names = members.flatMap((member) =>
      "names" in member ? (member.hidden ? [] : member.names[0]) : `<${member.name}>`,
    );
    return helpText(kind, { names: names.join(", ") });
  });
  return [description, deprecationNotice(deprecated), ...rules].filter(Boolean).join("\n") || undefined;
}

/** The help page of one route. */
export function routePage(route: Route, program: string): HelpPage {
  return {
    usage: [usageLine(program, route)],
    description: descriptionOf(route),
    sections: joined(routeSections([route], program)),
    footer: route.footer,
  };
}
