import { isSecretUnder, looksSecret } from "../../routing/values/secrets.js";
import type { ProfileNames } from "./profiles.js";
import type { NamedSection } from "./section.js";
import { looseForm } from "./shape.js";

/** What a key that a user has typed names. */
export type Key = { readonly profile?: string } & (
  | { readonly kind: "setting"; readonly section: NamedSection; readonly words: readonly string[] }
  | { readonly kind: "choice" | "profile" }
);

export function wordsOfKey(text: string): string[] {
  return text.split(text.includes(":") ? ":" : ".");
}

/** A key as it must be typed. */
export function keyText(path: readonly string[]): string {
  return path.join(path.some((key) => key.includes(".")) ? ":" : ".");
}

function startsLike(words: readonly string[], start: readonly string[]): boolean {
  return start.every((key, depth) => looseForm(key) === looseForm(words[depth] ?? ""));
}

/** Reads `database.port`, `hosts:github.com:user`, `profile`, or `profiles.work.database.port`. */
export function parseKey(
  text: string,
  sections: readonly NamedSection[],
  profiles: ProfileNames | undefined,
): Key | undefined {
  const all = wordsOfKey(text);
  // The settings never hold the last two.
  if (all.some((word) => ["", "__proto__", "<<"].includes(word))) return undefined;
  if (profiles && all.length === 1 && startsLike(all, [profiles.key])) return { kind: "choice" };
  const profile = profiles && startsLike(all, [profiles.groupKey]) ? all[1] : undefined;
  const [words, within] = profile === undefined ? [all, {}] : [all.slice(2), { profile }];
  if (words.length === 0) return { kind: "profile", ...within };
  const [found] = sections
    .flatMap((section) => [section.path, [section.name]].map((start) => ({ section, start })))
    .filter(({ start }) => startsLike(words, start))
    .sort((a, b) => b.start.length - a.start.length);
  return found && { kind: "setting", section: found.section, words: words.slice(found.start.length), ...within };
}

/** Whether the value at a path inside a section is secret, by its name or by an option that has this key. */
export function isSecretKey(section: NamedSection, path: readonly string[], isNumber = false): boolean {
  return (
    isSecretUnder([...section.path, ...path], isNumber) || section.secrets().some((secret) => startsLike(path, secret))
  );
}

/** Whether words may give a secret key its value. They may have a slip anywhere. */
export function setsSecret(
  words: readonly string[],
  sections: readonly NamedSection[],
  profiles: ProfileNames | undefined,
): boolean {
  return words.slice(0, -1).some((word, at) => {
    const key = parseKey(word, sections, profiles);
    if (key?.kind !== "setting") return words[at - 1] === "set" && looksSecret(word);
    const rest = words.slice(at + 1);
    const objects = rest.filter((value) => /^\s*[[{]/.test(value));
    const isAbove = key.section.secrets().some((secret) => startsLike(secret, key.words));
    const isNumber = rest.every((value) => /^\d+$|^--/.test(value));
    return (
      isSecretKey(key.section, key.words, isNumber) ||
      objects.some((json) => isAbove || json.split('"').some(looksSecret))
    );
  });
}
