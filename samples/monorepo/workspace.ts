import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { globbySync } from "globby";
import { CliError } from "njia";
import { z } from "zod";

const named = z.record(z.string(), z.string()).default({});
const patterns = z.array(z.string());
const MANIFEST = z.object({
  name: z.string().optional(),
  workspaces: z.union([patterns, z.object({ packages: patterns }).transform(({ packages }) => packages)]).optional(),
  scripts: named,
  dependencies: named,
  devDependencies: named,
  optionalDependencies: named,
});

export interface Package {
  readonly name: string;
  readonly folder: string;
  readonly scripts: readonly string[];
  /** The names of the workspace's packages that it depends on. */
  readonly needs: readonly string[];
}

function manifestIn(folder: string): z.output<typeof MANIFEST> {
  const file = join(folder, "package.json");
  try {
    // Unlike `readFileSync`, the decoder drops a byte-order mark.
    return MANIFEST.parse(JSON.parse(new TextDecoder().decode(readFileSync(file))));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : Object(error).message;
    throw new CliError(`cannot read ${file}: ${cause}`);
  }
}

/** The nearest folder, from this one upwards, whose `package.json` has `workspaces`. */
export function rootOf(folder: string): string {
  if (existsSync(join(folder, "package.json")) && manifestIn(folder).workspaces) return folder;
  if (dirname(folder) !== folder) return rootOf(dirname(folder));
  throw new CliError("this folder is in no workspace", {
    hint: "List its packages as 'workspaces' in a package.json.",
  });
}

export function packagesIn(root: string): Package[] {
  const globs = manifestIn(root).workspaces?.map((pattern) => `${pattern}/package.json`) ?? [];
  const found = globbySync(globs, { cwd: root, ignore: ["**/node_modules"] })
    .map(dirname)
    .sort()
    .map((path) => {
      const {
        name = path,
        scripts,
        dependencies,
        devDependencies,
        optionalDependencies,
      } = manifestIn(join(root, path));
      const uses = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }).filter(
        (used) => used !== name,
      );
      return { name, folder: join(root, path), scripts: Object.keys(scripts), uses };
    });
  const folders = new Map<string, string>();
  for (const { name, folder } of found) {
    if (folders.has(name)) throw new CliError(`two packages are named '${name}': ${folders.get(name)} and ${folder}`);
    folders.set(name, folder);
  }
  return found.map(({ uses, ...rest }) => ({ ...rest, needs: uses.filter((name) => folders.has(name)) }));
}
