import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "chokidar";
import { isGitIgnored } from "globby";

/** An editor saves in several writes, and a checkout changes many files. */
const SETTLE_MS = 100;

/** The folder of the git repository that holds this one. */
function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/**
 * Yields at once, and then the files that have changed since it last yielded.
 * What git ignores does not count, or a script's own output would set it off again.
 */
export async function* changesIn(root: string, signal: AbortSignal): AsyncGenerator<string[]> {
  const isIgnored = await isGitIgnored({ cwd: repositoryOf(root) ?? root });
  const watcher = watch(root, {
    ignoreInitial: true,
    ignored: (path) => /(?:^|[\\/])(?:node_modules|\.git)$/.test(relative(root, path)) || isIgnored(path),
  });
  const changed = new Set<string>();
  watcher.on("all", (event, path) => event.endsWith("Dir") || changed.add(relative(root, path)));
  try {
    await once(watcher, "ready", { signal });
    while (true) {
      const files = [...changed];
      changed.clear();
      yield files;
      while (changed.size === 0) await once(watcher, "all", { signal });
      await sleep(SETTLE_MS, undefined, { signal });
    }
  } finally {
    await watcher.close();
  }
}
