import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import packlist from "npm-packlist";
import { foldersFrom, manifestIn } from "./manifest.js";

function isWorkspace(folder: string): boolean {
  return manifestIn(folder)?.workspaces !== undefined || existsSync(join(folder, "pnpm-workspace.yaml"));
}

/** The files that `npm pack` would list in a folder, by npm's own library. Its command might run the package's scripts. */
export async function publishedFiles(folder: string): Promise<string[]> {
  const { bin, ...manifest } = manifestIn(folder) ?? {};
  // As npm has it after reading the file. Bundled dependencies are copied as any other.
  const read = { ...manifest, bin: typeof bin === "string" ? { bin } : bin, bundleDependencies: [] };
  // npm also obeys the ignore files between a workspace's root and its package.
  const prefix = foldersFrom(dirname(folder)).find(isWorkspace);
  const ways = await packlist({ path: folder, package: read, isProjectRoot: true }, { prefix, workspaces: [folder] });
  return ways.map((way) => join(folder, way));
}
