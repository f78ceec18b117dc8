// How the value of an option and that of its config key become each other.

import { toJson } from "@njia/terminal/text";
import { configText } from "../../messages/config.js";
import { usageText } from "../../messages/usage.js";
import { Refusal } from "../../routing/matching/refusal.js";
import { isList, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import type { Typed } from "../../routing/routes/config-link.js";
import { itemsOf, wordsOfValue } from "../../routing/values/lists.js";
import { type Place, parsePath } from "../../routing/values/path.js";
import { type NamedSection, sectionAt } from "./section.js";
import {
  branch,
  dataAt,
  follow,
  isRecord,
  nest,
  type Setting,
  type Source,
  textValue,
  type Value,
} from "./settings-tree.js";

/** The section that a key such as `db.port` is in, by the section's `key` or its name, and the path inside it. */
export function locate(
  key: string,
  sections: readonly NamedSection[],
): { section: NamedSection; path: string[] } | undefined {
  const steps = key.split(/[.:]/);
  return steps.includes("") ? undefined : sectionAt(steps, sections);
}

/** A typed value as settings. Each item keeps its text too, for a schema that wants `5s` and not 5000. */
function settingsOf({ option, words, value }: Typed, source: Source): Setting[] {
  const item = (converted: unknown, text: string | undefined): Value => ({
    kind: "value",
    source,
    value: converted,
    text,
  });
  const parameter = option.value;
  if (!parameter) return [item(value, undefined)];
  // Groups merge, so an empty value goes first, to drop what files have.
  if (parameter.kind === "pairs") {
    const pairs = Object.entries(Object(value)).map(([key, text]): [string, Setting] => [
      key,
      textValue(String(text), source),
    ]);
    return [item({}, undefined), branch("group", source, pairs)];
  }
  if (parameter.kind === "json") return [item({}, undefined), item(value, undefined)];
  const texts = words.flatMap((word) => itemsOf(parameter, word));
  if (!isList(option) && !parameter.commaSeparated) return [item(value, texts[0])];
  return [
    branch(
      "list",
      source,
      [value].flat().map((one, index) => [String(index), item(one, texts[index])]),
    ),
  ];
}

/** The layers that typed options put on top of all other sources. */
export function typedLayers(typed: readonly Typed[], sections: readonly NamedSection[]): Setting[] {
  return typed.flatMap((one) => {
    const { names, env, config = "" } = one.option;
    const found = locate(config, sections);
    const source: Source =
      one.source === "env" && env !== undefined
        ? { kind: "variable", label: configText("variableSource", { variable: env }) }
        : { kind: "argument", label: configText("optionSource", { option: names[0] }) };
    return found
      ? settingsOf(one, source).map((setting) => nest("group", [...found.section.path, ...found.path], setting))
      : [];
  });
}

/** One item as it would be typed; `undefined` if it cannot be. */
function wordOf(
  parameter: Parameter | undefined,
  item: unknown,
  written: Setting | undefined,
  place: Place,
): string | undefined {
  const { kind = "bool" } = parameter ?? {};
  if (kind === "json") return toJson(item);
  if (item instanceof Date) return kind === "dateonly" && written?.kind === "value" ? written.text : item.toISOString();
  if (item instanceof URL) return item.href;
  // A schema may have made an object of its own out of the text.
  if (typeof item === "object") return written?.kind === "value" ? written.text : undefined;
  if (kind === "duration" && typeof item === "number") return `${item}ms`;
  const cwd = written?.source.folder;
  const isPath = /^(?:path|file|dir|input|output)$/.test(kind) && /^(?!-$)[^\0]+$/.test(String(item));
  return isPath && cwd !== undefined ? parsePath(String(item), { env: place.env, cwd }) : String(item);
}

/** The words that would give an option the value which its key has. `written` is that key before the schema. */
function wordsOf(option: Option, value: unknown, written: Setting | undefined, place: Place): readonly string[] {
  const parameter = option.value;
  if (parameter?.kind === "pairs" && isRecord(value))
    return wordsOfValue(
      option,
      Object.entries(value).map(([key, item]) => `${key}=${typeof item === "object" ? toJson(item) : item}`),
    );
  const takesList =
    parameter !== undefined && (isList(option) || parameter.commaSeparated || parameter.kind === "pairs");
  const isMany = takesList && Array.isArray(value);
  const words = (isMany ? value : [value]).map((item: unknown, index) => {
    const word = wordOf(parameter, item, written && isMany ? follow(written, [String(index)]).setting : written, place);
    if (word !== undefined) return word;
    const cause = usageText("notAList", { name: option.names[0] });
    throw new Refusal({
      code: "invalid_value",
      target: option,
      text: "",
      given: { words: [], source: "config" },
      cause,
    });
  });
  return isMany ? wordsOfValue(option, words) : words;
}

/** The words that a validated config has for options. A key that is not set, or is `null`, has none. */
export function configuredWords(
  options: readonly Option[],
  sections: readonly NamedSection[],
  values: Readonly<Record<string, unknown>>,
  verdicts: ReadonlyMap<NamedSection, { readonly settings?: Setting | undefined }> | undefined,
  place: Place,
): [Option, readonly string[]][] {
  const words: [Option, readonly string[]][] = [];
  for (const option of options) {
    const found = locate(option.config ?? "", sections);
    const value = found && dataAt(values[found.section.name], found.path);
    if (!found || value === undefined || value === null) continue;
    const settings = verdicts?.get(found.section)?.settings;
    const written = settings && follow(settings, found.path);
    words.push([option, wordsOf(option, value, written?.isExact ? written.setting : undefined, place)]);
  }
  return words;
}
