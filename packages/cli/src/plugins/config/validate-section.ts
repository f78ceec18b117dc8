import { didYouMean } from "../../explain/usage/suggest.js";
import type { SchemaResult } from "../../routing/values/standard-schema.js";
import { fitText, pathOf, type Validating } from "./fit-text.js";
import type { KeyProbe } from "./key-probe.js";
import { secretsIn, withoutSecrets } from "./secrets.js";
import type { NamedSection } from "./section.js";
import { emptyGroup, follow, type Setting, toData, walk } from "./settings-tree.js";

export interface Verdict {
  readonly value: unknown;
  readonly problems: readonly string[];
}

/** Validates one section of the merged settings. */
export function* validateSection(section: NamedSection, root: Setting, probe: KeyProbe): Validating<Verdict> {
  const found = follow(root, section.path);
  if (!found.isExact && found.setting.kind !== "group") {
    return {
      value: undefined,
      problems: [
        `${section.path.join(".")}: a single value stands in the way of this section (from ${found.setting.source})`,
      ],
    };
  }
  // In YAML, a section whose keys are all commented out is null.
  const isAbsent = !found.isExact || (found.setting.kind === "value" && found.setting.value === null);
  const setting = isAbsent ? emptyGroup() : found.setting;
  const absent = isAbsent ? yield undefined : undefined;
  if (absent && !absent.issues) return { value: absent.value, problems: [] };

  yield* fitText(setting, () => probe.view(setting));
  const result = yield toData(setting);
  if (!result.issues) return { value: result.value, problems: [] };

  const secrets = secretsIn(setting, section.path);
  const problems = result.issues.map((issue) => {
    const path = [...section.path, ...pathOf(issue)];
    const { setting: blamed, isExact } = follow(setting, pathOf(issue));
    const source = !isAbsent && (isExact || blamed.kind === "value") ? `from ${blamed.source}` : "not set";
    return `${path.join(".")}: ${withoutSecrets(issue.message, path, secrets)} (${source})`;
  });
  return { value: undefined, problems };
}

/** Warns of the keys that the schemas have passed over, in the groups that they looked into. */
export function unreadKeys(root: Setting, probe: KeyProbe): string[] {
  const warnings: string[] = [];
  walk(root, [], (group, path) => {
    const asked = group.kind === "group" && probe.asked.get(group);
    if (!asked) return;
    for (const entry of group.entries.values()) {
      if (probe.read.has(entry) || entry.key === "$schema") continue;
      const unknown = `unknown config key '${[...path, entry.key].join(".")}' (from ${entry.setting.source}) is ignored.`;
      warnings.push([unknown, didYouMean(entry.key, asked)].filter(Boolean).join(" "));
    }
  });
  return warnings;
}

export function runSync(section: NamedSection, steps: Validating<Verdict>): Verdict {
  for (let step = steps.next(); ; ) {
    if (step.done) return step.value;
    const result: SchemaResult<unknown> | Promise<unknown> = section.schema["~standard"].validate(step.value);
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new TypeError(
        `the config section '${section.name}' has an async schema, so it needs validateOnStart and can be read only inside the config's behavior`,
      );
    }
    step = steps.next(result);
  }
}

export async function runAsync(section: NamedSection, steps: Validating<Verdict>): Promise<Verdict> {
  let step = steps.next();
  while (!step.done) step = steps.next(await section.schema["~standard"].validate(step.value));
  return step.value;
}
