import { didYouMean } from "../../explain/usage/suggest.js";
import { describedShape } from "./json-shape.js";
import type { ProfileNames } from "./profiles.js";
import { type NamedSection, sectionAt } from "./section.js";
import { findLoosely, looseForm, startsLike } from "./shape.js";

/** What a key that a user has typed names. */
export type Key = { readonly profile?: string } & (
  | { readonly kind: "setting"; readonly section: NamedSection; readonly words: readonly string[] }
  | { readonly kind: "choice" | "profile" }
);

/** The settings never hold these keys. */
export const NEVER_HELD: readonly string[] = ["__proto__", "<<"];

/** A colon that parts two words. One inside a word has a backslash. */
const COLON = /(?<!\\):/;

export function wordsOfKey(text: string): string[] {
  return text.split(COLON.test(text) ? COLON : ".").map((word) => word.replaceAll("\\:", ":"));
}

/** A key as it must be typed. Its words are parted by colons if one has a dot, or if what is `begun` has them. */
export function keyText(path: readonly string[], begun = ""): string {
  const hasColons = COLON.test(begun) || path.some((key) => key.includes("."));
  return path.map((key) => key.replaceAll(":", "\\:")).join(hasColons ? ":" : ".");
}

/** Reads `database.port`, `hosts:github.com:user`, `profile`, or `profiles.work.database.port`. */
export function parseKey(
  text: string,
  sections: readonly NamedSection[],
  profiles: ProfileNames | undefined,
): Key | undefined {
  const all = wordsOfKey(text);
  if (all.some((word) => word === "" || NEVER_HELD.includes(word))) return undefined;
  if (profiles && all.length === 1 && startsLike(all, [profiles.key])) return { kind: "choice" };
  const profile = profiles && startsLike(all, [profiles.groupKey]) ? all[1] : undefined;
  const [words, within] = profile === undefined ? [all, {}] : [all.slice(2), { profile }];
  if (words.length === 0) return { kind: "profile", ...within };
  const found = sectionAt(words, sections, looseForm);
  return found && { kind: "setting", section: found.section, words: found.path, ...within };
}

/** The keys at the top of a config, as they are typed. */
export function topKeys(sections: readonly NamedSection[], profiles: ProfileNames | undefined): string[] {
  return [...sections.map(({ path }) => keyText(path)), ...(profiles ? [profiles.key] : [])];
}

function namesKey({ schema }: NamedSection, word: string): boolean {
  return findLoosely(describedShape(schema)?.keys ?? [], word) !== undefined;
}

/** Also reads `port` as `database.port` if that is the only section, unless the word may be a slip for a key at the top. */
export function parseShortKey(
  text: string,
  sections: readonly NamedSection[],
  profiles: ProfileNames | undefined,
): Key | undefined {
  const key = parseKey(text, sections, profiles);
  const [[only, second], words] = [sections, wordsOfKey(text)];
  if (key || !only || second) return key;
  const isInProfile = profiles && startsLike(words, [profiles.groupKey]);
  const [word = "", ...more] = words.slice(isInProfile ? 2 : 0);
  if (word === "" || more.length > 0) return undefined;
  if (didYouMean(word, topKeys(sections, profiles)) && !namesKey(only, word)) return undefined;
  return parseKey(keyText([...words.slice(0, -1), ...only.path, word]), sections, profiles);
}
