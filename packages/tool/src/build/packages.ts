// Copies of packages, laid out so that each finds the dependencies that it found where it was installed.

import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { foldersFrom, isWithin, manifestIn, wayTo } from "./manifest.js";
import { filesBelow, isPrivate } from "./own-files.js";
import { isNjia } from "./project.js";
import { publishedFiles } from "./published.js";

/** Where the package of this name is, seen from a folder. */
export function findPackage(name: string, from: string): string | undefined {
  const found = foldersFrom(from)
    .map((folder) => join(folder, "node_modules", name))
    .find(existsSync);
  return found && realpathSync(found);
}

export function packageName(folder: string): string {
  const scope = basename(dirname(folder));
  if (scope === "node_modules") return basename(folder);
  return scope.startsWith("@") ? `${scope}/${basename(folder)}` : (manifestIn(folder)?.name ?? basename(folder));
}

function dependenciesOf(folder: string): [name: string, folder: string][] {
  const { dependencies, optionalDependencies, peerDependencies } = manifestIn(folder) ?? {};
  // Njia's peers are tools, or are needed by one entry point, from which the tracer finds them.
  return Object.keys({ ...dependencies, ...optionalDependencies, ...(!isNjia(folder) && peerDependencies) }).flatMap(
    (name) => {
      const found = findPackage(name, folder);
      return found ? [[name, found]] : [];
    },
  );
}

export function withDependencies(folders: Iterable<string>): Set<string> {
  const all = new Set(folders);
  for (const folder of all) for (const [, dependency] of dependenciesOf(folder)) all.add(dependency);
  return all;
}

/**
 * Gives each package its places, as ways from the copy's root. No link is used, since npm would not pack it. The
 * packages that the project itself finds by their names get the top.
 */
export function layOut(folders: readonly string[], from: string): Map<string, string> {
  const places: Map<string, string> = new Map();
  const settled: Set<string> = new Set();
  const placeDependencies = (): void => {
    for (const [place, folder] of places) {
      for (const [name, dependency] of settled.has(place) ? [] : dependenciesOf(folder)) {
        const ways = foldersFrom(`/${place}`).map((outer) => posix.join(".", outer, "node_modules", name));
        const seen = ways.find((way) => places.has(way));
        // A cycle of versions would otherwise nest for ever.
        if (seen && (places.get(seen) === dependency || ways.length > 40)) continue;
        places.set(seen ? `${place}/node_modules/${name}` : `node_modules/${name}`, dependency);
      }
      settled.add(place);
    }
  };
  const topOf = (folder: string): string => `node_modules/${packageName(folder)}`;
  for (const folder of withDependencies(folders))
    if (findPackage(packageName(folder), from) === folder) places.set(topOf(folder), folder);
  placeDependencies();
  for (const folder of folders) {
    if ([...places.values()].includes(folder)) continue;
    places.set(places.has(topOf(folder)) ? `node_modules/_${places.size}/${topOf(folder)}` : topOf(folder), folder);
    placeDependencies();
  }
  return places;
}

export function isLinked(folder: string): boolean {
  return !/[\\/]node_modules[\\/]/.test(folder);
}

/** The files of an installed package, without its dotfiles. Of a linked one, those that npm would publish. */
export async function filesOfPackage(folder: string, out: string): Promise<string[]> {
  if (!isLinked(folder)) return filesBelow(folder, folder, (path) => isWithin(out, path)).files;
  return (await publishedFiles(folder)).filter((path) => !isWithin(out, path) && !isPrivate(wayTo(folder, path)));
}
