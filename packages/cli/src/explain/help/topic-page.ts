import { helpText } from "../../messages/help.js";
import { runText } from "../../messages/run.js";
import type { Option } from "../../routing/pattern/pattern.js";
import type { BuiltIn } from "../../routing/routes/built-in.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import { levelsOf, sectionOf } from "../../routing/routes/definitions.js";
import { literalsOf } from "../../routing/routes/route.js";
import type { RouteTable } from "../../routing/routes/route-table.js";
import { isOnOffer } from "../usage/deprecation.js";
import { usageLine } from "../usage/notation.js";
import { commandSections } from "./command-list.js";
import type { HelpEntry, HelpLayout, HelpPage } from "./help-page.js";
import { deprecationNotice, descriptionOf, joined, routeSections } from "./route-page.js";

/** What help needs to know of an app. */
export interface HelpSubject {
  readonly table: RouteTable;
  readonly description: string | undefined;
  readonly formatHelp: ((page: HelpPage, layout: HelpLayout) => string) | undefined;
}

/** The built-in words that the page's routes leave free: the dashed ones, or the others. */
function builtInEntries(
  builtIns: readonly Pick<BuiltIn, "words" | "description">[],
  routes: readonly CompiledRoute[],
  dashed: boolean,
): HelpEntry[] {
  const isFree = (word: string): boolean => !routes.some((route) => route.passThrough || route.byName.has(word));
  return builtIns
    .map(({ words, description }) => ({ term: words.filter(isFree).join(", "), description }))
    .filter(({ term }) => term !== "" && term.startsWith("-") === dashed);
}

/**
 * The page for the commands that start with `path`: the app's for no words, else a group's or a
 * route's. `routes` are all that have those literals.
 */
export function topicPage(
  app: HelpSubject,
  path: readonly string[],
  routes: readonly CompiledRoute[],
  program: string,
  builtIns: readonly BuiltIn[],
): HelpPage {
  const { table } = app;
  const isExact = (route: CompiledRoute): boolean => literalsOf(route).length === path.length;
  const visible = routes.filter((route) => !route.hidden);
  // A hidden command that is asked about by name still gets its help.
  const shown = visible.length > 0 || path.length === 0 ? visible : routes;
  const exact = shown.filter(isExact);
  const below = shown.filter(
    (route) => !isExact(route) && !route.shortened && (route.hidden || isOnOffer(route, path.length)),
  );

  const within = table.groups.filter(({ words }) => path.every((word, index) => words[index] === word));
  const group = path.length === 0 ? table.root : within.find(({ words }) => words.length === path.length);
  const levels = group && below.length > 0 ? levelsOf(group) : path.length === 0 ? [table.root] : [];
  const own = group ? table.optionsAt(group) : [];
  const outer = levels.filter((level) => level !== group).flatMap((level) => table.optionsAt(level));
  // What behaviors need counts as shared when every command below has it.
  const [first] = below.filter((route) => !route.definition.standalone);
  const shared = (first?.inheritedOptions ?? []).filter(({ key }) =>
    below.every((route) => route.definition.standalone || route.inheritedOptions.some((option) => option.key === key)),
  );

  const words = [
    { words: ["-h", "--help"], description: runText("helpDescription") },
    ...(path.length === 0 ? builtIns : []),
  ];
  // A route or a group may have taken a name from an option further out.
  const here = [...exact.filter((route) => !route.definition.standalone), table.bare(group)];
  const inForce = (option: Option): Option =>
    here.flatMap((route) => route.allOptions).find(({ key }) => key === option.key) ?? option;
  const more = {
    options: (path.length === 0 ? [...own, ...shared] : own).map(inForce),
    inherited: [...outer, ...shared].map(inForce),
    builtIns: builtInEntries(words, exact, true),
    examples: group?.examples ?? [],
    aliases: group?.aliases ?? [],
    deprecatedAliases: group?.deprecatedAliases ?? [],
  };
  const inner = within.filter((known) => known.words.length > path.length);
  const commands = commandSections(below, inner, group && sectionOf(group), builtInEntries(words, exact, false));
  const footers = [...exact.map((route) => route.footer), group?.footer];
  const descriptions = [
    path.length === 0 ? app.description : group?.description,
    deprecationNotice(group && levelsOf(group).findLast((level) => level.deprecated)?.deprecated),
    ...exact.map((route) => (route.shortened ? undefined : descriptionOf(route))),
  ];
  const commandUsage = [program, ...path, helpText("commandSlot"), runText("optionsSlot")].filter(Boolean).join(" ");
  return {
    usage: [
      ...new Set(exact.map((route) => usageLine(program, route))),
      ...(below.length > 0 || exact.length === 0 ? [commandUsage] : []),
    ],
    description: [...new Set(descriptions.filter(Boolean))].join("\n") || undefined,
    sections: joined([...commands, ...routeSections(exact, program, more)]),
    footer: [...new Set(footers.filter(Boolean))].join("\n\n") || undefined,
  };
}
