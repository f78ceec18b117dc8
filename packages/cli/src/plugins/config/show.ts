import type { ITerminal } from "@njia/terminal";
import { showControls, toJson } from "@njia/terminal/text";
import { configText } from "../../messages/config.js";
import { isNumeric, isSecretUnder, MASK, maskerOf, maskValue } from "../../routing/values/secrets.js";
import type { CommandConfig } from "./command-config.js";
import { Tagged } from "./formats/tagged.js";
import { secretsToMask } from "./section-problems.js";
import { follow, isRecord, type Setting, startsWith } from "./settings-tree.js";
import type { Shape } from "./shape.js";

/** One value in force. */
export interface Shown {
  readonly key: string;
  readonly value: unknown;
  /** A file, a variable, an argument, the code, or "default". */
  readonly source: string;
}

function leavesOf(value: unknown, path: readonly string[]): [path: readonly string[], value: unknown][] {
  const entries = isRecord(value) || Array.isArray(value) ? Object.entries(value) : [];
  if (entries.length > 0) return entries.flatMap(([key, item]) => leavesOf(item, [...path, key]));
  return value === undefined ? [] : [[path, value]];
}

/** What the sources of a section that failed have set. A key that the schema would drop may be a misspelt secret's. */
export function knownData(setting: Setting, shape: Shape): unknown {
  if (setting.kind === "value") return setting.value instanceof Tagged ? setting.value.tag : setting.value;
  const isKept = (key: string): boolean =>
    setting.kind === "list" || shape.others === "data" || shape.keys.includes(key);
  const kept = [...setting.entries].filter(([key]) => isKept(key));
  const entries = kept.map(([key, child]) => [key, knownData(child, shape.child(key))] as const);
  if (setting.kind === "list") return entries.map(([, value]) => value);
  return kept.length === 0 && setting.entries.size > 0 ? undefined : Object.fromEntries(entries);
}

/** The values of the sections, with their secrets masked. Those of a section that failed are as they were written. */
export function valuesInForce({ verdicts }: CommandConfig, spelled: (path: string[]) => string): Shown[] {
  return [...verdicts].flatMap(([section, { value: valid, settings, shape, problems }]) => {
    const whole = problems.length > 0 && settings && shape ? knownData(settings, shape) : valid;
    const mask = maskerOf(secretsToMask(settings, section.path));
    const secretPaths = section.secrets();
    return leavesOf(whole, []).map(([path, value]) => {
      const found = settings && follow(settings, path);
      const isSet = found && (found.isExact || found.setting.kind === "value");
      // A schema may have made a URL or an object of its own out of the text.
      const text = typeof value === "object" ? (value instanceof URL ? value.href : toJson(value)) : String(value);
      const masked =
        secretPaths.some((secret) => startsWith(path, secret)) ||
        isSecretUnder([...section.path, ...path], isNumeric(value))
          ? MASK
          : maskValue(mask(text));
      const source = isSet ? found.setting.source.label : configText("defaultSource");
      return { key: spelled([...section.path, ...path]), value: masked === text ? value : masked, source };
    });
  });
}

export function drawValues(values: readonly Shown[], terminal: ITerminal): ITerminal {
  const rows = values.map(({ key, value, source }) => [key, typeof value === "bigint" ? value : toJson(value), source]);
  return terminal.writeTable((table) =>
    table
      .addColumn(configText("keyHeader"))
      .addColumn(configText("valueHeader"))
      .addColumn(configText("sourceHeader"))
      .addRows(rows.map((cells) => cells.map((cell) => showControls(String(cell))))),
  );
}
