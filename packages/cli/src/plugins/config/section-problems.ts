import { configText } from "../../messages/config.js";
import { isSecretUnder, looksSecret, maskerOf, withoutValue } from "../../routing/values/secrets.js";
import { pathOf, type SchemaIssue } from "../../routing/values/standard-schema.js";
import { Tagged } from "./formats/tagged.js";
import { MOST_LISTED } from "./problem.js";
import { isTooExact } from "./readings.js";
import { dataAt, follow, type Setting, type Value, walk } from "./settings-tree.js";

function isSecretAt(path: readonly string[]): boolean {
  return path.some(looksSecret);
}

function textOf({ text, value }: Value): string {
  return text ?? String(value ?? "");
}

/** A secret as it is, and as JSON quotes it. */
export function spellingsOf(secret: string): string[] {
  return [secret, JSON.stringify(secret).slice(1, -1)];
}

/** The values under secret-looking keys, as a message might spell them. */
function secretsUnder(section: Setting, path: readonly string[]): string[] {
  const secrets: Set<string> = new Set();
  walk(section, path, (setting, at) => {
    if (setting.kind === "value" && (setting.isSecret || isSecretUnder(at, /^\d+$/.test(textOf(setting)))))
      for (const spelling of spellingsOf(textOf(setting))) secrets.add(spelling);
  });
  return [...secrets];
}

/** As many of them as are looked for in a section's values, once for each value. */
export function secretsToMask(section: Setting | undefined, path: readonly string[]): string[] {
  return section ? secretsUnder(section, path).slice(0, 1000) : [];
}

function hidden(message: string, blamed: Setting, path: readonly string[]): string {
  let rest: string | undefined = message;
  let count = 0;
  walk(blamed, path, (setting, at) => {
    const isHidden =
      setting.kind === "value" && (setting.source.kind === "variable" || setting.isSecret || isSecretAt(at));
    if (isHidden && rest !== undefined) rest = ++count > MOST_LISTED ? undefined : withoutValue(rest, textOf(setting));
  });
  return rest ?? configText("invalidValue");
}

/** A schema's issues as lines that name the key and its source, and quote no secret and no variable's value. */
export function describeIssues(
  issues: readonly SchemaIssue[],
  section: Setting | undefined,
  root: readonly string[],
  namesSources = true,
): string[] {
  const mask = maskerOf(section ? secretsUnder(section, root) : []);
  return issues.map((issue, index) => {
    // The rest are only counted.
    if (index >= MOST_LISTED) return "";
    const path = [...root, ...pathOf(issue)];
    const found = section && follow(section, pathOf(issue));
    const blamed = found && (found.isExact || found.setting.kind === "value") ? found.setting : undefined;
    const isRounded = blamed?.kind === "value" && isTooExact(blamed) && /number/.test(issue.message);
    const message = isRounded ? configText("tooExact") : blamed ? hidden(issue.message, blamed, path) : issue.message;
    const source = blamed ? configText("from", { source: blamed.source.label }) : configText("notSet");
    return `${path.join(".")}: ${mask(message)}${namesSources ? ` (${source})` : ""}`;
  });
}

/** The numbers that a schema has taken only by rounding them, as one that coerces does. */
export function roundedNumbers(section: Setting, output: unknown, root: readonly string[]): string[] {
  const problems: string[] = [];
  walk(section, [], (setting, path) => {
    if (setting.kind === "value" && typeof dataAt(output, path) === "number" && isTooExact(setting))
      problems.push(
        `${[...root, ...path].join(".")}: ${configText("tooExact")} (${configText("from", { source: setting.source.label })})`,
      );
  });
  return problems;
}

/** The values that have a YAML tag, which no schema can make sense of. */
export function unknownTags(section: Setting, root: readonly string[]): string[] {
  const problems: string[] = [];
  walk(section, root, (setting, path) => {
    if (setting.kind === "value" && setting.value instanceof Tagged) {
      const { file, label } = setting.source;
      problems.push(setting.value.problem(file ?? label, path.join("."), setting.isSecret || isSecretAt(path)));
    }
  });
  return problems;
}
