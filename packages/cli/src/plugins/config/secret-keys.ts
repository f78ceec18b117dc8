// Which keys are secret, and which typed words may give one its value.

import { didYouMean } from "../../explain/usage/suggest.js";
import { isSecretUnder, looksSecret } from "../../routing/values/secrets.js";
import { describedShape } from "./json-shape.js";
import { parseKey, parseShortKey } from "./keys.js";
import type { ProfileNames } from "./profiles.js";
import { type NamedSection, sectionAt } from "./section.js";
import { findLoosely, looseForm, type Shape, startsLike } from "./shape.js";

const SECRET_NAMES = ["password", "passphrase", "token", "secret", "apiKey"];

/** Whether the value at a path inside a section is secret, by its name or by an option that has this key. */
export function isSecretKey(section: NamedSection, path: readonly string[], isNumber = false): boolean {
  return (
    isSecretUnder([...section.path, ...path], isNumber) || section.secrets().some((secret) => startsLike(path, secret))
  );
}

function isNearlySecret(section: NamedSection, words: readonly string[]): boolean {
  const secrets = [...SECRET_NAMES, ...section.secrets().flat()];
  return words.some((word) => didYouMean(word, secrets) !== undefined);
}

/** Whether a key may be a slip for a secret's: the schema refuses it, or does not name it and it is nearly that of one. */
function mayBeSlip(section: NamedSection, words: readonly string[]): boolean {
  let shape: Shape | undefined = describedShape(section.schema);
  if (!shape) return isNearlySecret(section, words);
  for (const word of words) {
    const key: string | undefined = findLoosely(shape.keys, word);
    if (key === undefined && (shape.others === "ignored" || isNearlySecret(section, [word]))) return true;
    shape = shape.child(key ?? word);
  }
  return false;
}

/** Whether one of the texts would put a secret at a path inside a section, or below it as JSON. */
function isSecretValue(section: NamedSection, path: readonly string[], texts: readonly string[]): boolean {
  const isAbove = section.secrets().some((secret) => startsLike(secret, path));
  const isNumber = texts.every((text) => /^\d+$|^--/.test(text));
  return (
    isSecretKey(section, path, isNumber) ||
    texts.some((text) => /^\s*[[{]/.test(text) && (isAbove || text.split('"').some(looksSecret)))
  );
}

/** Whether the words of a `config set` may give a secret key its value. They may have a slip anywhere. */
export function setsSecret(
  typed: readonly string[],
  sections: readonly NamedSection[],
  profiles: ProfileNames | undefined,
): boolean {
  const start = typed.findIndex((word) => word === "config" || word === "set");
  if (start < 0) return false;
  // `key=value` is a slip for two words.
  const words = typed.slice(start + 1).flatMap((word) => /^([^-=[{][^=]*)=(.*)$/s.exec(word)?.slice(1) ?? word);
  const beforeValue = words.slice(0, -1);
  const afterSet = beforeValue.indexOf("set") + 1;
  // Any word at all reads as a short key, so only a line without a word to spare is taken to have one.
  const parse = afterSet === 1 && beforeValue.length === 2 ? parseShortKey : parseKey;
  const keys = beforeValue.map((word, at) =>
    word.startsWith("-") || at === afterSet - 1 ? undefined : parse(word, sections, profiles),
  );
  const isConfigSet = afterSet > 0 && afterSet < beforeValue.length;
  const hasUnknownKey = !keys.some(Boolean) || (!keys[afterSet] && !beforeValue[afterSet]?.startsWith("-"));
  // Under a section that is not known, any key may be a secret's.
  if (hasUnknownKey && (typed[start] === "config" ? isConfigSet : beforeValue.some(looksSecret))) return true;
  return keys.some((key, at) => {
    if (key?.kind !== "setting") return key?.kind === "profile" && /^\s*\{/.test(words[at + 1] ?? "");
    return mayBeSlip(key.section, key.words) || isSecretValue(key.section, key.words, words.slice(at + 1));
  });
}

/** Whether a word such as `--database:password=…` sets a secret key, or is a slip for one that does. */
export function isSecretArgument(word: string, sections: readonly NamedSection[]): boolean {
  // Without `=`, the value is the next word, and may be JSON.
  const [, key, text = "{"] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
  const found = key && sectionAt(key.split(key.includes(":") ? ":" : "."), sections, looseForm);
  if (!found) return false;
  const { section, path } = found;
  return isSecretValue(section, path, [text]) || (isNearlySecret(section, path) && mayBeSlip(section, path));
}
