import { existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { attempt } from "@njia/terminal/internal";
import packlist from "npm-packlist";
import { foldersFrom, type Manifest, manifestIn } from "./manifest.js";

/** The root of the workspace that a package lies in. npm also obeys the ignore files between the two. */
export function workspaceOf(folder: string): string | undefined {
  return foldersFrom(dirname(folder)).find(
    (outer) =>
      attempt(() => manifestIn(outer))?.workspaces !== undefined || existsSync(join(outer, "pnpm-workspace.yaml")),
  );
}

/** npm packs a command wherever it lies, and its library knows one only by a path without `./`. */
function commandsOf({ bin, directories }: Manifest): string[] {
  const paths = typeof bin === "string" ? [bin] : Object.values(Object(bin));
  const all = bin || !directories?.bin ? paths : [directories.bin, `${directories.bin}/**`];
  return all.map((path) => posix.join("/", String(path)).slice(1));
}

/** The files that `npm pack` would list in a folder, by npm's own library. Its command might run the package's scripts. */
export async function publishedFiles(folder: string): Promise<string[]> {
  const manifest = manifestIn(folder) ?? {};
  // As npm has it after reading the file. Bundled dependencies are copied as any other.
  const read = {
    ...manifest,
    files: manifest.files && [manifest.files].flat().map(String),
    bin: commandsOf(manifest),
    bundleDependencies: [],
  };
  const prefix = workspaceOf(folder);
  const ways = await packlist({ path: folder, package: read, isProjectRoot: true }, { prefix, workspaces: [folder] });
  return ways.map((way) => join(folder, way));
}
