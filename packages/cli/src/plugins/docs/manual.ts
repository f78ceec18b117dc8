import { sanitize, stripAnsi } from "@njia/terminal/text";
import type { RunnableApp } from "../../app/builders/app-types.js";
import { optionEntries } from "../../explain/help/entries.js";
import type { HelpEntry, HelpPage } from "../../explain/help/help-page.js";
import { routePage } from "../../explain/help/route-page.js";
import { commandNotation } from "../../explain/usage/notation.js";
import { visibleRoutes } from "./describe-app.js";

/** What a reference page says, in either format. */
export interface Manual {
  /** The options that every command inherits; the commands leave them out. */
  readonly sharedOptions: readonly HelpEntry[];
  readonly commands: readonly (HelpPage & { readonly title: string })[];
}

/** An author's text as lines without colours or controls. */
export function plainLines(text: string): string[] {
  return stripAnsi(sanitize(text)).replaceAll("\t", " ").split("\n");
}

export async function manualOf(app: RunnableApp): Promise<Manual> {
  const routes = await visibleRoutes(app);
  const lists = routes.filter((route) => !route.fromPlugin).map((route) => optionEntries(route.inheritedOptions));
  const isIn = (list: readonly HelpEntry[], entry: HelpEntry): boolean =>
    list.some(({ term, description }) => term === entry.term && description === entry.description);
  const sharedOptions = (lists[0] ?? []).filter((entry) => lists.every((list) => isIn(list, entry)));
  const commands = routes.map((route) => {
    const page = routePage(route, app.name);
    const sections = page.sections.map(({ title, entries }) => ({
      title,
      entries: entries.filter((entry) => !isIn(sharedOptions, entry)),
    }));
    return {
      ...page,
      title: `${app.name} ${commandNotation(route)}`.trim(),
      sections: sections.filter(({ entries }) => entries.length > 0),
    };
  });
  return { sharedOptions, commands };
}
