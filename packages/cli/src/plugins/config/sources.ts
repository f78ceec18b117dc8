import { statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { configText } from "../../messages/config.js";
import type { Typed } from "../../routing/routes/config-link.js";
import { descriptorOf } from "../../run/files/descriptors.js";
import {
  type FoundFile,
  findFiles,
  isDotenv,
  knownFormats,
  NEVER_READ,
  type Remarks,
  type Search,
} from "./find-files.js";
import { looksLikeDotenv, parseDotenv } from "./formats/dotenv.js";
import { FORMATS, formatOf } from "./formats/index.js";
import { Tagged } from "./formats/tagged.js";
import { typedLayers } from "./option-values.js";
import { FileProblem, MAX_DEPTH, MAX_VALUES, tooMany } from "./problem.js";
import { type ProfileNames, ProfileSet } from "./profiles.js";
import { type Pipes, readText } from "./read-text.js";
import type { NamedSection } from "./section.js";
import { type Branch, nest, type Setting, type Source, textValue, toSettings, walk } from "./settings-tree.js";
import { looseForm } from "./shape.js";

/** Where the settings of one command come from. */
export interface Origins extends Search {
  readonly sections: readonly NamedSection[];
  /** The file that `--config` names. */
  readonly file: string | undefined;
  readonly claimed: readonly string[];
  readonly pipes: Pipes;
  readonly typed: readonly Typed[];
  readonly pathsFrom: "cwd" | "file";
  readonly profiles: ProfileNames | undefined;
  /** The value of `--profile`. */
  readonly typedProfile: string | undefined;
}

export function variablePrefix(appName: string): string {
  return `${appName
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, "_")
    .replace(/^_|_$/g, "")}_`;
}

function startsSection(key: string, sections: readonly NamedSection[]): boolean {
  const roots = sections.flatMap(({ path }) => path.slice(0, 1));
  // The settings never hold this key.
  return roots.some((root) => root !== "__proto__" && looseForm(root) === looseForm(key));
}

/** Reads `--database:port=5433`; `undefined` for any word that does not set a key of a section. */
export function parseArgument(
  word: string,
  sections: readonly NamedSection[],
): { path: string[]; text: string } | undefined {
  const [, key, text] = /^--([^=:]+:[^=]+)=(.*)$/s.exec(word) ?? [];
  const path = key?.split(":") ?? [];
  return text !== undefined && startsSection(path[0] ?? "", sections) ? { path, text } : undefined;
}

/** A pipe or a standard stream is in no folder that its paths could mean. */
function isInFolder(path: string): boolean {
  try {
    return descriptorOf(path) === undefined && statSync(path).isFile();
  } catch {
    // Reading it says what is wrong.
    return false;
  }
}

/** The parser of a file, by its name or else by its text. */
export function parserOf(path: string, text: string): (text: string) => unknown {
  const extension = extname(path).toLowerCase();
  if (NEVER_READ.includes(extension)) throw new FileProblem(configText("unknownFormat", { reason: knownFormats() }));
  const parse = FORMATS.get(extension) ?? formatOf(text);
  if (!parse) throw new FileProblem(configText("unknownFormat", { reason: configText("noKnownStart") }));
  return parse;
}

export function parseFile(text: string, parse: (text: string) => unknown, source: Source): Branch {
  let parsed: unknown;
  try {
    parsed = parse(text);
  } catch (error) {
    throw error instanceof FileProblem && looksLikeDotenv(text)
      ? new FileProblem(configText("looksLikeDotenv"))
      : error;
  }
  const settings = toSettings(parsed ?? {}, source);
  if (settings.kind === "group") return settings;
  throw new FileProblem(settings.kind === "list" ? configText("holdsList") : configText("holdsValue"));
}

/** All the sources of a command, each on its own, and what was wrong with them. */
export class Sources implements Remarks {
  /** From the weakest to the strongest. */
  readonly layers: Setting[] = [];
  readonly problems: string[] = [];
  readonly warnings: string[] = [];
  /** The sources that other programs keep their settings in too. */
  readonly shared: Set<Source> = new Set();
  /** The variables with the app's prefix that name no section. */
  readonly strays: { readonly name: string; readonly prefix: string }[] = [];
  readonly profiles: ProfileSet | undefined;
  readonly #origins: Origins;

  constructor(origins: Origins) {
    this.#origins = origins;
    this.profiles = origins.profiles && new ProfileSet(origins.profiles);
    for (const { path, values } of origins.sections) {
      const source: Source = { kind: "code", label: configText("codeSource") };
      if (values !== undefined)
        this.#try(source, () => this.layers.push(nest("group", path, toSettings(values, source))));
    }
    for (const file of findFiles(origins, origins.file, this)) this.#addFile(file);
    const afterFiles = this.layers.length;
    this.#addVariables(origins.place.env);
    if (this.profiles && origins.typedProfile !== undefined) {
      const label = configText("optionSource", { option: this.profiles.spelling.option });
      this.profiles.choice = { name: origins.typedProfile, source: { kind: "argument", label } };
    }
    this.layers.splice(afterFiles, 0, ...(this.profiles?.layers ?? []));
    for (const word of origins.claimed) {
      const { path, text } = parseArgument(word, origins.sections) ?? {};
      if (path)
        this.#addText(
          { kind: "argument", label: configText("argumentSource", { key: path.join(":") }) },
          path,
          text ?? "",
        );
    }
    this.layers.push(...typedLayers(origins.typed, origins.sections));
  }

  #try({ label }: Source, read: () => unknown): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof FileProblem)) throw error;
      this.problems.push(error.at(label));
    }
  }

  #addFile(found: FoundFile): void {
    const file =
      this.#origins.pathsFrom === "file" && isInFolder(found.path) ? { ...found, folder: dirname(found.path) } : found;
    const source: Source = { kind: "file", label: file.path, file: file.path, folder: file.folder };
    if (file.isShared) this.shared.add(source);
    this.#try(source, () => {
      if (isDotenv(file.path)) return this.#addDotenv(file);
      const text = readText(file.path, this.#origins.pipes);
      const settings = parseFile(text, parserOf(file.path, text), source);
      this.profiles?.takeFrom(settings, file.isShared === true);
      if (!file.isShared && this.#origins.file === undefined) this.#refuseStrayTags(settings);
      return this.layers.push(settings);
    });
  }

  /** No other program has keys in the app's own files. A section tells of the tags inside it. */
  #refuseStrayTags({ entries }: Branch): void {
    for (const [key, setting] of entries) {
      if (startsSection(key, this.#origins.sections)) continue;
      walk(setting, [], (inner) => {
        if (inner.kind === "value" && inner.value instanceof Tagged)
          throw new FileProblem(configText("notValid", { format: "YAML", reason: "unknown tag" }), inner.value.line);
      });
    }
  }

  #addDotenv(file: FoundFile): void {
    const prefixes = this.#origins.appNames.map(variablePrefix);
    const ours: Record<string, string> = Object.create(null);
    let count = 0;
    for (const { name, value, line } of parseDotenv(
      readText(file.path, this.#origins.pipes, file.isShared ? prefixes : undefined),
    )) {
      // The other lines belong to other programs, which may have a syntax of their own.
      if (!prefixes.some((prefix) => name.toUpperCase().startsWith(prefix))) continue;
      if (value === undefined) throw new FileProblem(configText("badAssignment", { variable: name }), line);
      // Each level below a section is a value, and so may be each part of a list or of JSON.
      count += Math.max(1, name.split("__", MAX_VALUES).length - 1) + value.split(/[,[{]/, MAX_VALUES + 1).length - 1;
      if (count > MAX_VALUES) throw tooMany();
      ours[name] = value;
    }
    this.#addVariables(ours, file);
  }

  #addVariables(env: Readonly<Record<string, string | undefined>>, file?: FoundFile): void {
    for (const prefix of this.#origins.appNames.map(variablePrefix)) {
      // The shorter first, so that a variable for a part wins over one for the whole.
      const names = Object.keys(env).filter((name) => name.toUpperCase().startsWith(prefix) && env[name]);
      for (const name of names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
        const path = name.slice(prefix.length).toLowerCase().split("__");
        const label = file
          ? configText("variableInFileSource", { variable: name, path: file.path })
          : configText("variableSource", { variable: name });
        if (this.profiles && name.slice(prefix.length).toUpperCase() === this.profiles.spelling.variable)
          this.profiles.choice = { name: env[name] ?? "", source: { kind: "variable", label } };
        else if (!startsSection(path[0] ?? "", this.#origins.sections)) this.strays.push({ name, prefix });
        else this.#addText({ kind: "variable", label, folder: file?.folder }, path, env[name] ?? "");
      }
    }
  }

  #addText(source: Source, path: readonly string[], text: string): void {
    if (path.length > MAX_DEPTH)
      this.problems.push(configText("tooManyLevels", { source: source.label, levels: MAX_DEPTH }));
    else this.layers.push(nest("path", path, textValue(text, source)));
  }
}
