import { dirname } from "node:path";
import { showControls, toJson } from "@njia/terminal/text";
import { UsageError } from "../../../errors.js";
import { didYouMean, quote } from "../../../explain/usage/suggest.js";
import { configText } from "../../../messages/config.js";
import type { Context } from "../../../routing/routes/context.js";
import { keyText } from "../keys.js";
import { FileProblem } from "../problem.js";
import type { ProfileSet } from "../profiles.js";
import type { NamedSection } from "../section.js";
import { follow, type Setting, type Source, textValue, toSettings, walk } from "../settings-tree.js";
import { type Origins, Sources } from "../sources.js";
import { tryAsync, type Verdict, validateSection } from "../validate-section.js";
import { changeFile } from "./change-file.js";
import { findKey } from "./find-key.js";
import { judgeValue } from "./new-value.js";
import { manySettings, optionVariable, type Subject, subjectOf } from "./subject.js";
import { type Target, targetFile } from "./target-file.js";
import type { Step } from "./text/change-text.js";
import { warn } from "./warn.js";

/** What a change came to. */
export interface Changed {
  readonly key: string;
  readonly file: string;
  readonly profile: string | undefined;
  readonly changed: boolean;
}

function verdictOf(section: NamedSection, { layers }: Sources, { place }: Origins): Promise<Verdict | undefined> {
  return tryAsync(section, validateSection(section, layers, place));
}

/** The source that has the last word on a key now, if that is not the place that was changed. */
function rivalIn(
  setting: Setting,
  { path }: Target,
  profile: string | undefined,
  wasSet: boolean,
  layers: readonly Setting[],
): Source | undefined {
  const rankOf = (source: Source): number => layers.findLastIndex((layer) => layer.source === source);
  const own = layers.findLastIndex(({ source }) => source.file === path && source.profile === profile);
  let rival: Source | undefined;
  walk(setting, [], ({ kind, source }) => {
    if (kind !== "group" && source.kind !== "code" && (wasSet ? rankOf(source) > own : rankOf(source) !== own))
      rival ??= source;
  });
  return rival;
}

/** What the user should know of a setting now that it has been changed. */
async function aftermath(
  subject: Subject,
  section: NamedSection,
  words: readonly string[],
  target: Target,
  wasSet: boolean,
): Promise<string[]> {
  const { text, origins, profile } = subject;
  const now = new Sources(origins);
  // A key that the schema does not name is spelled as its weakest source has it, and that may be another now.
  const path = (await findKey(text, section, words, now.layers)).steps.map((step) => step.key);
  const [before, after] = [await verdictOf(section, subject.sources, origins), await verdictOf(section, now, origins)];
  const found = after?.settings && follow(after.settings, path);
  const isReached = found && (found.isExact || (wasSet && found.setting.kind !== "group"));
  const rival = isReached ? rivalIn(found.setting, target, profile, wasSet, now.layers) : undefined;
  const key = keyText([...section.path, ...path]);
  const broken = after?.problems.filter((problem) => problem && !before?.problems.includes(problem)) ?? [];
  const source = optionVariable(subject, section, path) ?? rival?.label;
  return [
    ...now.problems,
    ...(source ? [configText(wasSet ? "overruled" : "stillSet", { key, source })] : []),
    ...broken.map((problem) => configText("nowInvalid", { problem })),
  ];
}

/** The way from the top of a file to a profile, or to a section in it. */
function wayTo({ origins, profile }: Subject, section?: NamedSection): Step[] {
  const named = (key: string): Step => ({ key, among: [key] });
  const within =
    origins.profiles && profile !== undefined ? [named(origins.profiles.groupKey), { key: profile, stays: true }] : [];
  return [...within, ...(section?.path ?? []).map(named)];
}

function settingOf(value: unknown, source: Source): Setting {
  if (typeof value === "string") return textValue(value, source);
  try {
    return toSettings(JSON.parse(toJson(value)), source);
  } catch (error) {
    throw error instanceof FileProblem ? new UsageError(error.message, { code: "invalid_value" }) : error;
  }
}

