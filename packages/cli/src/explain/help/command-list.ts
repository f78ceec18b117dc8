import { helpText } from "../../messages/help.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import type { GroupDefinition } from "../../routing/routes/definitions.js";
import { literalsOf } from "../../routing/routes/route.js";
import { commandEntries } from "./entries.js";
import type { HelpEntry, HelpSection } from "./help-page.js";

/** The names of a group's commands are spelled out while they take no more than this. */
const LONGEST_NAMES = 18;

function groupEntry(
  { words, description = "", aliases }: GroupDefinition,
  routes: readonly CompiledRoute[],
): HelpEntry {
  const names = [...new Set(routes.map((route) => literalsOf(route)[words.length] ?? "…"))].join("|");
  return {
    term: `${words.join(" ")} ${names.length <= LONGEST_NAMES ? names : helpText("commandSlot")}`,
    description: aliases ? `${description} (${helpText("alias", { names: aliases.join(", ") })})`.trim() : description,
  };
}

/**
 * Lists the commands below a page, each once and under its title. A group that describes itself stands for its
 * commands, but for any that have a title of their own. `ownTitle` is that of the page's group, which says nothing here.
 */
export function commandSections(
  routes: readonly CompiledRoute[],
  groups: readonly GroupDefinition[],
  ownTitle: string | undefined,
  builtIns: readonly HelpEntry[],
): HelpSection[] {
  const described = groups
    .filter((group) => group.description || group.aliases)
    .sort((a, b) => a.words.length - b.words.length);
  const members: Map<GroupDefinition | CompiledRoute, CompiledRoute[]> = new Map();
  for (const route of routes.toSorted((a, b) => Number(a.fromPlugin) - Number(b.fromPlugin))) {
    const literals = literalsOf(route);
    const holds = ({ words }: GroupDefinition): boolean =>
      words.length < literals.length + Number(route.fromPlugin) &&
      words.every((word, at) => route.segments[at] === word);
    const owner = (route.definition.section ? undefined : described.find(holds)) ?? route;
    members.set(owner, [...(members.get(owner) ?? []), route]);
  }
  const singles = routes.filter((route) => members.has(route));
  const entries = new Map(commandEntries(singles).map((entry, index) => [singles[index], entry]));
  const rows = Array.from(members, ([owner, held]) => {
    const section = "words" in owner ? (owner.section ?? held[0]?.section) : owner.section;
    const entry = "words" in owner ? groupEntry(owner, held) : entries.get(owner);
    return { title: section === ownTitle ? undefined : section, entries: entry ? [entry] : [] };
  });
  const titled = rows.filter(({ title }) => title);
  const rest = titled.length > 0 ? helpText("otherCommands") : helpText("commands");
  return [...titled, ...rows.filter(({ title }) => !title), { title: rest, entries: builtIns }].map((row) => ({
    title: row.title || rest,
    kind: "commands",
    entries: row.entries,
  }));
}
