// Which values of a section are looked for in a handler's errors and logs.

import { isNumeric, isSecretUnder } from "../../routing/values/secrets.js";
import type { NamedSection } from "./section.js";
import { spellingsOf } from "./section-problems.js";
import { ownAt, walk } from "./settings-tree.js";
import { looseForm, shapeAt, startsLike, UNKNOWN } from "./shape.js";
import type { Verdict } from "./validate-section.js";

/** A value is masked wherever its text stands, so `projectKey` or `tokenUrl` would cost a message its innocent words. */
const SURE_ENDING =
  /(?:pass(?:word|wd|phrase)?|pwd|secret|token|credential|authorization|dsn|connectionstring|(?:api|access|private|secret|signing|encryption)key)s?$/;

/** Whether a value's own key says that it is a secret, or the key above it that it is one of several. */
function hasSecretName(path: readonly string[], isNumber: boolean): boolean {
  const [own = "", above = ""] = path
    .filter((step) => !/^\d+$/.test(step))
    .map(looseForm)
    .reverse();
  const isOneOfSeveral = /(?:password|secret|token|apikey)s$/.test(above);
  return (SURE_ENDING.test(own) || isOneOfSeveral) && isSecretUnder(path, isNumber);
}

/** Each secret as its source spells it, as the schema gives it, and as JSON quotes it. A flag, a choice and a path are none. */
export function quotableSecrets(section: NamedSection, { settings, shape = UNKNOWN, value }: Verdict): string[] {
  const secrets: string[] = [];
  if (!settings) return secrets;
  walk(settings, [], (setting, path) => {
    if (setting.kind !== "value") return;
    const given = ownAt(value, path) ?? setting.value;
    if (!setting.isSecret) {
      if (!hasSecretName([...section.path, ...path], isNumeric(given))) return;
      if (typeof given === "boolean" || shapeAt(shape, path).choices?.length) return;
      if (section.paths?.some((key) => startsLike(path, key.split(":")))) return;
    }
    for (const form of [setting.value, given])
      if (typeof form === "string" || isNumeric(form)) secrets.push(...spellingsOf(String(form)));
  });
  return secrets;
}
