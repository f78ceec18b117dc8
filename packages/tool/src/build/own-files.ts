// Which of the author's files a path stands for, and which of them may be published.

import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { isWithin } from "./manifest.js";
import { isAnyName, shapeOf, unknownAt } from "./path-pattern.js";
import type { Project } from "./project.js";

/** Never an asset, even where the code names it. Only `--copy` copies it. */
const PRIVATE = /^\.(?:env(?!.*\.(?:example|sample|template)$)(?:\..*)?|envrc|git|npmrc|netrc|ssh|aws)$/;
/** These keep an empty folder in git, and so in npm too. */
const KEEPER = /^\.(?:gitkeep|keep)$/;

export interface Found {
  readonly files: string[];
  readonly folders: string[];
  /** Dotfiles, and links that lead out. */
  readonly leftOut: string[];
}

export function isPrivate(way: string): boolean {
  return way.split("/").some((name) => PRIVATE.test(name));
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** All that is below a folder, but for dotfiles, `node_modules`, what `skips` names, and links that leave `bound`. */
export function filesBelow(folder: string, bound: string, skips: (path: string) => boolean): Found {
  const found: Found = { files: [], folders: [], leftOut: [] };
  const visit = (current: string, above: readonly string[]): void => {
    found.folders.push(current);
    for (const name of readdirSync(current).sort()) {
      const path = join(current, name);
      if (name === "node_modules" || name === ".DS_Store" || skips(path) || !existsSync(path)) continue;
      const real = realpathSync(path);
      const isBackwards = above.some((outer) => isWithin(real, outer));
      const isHidden = [name, basename(real)].some(
        (form) => form.startsWith(".") && (!KEEPER.test(form) || isFolder(path)),
      );
      if (isHidden || isBackwards || !isWithin(bound, real) || isPrivate(real.slice(bound.length).replaceAll(sep, "/")))
        found.leftOut.push(path);
      else if (isFolder(path)) visit(path, [...above, real]);
      else if (statSync(path).isFile()) found.files.push(path);
    }
  };
  visit(folder, [realpathSync(folder)]);
  return found;
}

/** TypeScript is imported, and its workers are started, by the name that it will have. */
export function compiledName(path: string): string {
  return path.replace(/\.([cm]?)[jt]sx?$/, ".$1js");
}

export function sourceOfCompiled(path: string): string | undefined {
  return [path.replace(/js$/, "ts"), path.replace(/js$/, "tsx")].find(existsSync);
}

/** Whether a folder holds more than assets: it is the project's root, the module's own folder, or above one of them. */
export function isTooWide(folder: string, module: string, project: Project): boolean {
  const real = existsSync(folder) ? realpathSync(folder) : folder;
  return isWithin(real, project.rootOf(module)) || isWithin(real, module);
}

/**
 * The files that fit a path with unknown parts; `undefined` if that could be anything of the author's. In a folder that
 * is too wide, a part of the name must be written out, and in the root its beginning.
 */
export function filesMatching(pattern: string, module: string, project: Project): Found | undefined {
  const folder = dirname(`${pattern.slice(0, unknownAt(pattern))}.`);
  const rest = pattern.slice(folder.length + 1);
  const root = project.rootOf(module);
  const isWide = isTooWide(folder, module, project);
  const isVague = isTooWide(folder, root, project)
    ? unknownAt(pattern) === folder.length + 1
    : isAnyName(basename(rest));
  if (!isWithin(root, folder) || (isWide && isVague)) return undefined;
  if (!isFolder(folder)) return { files: [], folders: [], leftOut: [] };

  const shape = new RegExp(`^${shapeOf(rest, isWide ? "[^\\\\/]*" : ".*")}(?:\\.(?:c?js|json|node))?(?:$|[\\\\/])`);
  const fits = (path: string): boolean =>
    [path, compiledName(path)].some((name) => shape.test(name.slice(folder.length + 1)));
  const { files, folders, leftOut } = filesBelow(folder, root, (path) => path === project.out);
  return { files: files.filter(fits), folders: [folder, ...folders.filter(fits)], leftOut: leftOut.filter(fits) };
}
