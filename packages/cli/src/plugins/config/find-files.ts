import { accessSync, constants, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join } from "node:path";
import { configText } from "../../messages/config.js";
import { isPermitted } from "../../plugin-host.js";
import { type Place, parsePath } from "../../routing/values/path.js";
import { platform, userId } from "../../run/process/surroundings.js";
import { userFolder } from "../../run/process/user-folders.js";
import { FORMATS } from "./formats/index.js";

/** Where config files are looked for. */
export interface Search {
  readonly place: Place;
  /** The app's name, after any that it had before. */
  readonly appNames: readonly string[];
  readonly files: readonly string[];
  readonly searchParents: boolean;
}

/** What went wrong, or nearly, while looking and reading. */
export interface Remarks {
  readonly problems: string[];
  readonly warnings: string[];
}

export interface FoundFile {
  readonly path: string;
  /** The folder in which the search found it. */
  readonly folder?: string;
  /** Whether other programs may keep their settings in it too. */
  readonly isShared?: boolean;
}

export const NEVER_READ: readonly string[] = [".js", ".mjs", ".cjs", ".ts", ".json5", ".ini"];

export function knownFormats(): string {
  return configText("knownFormats", { endings: [...FORMATS.keys()].join(", ") });
}

export function isDotenv(path: string): boolean {
  return /^\.env(?:\.|$)|\.env$/i.test(basename(path)) && !FORMATS.has(extname(path));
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

/** Whether a `.env` is one to read. Python puts a folder there, and other tools leave links behind. */
function isReadableDotenv(path: string, { warnings }: Remarks): boolean {
  try {
    if (statSync(path).isDirectory()) return false;
    accessSync(path, constants.R_OK);
    return true;
  } catch (error) {
    const isDenied = Object(error).code === "EACCES";
    if (!isDenied || !isAnotherUsers(path)) return isDenied;
    warnings.push(configText("anotherUsers", { path }));
    return false;
  }
}

function realOrSame(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function isAnotherUsers(path: string): boolean {
  const owners = [lstatSync, statSync].flatMap((stat) => {
    try {
      return [stat(path).uid];
    } catch {
      return [];
    }
  });
  return userId() !== undefined && owners.some((owner) => owner !== userId());
}

/** The working folder and, if asked, those above it as far as the repository's root or the home folder. */
function foldersOf({ place, searchParents }: Search): string[] {
  const folders: string[] = [];
  try {
    folders.push(place.cwd);
  } catch {
    // A folder that has been deleted holds no config.
  }
  const home = searchParents && realOrSame(place.env.HOME || place.env.USERPROFILE || "");
  for (const folder of searchParents ? folders : []) {
    const isLast = dirname(folder) === folder || realOrSame(folder) === home || isPresent(join(folder, ".git"));
    if (!isLast) folders.push(dirname(folder));
  }
  return folders;
}

function withAnyFormat(stem: string, { problems, warnings }: Remarks, isUsable: (path: string) => boolean): string[] {
  const found = [...FORMATS.keys()].map((extension) => stem + extension).filter(isUsable);
  if (found.length > 1) problems.push(configText("severalFormats", { paths: found.join(", ") }));
  const ignored = found.length === 0 && NEVER_READ.map((extension) => stem + extension).find(isPresent);
  if (ignored) warnings.push(configText("notRead", { path: ignored, reason: knownFormats() }));
  return found.length === 1 ? found : [];
}

/** A file and its twin for the environment: `appsettings.Production.json`, `.env.test`. */
function withTwin(path: string, { env }: Place, isUsable: (path: string) => boolean): string[] {
  const name = env.NODE_ENV || env.DOTNET_ENVIRONMENT || env.ASPNETCORE_ENVIRONMENT;
  const extension = extname(path);
  const spellings = name ? [name, name.charAt(0).toUpperCase() + name.slice(1), name.toLowerCase()] : [];
  const twins = spellings.map((spelling) => `${path.slice(0, path.length - extension.length)}.${spelling}${extension}`);
  const twin = [...new Set(twins)].find(isUsable);
  return [...[path].filter(isUsable), ...(twin ? [twin] : [])];
}

/** What the nearest folder has that has anything. Above the working folder, anybody might have put a file. */
function nearest(
  folders: readonly string[],
  { warnings }: Remarks,
  look: (folder: string, isUsable: (path: string) => boolean) => string[],
): FoundFile[] {
  const isOurs = (path: string): boolean => {
    if (!isPresent(path)) return false;
    if (!isAnotherUsers(path)) return true;
    warnings.push(configText("anotherUsers", { path }));
    return false;
  };
  for (const [level, folder] of folders.entries()) {
    const paths = look(folder, level === 0 ? isPresent : isOurs);
    if (paths.length > 0) return paths.map((path) => ({ path, folder }));
  }
  return [];
}

export function userFiles({ place, appNames }: Search, remarks: Remarks): FoundFile[] {
  const user = userFolder("config", place.env, platform());
  return (user ? appNames : [])
    .flatMap((name) => withAnyFormat(join(user ?? "", name, "config"), remarks, isPresent))
    .map((path) => ({ path }));
}

/** Those of the nearest folder that has any: the plain one, then that of the environment. */
export function projectFiles(
  search: Search,
  remarks: Remarks,
  folders: readonly string[] = foldersOf(search),
): FoundFile[] {
  const { place, appNames } = search;
  const endings = place.env.NODE_ENV ? ["config", `config.${place.env.NODE_ENV}`] : ["config"];
  const stems = endings.flatMap((ending) => appNames.map((name) => `${name}.${ending}`));
  return nearest(folders, remarks, (folder, isUsable) =>
    stems.flatMap((stem) => withAnyFormat(join(folder, stem), remarks, isUsable)),
  );
}

/** The files to read, from the weakest to the strongest. `named` takes the place of all but `.env` files. */
export function findFiles(search: Search, named: string | undefined, remarks: Remarks): FoundFile[] {
  const { place } = search;
  const folders = foldersOf(search);
  const further = (name: string): FoundFile[] => {
    const look = (path: string, isUsable: (path: string) => boolean): string[] =>
      withTwin(path, place, (one) => isUsable(one) && (!isDotenv(name) || isReadableDotenv(one, remarks)));
    const found =
      isAbsolute(name) || /^~[\\/]/.test(name)
        ? look(parsePath(name, place), isPresent).map((path) => ({ path }))
        : nearest(folders, remarks, (folder, isUsable) =>
            look(parsePath(`./${name}`, { env: place.env, cwd: folder }), isUsable),
          );
    return found.map((file) => ({ ...file, isShared: true }));
  };
  const dotenvs = search.files.filter(isDotenv).flatMap(further);
  if (named !== undefined) return [{ path: named }, ...dotenvs];

  return [
    ...userFiles(search, remarks),
    ...projectFiles(search, remarks, folders),
    ...search.files.filter((name) => !isDotenv(name)).flatMap(further),
    ...dotenvs,
  ];
}
