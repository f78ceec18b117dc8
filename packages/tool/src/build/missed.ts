// From the paths that a tried program has looked for to what the project has in their places.

import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, parse, resolve } from "node:path";
import { escapeWord } from "@njia/cli/internal";
import type { Bundle } from "./bundle.js";
import { foldersFrom, isWithin, wayTo } from "./manifest.js";
import { completed } from "./needs.js";
import { compiledName, isFolder } from "./own-files.js";
import { findPackage } from "./packages.js";
import type { Project } from "./project.js";

export interface Tried {
  readonly built: Bundle;
  readonly project: Project;
  readonly cwd: string;
  readonly external: readonly string[];
}

const NEVER_COPIED = /^\.|^node_modules$/;
const IN_PACKAGE = /^(.*)node_modules\/((?:@[^/]+\/)?[^/]+)\/?(.*)$/;

/** The path or the package that would fill a place, which is given as a way from the root of the copies. */
function originOf(way: string, { built, project, external }: Tried): string | undefined {
  const [, before = "", name, inner = ""] = IN_PACKAGE.exec(way) ?? [];
  const folder = name && !external.includes(name) && findPackage(name, join(project.root, before));
  if (name && !folder) return undefined;
  if (folder && ![...built.copies.contents.keys()].some((place) => place.includes(`node_modules/${name}/`)))
    return name;
  const asked = folder ? join(folder, inner) : resolve(project.root, way);
  const path = existsSync(asked) ? asked : completed(asked);
  if (!path) return undefined;
  const root = project.rootOf(path);
  const isOutput = isWithin(project.out, path) && project.out !== project.root;
  const isBarred = wayTo(root, path)
    .split("/")
    .some((part) => NEVER_COPIED.test(part));
  return path === root || !isWithin(root, realpathSync(path)) || isOutput || isBarred ? undefined : path;
}

/** Whether the build has copied a file, or all that a folder lists. Bundled modules are not missed beside copied files. */
function isWhole(origin: string, { built: { copies, inputs }, project }: Tried, looked: string): boolean {
  const isCopied = (path: string, copy: string): boolean =>
    [path, compiledName(path)].some((form) => copies.contents.has(project.placeOf(form))) || existsSync(copy);
  const isSpared = (name: string): boolean =>
    NEVER_COPIED.test(name) || inputs.includes(join(origin, name)) || isCopied(join(origin, name), join(looked, name));
  // Where the build knew the folder, it has left out only what a glob does not fit.
  const isKnown = foldersFrom(origin).some(
    (outer) => outer !== project.root && copies.contents.has(project.placeOf(outer)),
  );
  return isCopied(origin, looked) && (isKnown || !isFolder(origin) || readdirSync(origin).every(isSpared));
}

/** The warnings for what the program at `launcher` has looked for, and the project has. */
export function missedIn(looks: readonly string[], launcher: string, tried: Tried): string[] {
  const { built, project } = tried;
  const { contents } = built.copies;
  const root = join(dirname(launcher), contents.size > 0 ? `${parse(launcher).name}.files` : "");
  // Where nothing is copied, every module seems to stand beside the launcher.
  const isOwn = (path: string): boolean => isAbsolute(path) && isWithin(project.root, path) && !project.packageOf(path);
  const homes =
    contents.size > 0 ? [project.root] : [...new Set(built.inputs.filter(isOwn).map((path) => dirname(path)))];
  const missed: Set<string> = new Set();
  for (const looked of new Set(looks))
    for (const origin of homes.map((home) => originOf(project.wayTo(resolve(home, wayTo(root, looked))), tried)))
      if (origin && !isAbsolute(origin)) missed.add(origin);
      else if (origin && !isWhole(origin, tried, looked)) missed.add(wayTo(realpathSync(tried.cwd), origin));
  return [...missed]
    .filter((word, _at, all) => !all.some((outer) => word.startsWith(`${outer}/`)))
    .map((word) => {
      const quoted = /^[\w@./-]+$/.test(word) ? word : `'${escapeWord(word, "'")}'`;
      return `the tried program looked for ${word}, which is not copied, or not in full. If it is needed, add --copy ${quoted}`;
    });
}
