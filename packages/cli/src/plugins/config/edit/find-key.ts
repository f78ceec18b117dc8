// What a typed key names in its section. It is merged in as an argument would be, so that the same rules match it.

import { UsageError } from "../../../errors.js";
import { didYouMean, quote } from "../../../explain/usage/suggest.js";
import { configText } from "../../../messages/config.js";
import type { NamedSection } from "../section.js";
import { nest, type Setting, type Source, type Value, walk } from "../settings-tree.js";
import type { Shape } from "../shape.js";
import { mergeSection, tryAsync, type Verdict } from "../validate-section.js";
import type { Step } from "./text/change-text.js";

/** Where a merged section has the setting that one source has put in. */
export interface Place {
  /** From the section on. */
  readonly steps: readonly Step[];
  readonly setting: Setting;
  readonly shape: Shape;
  /** Set if the schema has no such key. */
  readonly refusal: UsageError | undefined;
}

const SINGLE_TYPES = ["string", "number", "boolean", "date", "bigint"] as const;

export function unknownKey(text: string, word: string, known: readonly string[], isInRecord = false): UsageError {
  const listed =
    known.length > 0 ? configText("knownKeys", { keys: known.slice(0, 20).map(quote).join(", ") }) : undefined;
  const advice = text.includes("=") ? configText("spaceBeforeValue") : didYouMean(word, known);
  const colons = isInRecord && !text.includes(":") ? configText("colonsKeepDots") : undefined;
  const hint = advice ?? [colons, listed].filter(Boolean).join("\n");
  return new UsageError(configText("noSuchKey", { key: quote(text.replace(/=.*/s, "=")) }), {
    code: "invalid_value",
    ...(hint && { hint }),
  });
}

export function isRefused(shape: Shape, parent: Setting, key: string): boolean {
  const isList = parent.kind === "list";
  if (shape.types && !shape.types.has(isList ? "array" : "object")) return true;
  return !isList && shape.others === "ignored" && !shape.keys.includes(key);
}

/**
 * The layers with a setting on top, and then with fewer and fewer of them, for a config that is so wrong elsewhere that it
 * cannot be merged. The empty value first makes the setting replace what is there.
 */
export function layerings(layers: readonly Setting[], path: readonly string[], setting: Setting): Setting[][] {
  const empty: Value = { kind: "value", source: setting.source, value: {}, text: undefined };
  const own = [empty, setting].map((one) => nest("path", path, one));
  const files = layers.filter((layer) => layer.source.kind === "file").map((layer) => [layer]);
  return [layers, ...files, []].map((others) => [...others, ...own]);
}

function holds(setting: Setting, source: Source): boolean {
  let isFound = false;
  walk(setting, [], (inner) => {
    isFound ||= inner.source === source;
  });
  return isFound;
}

/** Follows a source along the words of a key into a merged section. */
export function placeOf(
  text: string,
  { settings, shape: root }: Verdict,
  source: Source,
  words: readonly string[],
): Place | undefined {
  if (!settings || !root) return undefined;
  let [setting, shape] = [settings, root];
  let refusal: UsageError | undefined;
  const steps: Step[] = [];
  for (const typed of words) {
    const entries = setting.kind === "value" ? [] : [...setting.entries];
    const [key, child] = entries.find(([, inner]) => holds(inner, source)) ?? [];
    if (key === undefined || !child) return undefined;
    if (isRefused(shape, setting, key))
      refusal ??= unknownKey(
        text,
        key,
        shape.keys,
        steps.some((step) => !step.among && step.listSize === undefined),
      );
    const among = shape.keys.includes(key) ? shape.keys : undefined;
    const mayBeInValue = shape.types ? SINGLE_TYPES.some((type) => shape.types?.has(type)) : shape.others === "unknown";
    steps.push({ key, typed, among, mayBeInValue, listSize: setting.kind === "list" ? entries.length : undefined });
    [setting, shape] = [child, shape.child(key)];
  }
  return { steps, setting, shape, refusal };
}

/** Finds a key without a value for it. */
export async function findKey(
  text: string,
  section: NamedSection,
  words: readonly string[],
  layers: readonly Setting[],
): Promise<Place> {
  const source: Source = { kind: "argument", label: "" };
  // No schema takes a symbol as far as a transform, which might throw.
  const marker: Value = { kind: "value", source, value: Symbol("key"), text: undefined };
  for (const tried of layerings(layers, [...section.path, ...words], marker)) {
    const verdict = await tryAsync(section, mergeSection(section, tried));
    const place = verdict && placeOf(text, verdict, source, words);
    if (place) return place;
  }
  throw unknownKey(text, "", []);
}