/** The profiles as a later command without `--profile` will find them. */
function profilesNow({ origins }: Subject): ProfileSet | undefined {
  return new Sources({ ...origins, typedProfile: undefined }).profiles;
}

/** A slip in a profile's name creates a profile, and the setting would seem to be lost. */
function slipInProfile({ sources: { profiles }, profile }: Subject): string[] {
  if (!profiles || profile === undefined || profiles.names.includes(profile)) return [];
  const guess = didYouMean(profile, profiles.names);
  return guess ? [`${configText("newProfile", { word: profiles.spelling.key, name: quote(profile) })} ${guess}`] : [];
}

/** Sets the key that chooses a profile, or for `undefined` removes it. */
async function chooseProfile(
  subject: Subject,
  target: Target,
  name: string | undefined,
  context: Context<object>,
): Promise<Changed> {
  const { profiles } = subject.sources;
  const key = profiles?.spelling.key ?? "";
  const refusal = name !== undefined && profiles?.refusalOf(name);
  if (refusal) throw new UsageError(showControls(refusal), { code: "invalid_value" });
  const changed = await changeFile(target, [{ key, among: [key] }], name, context);
  const { choice, unknown } = profilesNow(subject) ?? {};
  if (choice && choice.name !== name)
    warn(context, [configText(name === undefined ? "stillSet" : "overruled", { key, source: choice.source.label })]);
  if (name !== undefined && target.kind === "user") {
    const files = profiles?.filesOf(name) ?? [];
    if (!files.includes(target.path))
      warn(context, [configText("onlyInProject", { word: key, name: quote(name), path: files.join(", ") })]);
  }
  if (unknown && changed) warn(context, [configText("nowInvalid", { problem: unknown })]);
  return { key, file: target.path, profile: undefined, changed };
}

async function removeProfile(subject: Subject, target: Target, context: Context<object>): Promise<Changed> {
  const steps = wayTo(subject);
  const changed = await changeFile(target, steps, undefined, context);
  const unknown = changed && profilesNow(subject)?.unknown;
  if (unknown) warn(context, [configText("nowInvalid", { problem: unknown })]);
  return { key: keyText(steps.map(({ key }) => key)), file: target.path, profile: undefined, changed };
}

/** Sets a key in a config file, or for `undefined` removes it. Text is converted as a variable's is. */
export async function changeConfig(
  context: Context<object>,
  given: Origins,
  text: string,
  value: unknown,
  isProject: boolean,
): Promise<Changed> {
  const subject = subjectOf(text, given, value !== undefined);
  const { key, origins, sources, profile } = subject;
  const target = targetFile(origins, isProject, context);
  if (key.kind === "choice")
    return chooseProfile(subject, target, value === undefined ? undefined : String(value), context);
  if (key.kind !== "setting") {
    if (value === undefined) return removeProfile(subject, target, context);
    throw manySettings(text, sources);
  }

  const { section, words } = key;
  const { layers } = sources;
  const folder = origins.pathsFrom === "file" ? dirname(target.path) : undefined;
  const source: Source = { kind: "argument", label: configText("newValueSource"), folder };
  const judged =
    value === undefined
      ? undefined
      : await judgeValue({ text, section, words, setting: settingOf(value, source), layers, place: origins.place });
  const found = judged ?? (await findKey(text, section, words, layers));
  const changed = await changeFile(target, [...wayTo(subject, section), ...found.steps], judged?.data, context);
  // A key that the schema lacks can be removed, as that is how a typo in the file is mended.
  if (!changed && "refusal" in found && found.refusal) throw found.refusal;

  const name = keyText([
    ...section.path,
    ...found.steps.map(({ key, typed = key, among }) => (judged && among ? key : typed)),
  ]);
  warn(context, judged ? [...judged.warnings, ...slipInProfile(subject)] : []);
  if (judged?.isSecret && target.kind === "project")
    warn(context, [configText("secretInProject", { key: name, path: target.path })]);
  // After an item is removed, the next one has its number.
  const isShifted = !judged && found.steps.at(-1)?.listSize !== undefined;
  if (!isShifted) warn(context, await aftermath(subject, section, words, target, judged !== undefined));
  return { key: name, file: target.path, profile, changed };
}
