// Which values of a section are looked for in a handler's errors and logs.

import { isNumeric, isSecretUnder, looksSecret } from "../../routing/values/secrets.js";
import type { NamedSection } from "./section.js";
import { ownAt, walk } from "./settings-tree.js";
import { shapeAt, startsLike, UNKNOWN } from "./shape.js";
import type { Verdict } from "./validate-section.js";

/** Each log line is searched for each of them. */
const MOST = 1000;

/** `auth.token` and `tokens.github` are secret, but not `auth.url`, which a message must be able to name. */
function hasSecretName(path: readonly string[], isNumber: boolean): boolean {
  const names = path.filter((step) => !/^\d+$/.test(step));
  const isCollection = (name: string): boolean => /s$/i.test(name) && looksSecret(name);
  return isSecretUnder(names, isNumber) && (looksSecret(names.at(-1) ?? "") || names.some(isCollection));
}

/** Each secret as its source spells it, and as the schema gives it. A flag, a choice and a path are none. */
export function quotableSecrets(section: NamedSection, { settings, shape = UNKNOWN, value }: Verdict): string[] {
  const secrets: string[] = [];
  if (!settings) return secrets;
  walk(settings, [], (setting, path) => {
    if (setting.kind !== "value" || secrets.length >= MOST) return;
    const given = ownAt(value, path) ?? setting.value;
    if (!setting.isSecret) {
      if (!hasSecretName([...section.path, ...path], isNumeric(given))) return;
      if (typeof given === "boolean" || shapeAt(shape, path).choices?.length) return;
      if (section.paths?.some((key) => startsLike(path, key.split(":")))) return;
    }
    for (const form of [setting.value, given])
      if (typeof form === "string" || isNumeric(form)) secrets.push(String(form));
  });
  return secrets;
}
