import { RouteError } from "../../errors.js";
import { didYouMean, quote } from "../../explain/usage/suggest.js";
import { configText } from "../../messages/config.js";
import type { NamedSection } from "./section.js";
import { type Branch, branch, type Setting, type Source } from "./settings-tree.js";
import { foldedForm, looseForm, snakeForm } from "./shape.js";

/** What handlers get as `services.profiles`. */
export interface Profiles {
  /** The name of the chosen profile, if there is one. */
  readonly current: string | undefined;
  /** The profiles of all config files. */
  readonly names: readonly string[];
}

/** How an app spells its profiles. */
export interface ProfileNames {
  /** The key that chooses one, and the word in messages. */
  readonly key: string;
  /** The key that holds them all. */
  readonly groupKey: string;
  readonly option: string;
  /** The variable, without the app's prefix. */
  readonly variable: string;
  /** Whether the app has `config unset`. */
  readonly isEditable: boolean;
}

export function profileNames(key: string, sections: readonly NamedSection[], isEditable: boolean): ProfileNames {
  if (!/^[a-z][a-zA-Z\d-]+$/.test(key) || key === "config")
    throw new RouteError(`the name of profiles must be a word such as 'context', not '${key}'`);
  const groupKey = /[^aeiou]y$/.test(key)
    ? `${key.slice(0, -1)}ies`
    : /(?:[sx]|[cs]h)$/.test(key)
      ? `${key}es`
      : `${key}s`;
  const rival = sections.find(({ path }) => [key, groupKey].map(looseForm).includes(looseForm(path[0] ?? "")));
  if (rival) throw new RouteError(`the config section '${rival.name}' has a key that profiles need`);
  const words = snakeForm(key);
  return { key, groupKey, option: `--${words.replaceAll("_", "-")}`, variable: words.toUpperCase(), isEditable };
}

function withSource(setting: Setting, source: Source): Setting {
  if (setting.kind === "value") return { ...setting, source };
  return branch(
    setting.kind,
    source,
    Array.from(setting.entries, ([key, child]) => [key, withSource(child, source)]),
  );
}

function isEmpty(setting: Setting): boolean {
  return setting.kind === "value" && setting.value === null;
}

/** The profiles that a command's files have, and the one that its sources choose. */
export class ProfileSet {
  readonly spelling: ProfileNames;
  /** By the strongest source so far. An empty name chooses none. */
  choice: { readonly name: string; readonly source: Source } | undefined;
  readonly #parts: Map<string, Setting[]> = new Map();
  readonly #problems: string[] = [];

  constructor(spelling: ProfileNames) {
    this.spelling = spelling;
  }

  get current(): string | undefined {
    return this.choice?.name || undefined;
  }

  get names(): string[] {
    return [...this.#parts.keys()];
  }

  /** Takes the profiles and the choice out of a file's settings. In a shared file, those keys may be another program's. */
  takeFrom(file: Branch, isShared: boolean): void {
    const { key: choiceKey, groupKey } = this.spelling;
    for (const [key, setting] of file.entries) {
      const isGroup = foldedForm(key) === foldedForm(groupKey);
      if (!isGroup && foldedForm(key) !== foldedForm(choiceKey)) continue;
      file.entries.delete(key);
      if (isGroup && setting.kind === "group")
        for (const [name, part] of setting.entries) this.#parts.set(name, [...(this.#parts.get(name) ?? []), part]);
      else if (!isGroup && setting.kind === "value" && setting.text !== undefined)
        this.choice = { name: setting.text, source: file.source };
      else if (!isEmpty(setting) && !isShared)
        this.#problems.push(configText(isGroup ? "needsKeys" : "needsName", { key, source: file.source.label }));
    }
  }

  /** The chosen profile's settings, from the weakest file to the strongest. */
  get layers(): Setting[] {
    const profile = this.current;
    return this.#chosenParts
      .filter((part) => part.kind === "group")
      .map((part) => {
        const label = configText("profileSource", {
          word: this.spelling.key,
          name: quote(profile ?? ""),
          path: part.source.label,
        });
        return withSource(part, { ...part.source, label, profile });
      });
  }

  /** The files that have a profile. */
  filesOf(name: string): string[] {
    return (this.#parts.get(name) ?? []).map(({ source }) => source.label);
  }

  /** The sentence that names them all. */
  get listed(): string {
    const [words, names] = [this.spelling.groupKey, this.names.map(quote).join(", ")];
    return names ? configText("knownProfiles", { words, names }) : configText("noProfiles", { words });
  }

  /** Why a name is no profile, if it is none. */
  refusalOf(name: string): string | undefined {
    if (this.#parts.has(name)) return undefined;
    const refusal = configText("unknownProfile", { word: this.spelling.key, name: quote(name) });
    return [refusal, didYouMean(name, this.names), this.listed].filter(Boolean).join(" ");
  }

  /** Set if the chosen profile does not exist. */
  get unknown(): string | undefined {
    const refusal = this.current && this.refusalOf(this.current);
    return refusal && `${refusal} (${configText("from", { source: this.choice?.source.label })})`;
  }

  get problems(): string[] {
    const [word, key] = [this.spelling.key, `${this.spelling.groupKey}.${this.current}`];
    const misshapen = this.#chosenParts.filter((part) => part.kind !== "group" && !isEmpty(part));
    return [
      ...this.#problems,
      ...misshapen.map(({ source }) => configText("needsKeys", { key, source: source.label })),
      ...(this.unknown ? [this.unknown] : []),
      ...(this.unknown && this.spelling.isEditable && this.choice?.source.kind === "file"
        ? [configText("chooseAnother", { set: `'config set ${word}'`, unset: `'config unset ${word}'` })]
        : []),
    ];
  }

  get #chosenParts(): Setting[] {
    return (this.current && this.#parts.get(this.current)) || [];
  }
}
