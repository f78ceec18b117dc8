import { toData as dataOf } from "@njia/terminal/text";
import { CliError } from "../../../errors.js";
import { quote } from "../../../explain/usage/suggest.js";
import { configText } from "../../../messages/config.js";
import type { Context } from "../../../routing/routes/context.js";
import { isNumeric, MASK, maskerOf, maskValue } from "../../../routing/values/secrets.js";
import { keyText } from "../keys.js";
import { configError } from "../problem.js";
import { isSecretKey } from "../secret-keys.js";
import type { NamedSection } from "../section.js";
import { secretsToMask, unknownTags } from "../section-problems.js";
import { follow, ownAt } from "../settings-tree.js";
import { shapeAt } from "../shape.js";
import { knownData } from "../show.js";
import type { Origins } from "../sources.js";
import { mergeSection, tryAsync, validateSection } from "../validate-section.js";
import { findKey } from "./find-key.js";
import { manySettings, optionVariable, type Subject, subjectOf } from "./subject.js";
import { warn } from "./warn.js";

/** A value with the secrets of the keys inside it masked, also where a schema has made other text of them. */
function masked(
  value: unknown,
  section: NamedSection,
  path: readonly string[],
  mask: (text: string) => string,
  isAsked: boolean,
): unknown {
  const data = dataOf(value);
  const inner = (key: string, item: unknown, isOwn: boolean): unknown =>
    masked(item, section, [...path, key], mask, isOwn);
  // The items of a list have no keys of their own.
  if (Array.isArray(data)) return data.map((item, index) => inner(String(index), item, isAsked));
  if (typeof data === "object" && data !== null)
    return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, inner(key, item, false)]));
  if (isAsked || data === undefined) return data;
  if (isSecretKey(section, path, isNumeric(data))) return MASK;
  return typeof data === "string" ? maskValue(mask(data)) : data;
}

async function settingInForce(
  context: Context<object>,
  subject: Subject,
  section: NamedSection,
  words: readonly string[],
): Promise<unknown> {
  const { text, sources, origins } = subject;
  const { steps, shape: keyShape, refusal } = await findKey(text, section, words, sources.layers);
  const path = steps.map(({ key }) => key);
  const source = optionVariable(subject, section, path);
  if (source) warn(context, [configText("overruled", { key: keyText([...section.path, ...path]), source })]);
  const verdict = await tryAsync(section, validateSection(section, sources.layers, origins.place));
  const { settings, shape } =
    (verdict?.settings ? verdict : await tryAsync(section, mergeSection(section, sources.layers))) ?? {};
  const mask = maskerOf(secretsToMask(settings, section.path));
  const isValid = verdict?.problems.length === 0;
  const valid = isValid ? ownAt(verdict.value, path) : undefined;
  // A key that the schema lacks may be one that its transform gives.
  if (valid !== undefined) return masked(valid, section, path, mask, !refusal);
  if (refusal) throw refusal;
  // While the section is invalid, or if its schema has moved the key, the value is as it was written.
  const found = settings && follow(settings, path);
  if (found?.isExact && shape) {
    const tags = found.setting.kind === "value" ? unknownTags(found.setting, [...section.path, ...path]) : [];
    if (tags.length > 0) throw configError(tags);
    // A schema that must be watched has shown its inner keys only for the real value.
    const written = knownData(found.setting, shapeAt(shape, path));
    return masked(written, section, path, mask, true);
  }
  const lacksParent = isValid && ownAt(verdict.value, path.slice(0, -1)) === undefined;
  return lacksParent ? undefined : masked(keyShape.fallback, section, path, mask, true);
}

/** The value in force for a key. */
export async function getValue(context: Context<object>, text: string, origins: Origins): Promise<unknown> {
  const subject = subjectOf(text, origins, false);
  const { key, sources, profile } = subject;
  if (sources.problems.length > 0) throw configError(sources.problems);
  if (key.kind === "profile") throw manySettings(text, sources);
  const value = key.kind === "setting" ? await settingInForce(context, subject, key.section, key.words) : profile;
  if (value === undefined) throw new CliError(configText("keyNotSet", { key: quote(text) }), { code: "not_set" });
  return value;
}
