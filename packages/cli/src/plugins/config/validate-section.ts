import { configText } from "../../messages/config.js";
import { type Place, parsePath } from "../../routing/values/path.js";
import type { SchemaIssue } from "../../routing/values/standard-schema.js";
import { fitFallbacks, fitKeys, fitValues, type Result, type Validating } from "./fit-values.js";
import { describedShape } from "./json-shape.js";
import { KeyProbe } from "./key-probe.js";
import { Merger, twinProblem } from "./merge.js";
import type { NamedSection } from "./section.js";
import { describeIssues, roundedNumbers, unknownTags } from "./section-problems.js";
import { type Branch, branch, follow, type Setting, toData, walk } from "./settings-tree.js";
import { keysMeant, type Shape, UNKNOWN } from "./shape.js";

export interface Verdict {
  readonly value?: unknown;
  readonly problems: readonly string[];
  /** The section's sources merged, and what is known of its schema. */
  readonly settings?: Setting | undefined;
  readonly shape?: Shape;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/** What each source has at a section's path. A single value on the way there hides all before it. */
function layersAt(sources: readonly Setting[], path: readonly string[], problems: string[]): Setting[] {
  const layers: Setting[] = [];
  let obstacle: Setting | undefined;
  for (const source of sources) {
    let setting: Setting | undefined = source;
    for (const [depth, name] of path.entries()) {
      if (!setting || (setting.kind === "value" && setting.value === null)) setting = undefined;
      else if (setting.kind === "value" || setting.kind === "list")
        [obstacle, setting, layers.length] = [setting, undefined, 0];
      else {
        const group: Branch = setting;
        const keys: string[] = [...group.entries.keys()].filter(
          (key) => keysMeant({ ...UNKNOWN, keys: [name] }, key, group).length > 0,
        );
        if (keys.length > 1) problems.push(twinProblem(group, path.slice(0, depth), ...keys));
        setting = keys[0] === undefined ? undefined : group.entries.get(keys[0]);
      }
    }
    if (setting) obstacle = undefined;
    if (setting) layers.push(setting);
  }
  const tags = obstacle?.kind === "value" ? unknownTags(obstacle, path) : [];
  if (obstacle)
    problems.push(tags[0] ?? configText("valueInTheWay", { key: path.join("."), source: obstacle.source.label }));
  return layers;
}

function* probe(layers: readonly Setting[], path: readonly string[]): Validating<Shape> {
  const shape = new KeyProbe();
  const settings = new Merger().merge(layers, UNKNOWN, path);
  if (settings) yield* fitValues(settings, () => shape.view(settings));
  return shape;
}

function resolvePaths(settings: Setting, keys: readonly string[], place: Place): void {
  for (const { setting: found, isExact } of keys.map((key) => follow(settings, key.split(":")))) {
    walk(found, [], (setting) => {
      if (!isExact || setting.kind !== "value" || typeof setting.value !== "string" || !/^[^\0]+$/.test(setting.value))
        return;
      const { folder } = setting.source;
      setting.value = parsePath(setting.value, folder === undefined ? place : { env: place.env, cwd: folder });
    });
  }
}

function markSecrets(settings: Setting, paths: readonly string[][]): void {
  for (const { setting: found, isExact } of paths.map((path) => follow(settings, path))) {
    walk(found, [], (setting) => {
      if (isExact && setting.kind === "value") setting.isSecret = true;
    });
  }
}

const NOWHERE = { kind: "code", label: "" } as const;

/** Merges and validates one section. */
export function* validateSection(
  section: NamedSection,
  sources: readonly Setting[],
  place: Place,
): Validating<Verdict> {
  const { path } = section;
  const merger = new Merger();
  const layers = layersAt(sources, path, merger.problems);
  // In YAML, a section whose keys are all commented out is null.
  if (layers.every((layer) => layer.kind === "value" && layer.value === null) && merger.problems.length === 0) {
    const absent = yield undefined;
    const result = absent.issues ? yield {} : absent;
    return {
      value: result.issues ? undefined : result.value,
      problems: describeIssues(result.issues ?? [], undefined, path),
    };
  }

  const shape = describedShape(section.schema) ?? (yield* probe(layers, path));
  const settings = merger.merge(layers, shape, path) ?? branch("group", NOWHERE);
  if (merger.problems.length > 0) return { problems: merger.problems };
  resolvePaths(settings, section.paths ?? [], place);
  markSecrets(settings, section.secrets());
  const tags = unknownTags(settings, path);
  let result = yield* fitValues(settings, () => toData(settings));
  result = yield* fitKeys(settings, merger.guesses, path.length, result);
  result = yield* fitFallbacks(settings, shape, result);
  const { issues } = result;
  if (tags.length > 0) return { settings, shape, problems: tags, issues };
  if (result.issues) return { settings, shape, issues, problems: describeIssues(result.issues, settings, path) };
  return { value: result.value, settings, shape, problems: roundedNumbers(settings, result.value, path) };
}

/** Merges one section and learns its shape, but does not judge it. */
export function* mergeSection(section: NamedSection, sources: readonly Setting[]): Validating<Verdict> {
  const merger = new Merger();
  const layers = layersAt(sources, section.path, merger.problems);
  const shape = describedShape(section.schema) ?? (yield* probe(layers, section.path));
  const settings = merger.merge(layers, shape, section.path);
  return { settings, shape, problems: merger.problems };
}

/** A section's shape, whether or not any source sets it. */
export function* shapeOf(section: NamedSection): Validating<Shape> {
  return describedShape(section.schema) ?? (yield* probe([branch("group", NOWHERE)], section.path));
}

export function runSync<Outcome>(section: NamedSection, steps: Validating<Outcome>): Outcome {
  for (let step = steps.next(); ; ) {
    if (step.done) return step.value;
    let result: Result | Promise<unknown>;
    try {
      result = section.schema["~standard"].validate(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new TypeError(
        `the config section '${section.name}' has an async schema, so it needs validateOnStart and can be read only inside the config's behavior`,
      );
    }
    step = steps.next(result);
  }
}

export async function runAsync<Outcome>(section: NamedSection, steps: Validating<Outcome>): Promise<Outcome> {
  const validate = async (input: unknown): Promise<Result> => section.schema["~standard"].validate(input);
  let step = steps.next();
  while (!step.done) {
    step = await validate(step.value).then(
      (result) => steps.next(result),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

/** The same for a config that may be so wrong that its schema throws. It then has no verdict. */
export function tryAsync(section: NamedSection, steps: Validating<Verdict>): Promise<Verdict | undefined> {
  return runAsync(section, steps).catch(() => undefined);
}
