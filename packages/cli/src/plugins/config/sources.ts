import { lstatSync } from "node:fs";
import { extname, join } from "node:path";
import { isPermitted } from "@njia/terminal/internal";
import type { Place } from "../../routing/values/path.js";
import { platform } from "../../run/process-boundary.js";
import { userFolder } from "../../run/user-folders.js";
import { FORMATS } from "./formats.js";
import { FileProblem, MAX_DEPTH } from "./problem.js";
import { readText } from "./read-text.js";
import type { NamedSection } from "./section.js";
import { emptyGroup, looseForm, merge, nest, type Setting, toSettings } from "./settings-tree.js";

/** Where the settings of one command come from. */
export interface Origins extends Place {
  /** The app's name, after any that it had before. */
  readonly appNames: readonly string[];
  readonly sections: readonly NamedSection[];
  /** The file that `--config` names. */
  readonly file: string | undefined;
  readonly claimed: readonly string[];
}

/** All sources merged, and what was wrong with them. */
export interface Gathered {
  root: Setting;
  readonly problems: string[];
  readonly warnings: string[];
}

const NEVER_READ = [".js", ".mjs", ".cjs", ".ts", ".json5", ".ini"];
const EXTENSIONS = [...FORMATS.keys()].join(", ");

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

/** Whether anything is there. What cannot be looked at counts, so that reading it says why. */
function isPresent(path: string): boolean {
  if (!isPermitted({ name: "read", path })) return false;
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    return Object(error).code !== "ENOTDIR";
  }
}

function findFile(stem: string, { problems, warnings }: Gathered): string[] {
  const found = [...FORMATS.keys()].map((extension) => stem + extension).filter(isPresent);
  if (found.length > 1) problems.push(`${found.join(" and ")}: several formats stand side by side; keep one`);
  const ignored = found.length === 0 && NEVER_READ.map((extension) => stem + extension).find(isPresent);
  if (ignored) warnings.push(`${ignored} is not read: config files end in ${EXTENSIONS}, and are never executed`);
  return found.length === 1 ? found : [];
}

function stemsOf({ appNames, env, cwd }: Origins): string[] {
  const folder = userFolder("config", env, platform());
  const locals = appNames.map((name) => join(cwd, `${name}.config`));
  return [
    ...(folder ? appNames.map((name) => join(folder, name, "config")) : []),
    ...locals,
    ...(env.NODE_ENV ? locals.map((local) => `${local}.${env.NODE_ENV}`) : []),
  ];
}

function readFile(path: string): Setting {
  const text = readText(path);
  const parse = FORMATS.get(extname(path).toLowerCase());
  if (!parse)
    throw new FileProblem(`its format is not known: config files end in ${EXTENSIONS}, and are never executed`);
  const settings = toSettings(parse(text) ?? {}, path);
  if (settings.kind === "group") return settings;
  throw new FileProblem(
    `it must hold keys and values, but holds a ${settings.kind === "list" ? "list" : "single value"}`,
  );
}

/** Merges the sources, from the weakest to the strongest. */
export function gather(origins: Origins): Gathered {
  const { sections, env } = origins;
  const gathered: Gathered = { root: emptyGroup(), problems: [], warnings: [] };
  const add = (source: string, read: () => Setting): void => {
    try {
      gathered.root = merge(gathered.root, read());
    } catch (error) {
      if (!(error instanceof FileProblem)) throw error;
      gathered.problems.push(`${source}${error.line ? `:${error.line}` : ""}: ${error.message}`);
    }
  };
  const addText = (source: string, path: readonly string[], text: string): void =>
    add(source, () => {
      if (path.length > MAX_DEPTH) throw new FileProblem(`it has more than ${MAX_DEPTH} levels`);
      return nest(path, { kind: "value", source, value: text, text }, true);
    });

  for (const { path, values } of sections) {
    const source = "the values set in code";
    if (values !== undefined) add(source, () => nest(path, toSettings(values, source), false));
  }
  const files =
    origins.file === undefined ? stemsOf(origins).flatMap((stem) => findFile(stem, gathered)) : [origins.file];
  for (const path of files) add(path, () => readFile(path));

  for (const prefix of origins.appNames.map(variablePrefix)) {
    // In numeric order, so that the items of a list come one after the other.
    const names = Object.keys(env).filter((name) => name.toUpperCase().startsWith(prefix));
    for (const name of names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
      const path = name.slice(prefix.length).toLowerCase().split("__");
      const text = env[name];
      if (text && startsSection(path[0] ?? "", sections)) addText(`the variable ${name}`, path, text);
    }
  }
  for (const word of origins.claimed) {
    const argument = parseArgument(word, sections);
    if (argument) addText(`the argument --${argument.path.join(":")}`, argument.path, argument.text);
  }
  return gathered;
}
