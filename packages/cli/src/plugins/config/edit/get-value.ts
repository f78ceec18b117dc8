import { toData as dataOf } from "@njia/terminal/text";
import { CliError } from "../../../errors.js";
import { quote } from "../../../explain/usage/suggest.js";
import { configText } from "../../../messages/config.js";
import { isNumeric, MASK, maskValue } from "../../../routing/values/secrets.js";
import { isSecretKey } from "../keys.js";
import { configError } from "../problem.js";
import type { NamedSection } from "../section.js";
import { follow, ownAt } from "../settings-tree.js";
import { knownData } from "../show.js";
import type { Origins } from "../sources.js";
import { mergeSection, runAsync, validateSection } from "../validate-section.js";
import { findKey, unknownKey } from "./find-key.js";
import { type Subject, subjectOf } from "./subject.js";

/** A value with the secrets of the keys inside it masked. The items of a list have no keys of their own. */
function masked(value: unknown, section: NamedSection, path: readonly string[], isAsked: boolean): unknown {
  const data = dataOf(value);
  if (Array.isArray(data)) return data.map((item, index) => masked(item, section, [...path, String(index)], isAsked));
  if (typeof data === "object" && data !== null)
    return Object.fromEntries(
      Object.entries(data).map(([key, item]) => [key, masked(item, section, [...path, key], false)]),
    );
  if (isAsked || data === undefined) return data;
  if (isSecretKey(section, path, isNumeric(data))) return MASK;
  return typeof data === "string" ? maskValue(data) : data;
}

async function settingInForce(
  { text, sources, origins }: Subject,
  section: NamedSection,
  words: readonly string[],
): Promise<unknown> {
  const { steps, shape, refusal } = await findKey(text, section, words, sources.layers);
  if (refusal) throw refusal;
  const path = steps.map(({ key }) => key);
  const verdict = await runAsync(section, validateSection(section, sources.layers, origins.place)).catch(
    () => undefined,
  );
  const valid = verdict?.problems.length === 0 ? ownAt(verdict.value, path) : undefined;
  if (valid !== undefined) return masked(valid, section, path, true);
  // While the section is invalid, or if its schema has moved the key, the value is as it was written.
  const { settings } = verdict?.settings
    ? verdict
    : await runAsync(section, mergeSection(section, sources.layers)).catch(() => ({ settings: undefined }));
  const found = settings && follow(settings, path);
  const written = found?.isExact
    ? knownData(found.setting, shape)
    : verdict?.problems.length === 0
      ? undefined
      : shape.fallback;
  return masked(written, section, path, true);
}

/** The value in force for a key. */
export async function getValue(text: string, origins: Origins): Promise<unknown> {
  const subject = subjectOf(text, origins, false);
  const { key, sources, profile } = subject;
  if (sources.problems.length > 0) throw configError(sources.problems);
  if (key.kind === "profile") throw unknownKey(text, "", []);
  const value = key.kind === "setting" ? await settingInForce(subject, key.section, key.words) : profile;
  if (value === undefined) throw new CliError(configText("keyNotSet", { key: quote(text) }), { code: "not_set" });
  return value;
}
