import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Context } from "njia";

/** Where the tasks are. Those that were saved in a folder named `~`, for a setting such as `~/t.json`, still open. */
export function storePath(file: string, context: Pick<Context, "cwd" | "env">): string {
  const home = context.env.HOME || context.env.USERPROFILE;
  if (!home || existsSync(file) || relative(home, file).startsWith("..")) return file;
  const misplaced = join(context.cwd, "~", relative(home, file));
  return existsSync(misplaced) ? misplaced : file;
}
