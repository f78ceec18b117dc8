import { existsSync } from "node:fs";
import { UsageError } from "../../../errors.js";
import { quote } from "../../../explain/usage/suggest.js";
import { configText } from "../../../messages/config.js";
import { type Key, keyText, NEVER_HELD, parseShortKey, topKeys, wordsOfKey } from "../keys.js";
import { configError } from "../problem.js";
import type { NamedSection } from "../section.js";
import { type Origins, Sources } from "../sources.js";
import { unknownKey } from "./find-key.js";

/** A key that is asked about, and the config as it stands under the profile that is meant. */
export interface Subject {
  readonly text: string;
  readonly key: Key;
  readonly origins: Origins;
  readonly sources: Sources;
  readonly profile: string | undefined;
}

/** The variable of an option that has a key, if it is set. Only routes with that option read it, by the option's type. */
export function optionVariable(
  { origins }: Subject,
  section: NamedSection,
  path: readonly string[],
): string | undefined {
  const found = section.variables().find((one) => origins.place.env[one.name] && keyText(one.path) === keyText(path));
  return found && configText("variableSource", { variable: found.name });
}

/** The error for a key that names a whole profile, or all of them. */
export function manySettings(text: string, { profiles }: Sources): UsageError {
  return new UsageError(configText("wholeProfile", { key: quote(text) }), {
    code: "invalid_value",
    hint: profiles?.listed,
  });
}

/** With `mayCreate`, a profile that is named on the line need not exist. */
export function subjectOf(text: string, given: Origins, mayCreate: boolean): Subject {
  const key = parseShortKey(text, given.sections, given.profiles);
  if (!key) {
    const [first = ""] = wordsOfKey(text);
    if (first !== given.profiles?.groupKey) throw unknownKey(text, first, topKeys(given.sections, given.profiles));
    throw text === first ? manySettings(text, new Sources(given)) : unknownKey(text, "", [], true);
  }
  const origins = { ...given, typedProfile: key.profile ?? given.typedProfile };
  const sources = new Sources(origins);
  const { current, unknown, choice } = sources.profiles ?? {};
  const isCreated = mayCreate && origins.typedProfile !== undefined && !NEVER_HELD.includes(origins.typedProfile);
  // A file that cannot be read may be the one that has the profile, or that chooses one. One that is yet to be made is not.
  const unread = sources.problems.length - (given.file !== undefined && !existsSync(given.file) ? 1 : 0);
  const isOpen = given.profiles && (!choice || choice.source.kind === "file") && unread > 0;
  if (key.kind === "setting" && (isOpen || (unknown && !isCreated)))
    throw configError(sources.problems.length > 0 ? sources.problems : (sources.profiles?.problems ?? []));
  return { text, key, origins, sources, profile: current };
}
