// What users would get of a build: where its folder lies in a package that publishes it, only what `npm pack` lists.

import { cpSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { attempt } from "@njia/terminal/internal";
import { foldersFrom, isWithin, type Manifest, manifestIn, scopeOf, wayTo } from "./manifest.js";
import { isFolder } from "./own-files.js";
import { publishedFiles, workspaceOf } from "./published.js";
import { IGNORE_FILES } from "./warnings.js";
import { IDENTITY_MARK, type Layout } from "./write-folder.js";

/** Packages hold these by accident, and authors leave source maps out on purpose. */
const NOT_MISSED = /\.app\.cjs\.map$|^node_modules\/.*\.(?:map|orig|gypi)$/;

/** The package that a folder lies in, unless npm would refuse to publish that. */
export function packageAround(folder: string): string | undefined {
  const isOwn = (read: Manifest): unknown => read.name && !Object.values(read).includes(IDENTITY_MARK);
  const found = attempt(() => scopeOf(join(folder, "file"), isOwn));
  return found && !manifestIn(found)?.private ? found : undefined;
}

function whyLeftOut(path: string, copies: string): string {
  if (isFolder(path) && readdirSync(path).length === 0) return ", as it is empty. Put a file named .gitkeep in it.";
  const ignoreFile = foldersFrom(path)
    .flatMap((folder) => IGNORE_FILES.map((name) => join(folder, name)))
    .find((file) => isWithin(copies, file) && existsSync(file));
  if (ignoreFile)
    return `. It obeys ${wayTo(copies, ignoreFile)}, and never publishes it. Rename that file, as to _${basename(ignoreFile).slice(1)}.`;
  return ". Change the rule of `files`, .npmignore or .gitignore that excludes it, or else rename it.";
}

/**
 * Writes a build to a draft below `scratch`, and warns of all that npm would leave out of it. It gives a function that puts
 * what would be shipped into a folder, and gives the build's place there.
 */
export async function draftShipment(
  real: Layout,
  write: (layout: Layout) => unknown,
  scratch: string,
  warn: (text: string) => void,
): Promise<(folder: string) => Promise<Layout>> {
  const out = dirname(real.launcher);
  const home = packageAround(out);
  const top = home ? (workspaceOf(home) ?? home) : dirname(out);
  const drafted = (path: string): string => join(scratch, relative(top, path));
  const draft = real.movedTo(drafted(out));
  for (const folder of home ? foldersFrom(out).filter((outer) => isWithin(top, outer)) : [])
    for (const rules of ["package.json", "pnpm-workspace.yaml", ...IGNORE_FILES].map((name) => join(folder, name)))
      if (existsSync(rules)) cpSync(rules, drafted(rules), { dereference: true });
  mkdirSync(drafted(out), { recursive: true });
  write(draft);

  const packed = home ? await publishedFiles(drafted(home)).catch(() => []) : [];
  const kept = new Set(packed.flatMap(foldersFrom));
  const hasCopies = existsSync(draft.copies);
  if (!home || !kept.has(draft.launcher) || !kept.has(draft.program(hasCopies))) {
    if (home && kept.has(draft.launcher))
      warn(`npm would publish ${wayTo(home, real.launcher)} without its program. List its folder in \`files\`.`);
    return async (folder) => {
      cpSync(drafted(out), join(folder, basename(out)), { recursive: true });
      return real.movedTo(join(folder, basename(out)));
    };
  }
  for (const way of hasCopies ? readdirSync(draft.copies, { recursive: true, encoding: "utf8" }).sort() : []) {
    const path = join(draft.copies, way);
    if (!kept.has(path) && kept.has(dirname(path)) && !NOT_MISSED.test(wayTo(draft.copies, path)))
      warn(`npm would leave out the copy of ${wayTo(draft.copies, path)}${whyLeftOut(path, draft.copies)}`);
  }
  return async (folder) => {
    const others = (await publishedFiles(home)).filter((path) => !isWithin(real.copies, path));
    for (const path of others) cpSync(path, join(folder, relative(home, path)));
    for (const path of packed) cpSync(path, join(folder, relative(drafted(home), path)));
    return real.movedTo(join(folder, relative(home, out)));
  };
}
