import { sanitize, stripAnsi } from "@njia/terminal/text";
import type { RunnableApp } from "../../app/builders/app-types.js";
import { optionEntries } from "../../explain/help/entries.js";
import type { HelpEntry, HelpPage, HelpSection } from "../../explain/help/help-page.js";
import { exampleSection, joined, optionSections, routePage } from "../../explain/help/route-page.js";
import { commandNotation } from "../../explain/usage/notation.js";
import { helpText } from "../../messages/help.js";
import type { Route } from "../../routing/routes/route.js";
import { textsAround, visibleRoutes } from "./describe-app.js";

/** What a reference page says, in either format. */
export interface Manual {
  /** The options that every command inherits; the commands leave them out. */
  readonly sharedOptions: readonly HelpSection[];
  /** The commands under their titles. Those without one come last. */
  readonly chapters: readonly { readonly title: string; readonly commands: readonly CommandPage[] }[];
  /** The app's own, if it has any. */
  readonly examples: readonly HelpSection[];
  readonly footer: string | undefined;
}

type CommandPage = HelpPage & { readonly title: string };

/** An author's text as lines without colours or controls. */
export function plainLines(text: string): string[] {
  return stripAnsi(sanitize(text)).replaceAll("\t", " ").split("\n");
}

export async function manualOf(app: RunnableApp): Promise<Manual> {
  const routes = await visibleRoutes(app);
  const { footer, examples = [], groups } = textsAround(routes);
  const own = routes.filter((route) => !route.fromPlugin);
  const lists = own.map((route) => optionEntries(route.inheritedOptions));
  const isShared = (entry: HelpEntry): boolean =>
    lists.length > 0 &&
    lists.every((list) =>
      list.some(({ term, description }) => term === entry.term && description === entry.description),
    );
  const only = (sections: readonly HelpSection[], test: (entry: HelpEntry) => boolean): HelpSection[] =>
    joined(sections.map((section) => ({ ...section, entries: section.entries.filter(test) })));
  const pageOf = (route: Route): CommandPage => {
    const page = routePage(route, app.name);
    // A group's footer follows its last command.
    const closed = groups.filter(
      ({ words }) => route === routes.findLast((other) => words.every((word, at) => other.segments[at] === word)),
    );
    return {
      ...page,
      title: `${app.name} ${commandNotation(route)}`.trim(),
      sections: only(page.sections, (entry) => !isShared(entry)),
      footer: [page.footer, ...closed.map((group) => group.footer).reverse()].filter(Boolean).join("\n\n"),
    };
  };
  const titles = new Set(routes.flatMap((route) => route.section || []));
  const chapters = [...titles, undefined].map((title) => ({
    title: title ?? (titles.size > 0 ? helpText("otherCommands") : helpText("commands")),
    commands: routes.filter((route) => (route.section || undefined) === title).map(pageOf),
  }));
  return {
    sharedOptions: only(optionSections(own[0]?.inheritedOptions ?? [], ""), isShared),
    chapters: chapters.filter(({ commands }) => commands.length > 0),
    examples: joined([exampleSection(examples, app.name)]),
    footer,
  };
}
