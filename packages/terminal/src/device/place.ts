import { attempt } from "./attempt.js";
import type { Env } from "./detect.js";
import { isPermitted } from "./permissions.js";

/** The variables and the working folder of a run. */
export interface Place {
  readonly env: Env;
  readonly cwd: string;
}

/**
 * Shortens an absolute POSIX path as the system reads it: `..` after a link leaves the folder that the link leads to.
 * Node's own functions shorten it as text, which names another file.
 */
function shorten(whole: string): string {
  const { lstatSync, realpathSync } = process.getBuiltinModule("node:fs");
  const { join } = process.getBuiltinModule("node:path");
  const isLink = (path: string): boolean | undefined =>
    isPermitted({ name: "read", path }) && attempt(() => lstatSync(path).isSymbolicLink());
  const parts = whole.split("/");
  let reached = "/";
  for (const [index, part] of parts.entries()) {
    const next =
      part === ".." && isLink(reached) ? attempt(() => realpathSync.native(`${reached}/..`)) : join(reached, part);
    // The link leads to no folder. The path stays as it is, for the system to refuse.
    if (next === undefined) return [reached, ...parts.slice(index)].join("/");
    reached = next;
  }
  return reached;
}

/** Makes a path absolute, and expands a leading `~`. The result names the file that the system would open. */
export function absolutePath(text: string, place: Place): string {
  const path = process.getBuiltinModule("node:path");
  const isHome = text === "~" || text.startsWith("~/") || text.startsWith(`~${path.sep}`);
  const home = (): string => place.env.HOME || place.env.USERPROFILE || process.getBuiltinModule("node:os").homedir();
  // Windows itself shortens a path as text, and takes a missing drive from the working folder.
  if (path.sep !== "/") return path.resolve(place.cwd, isHome ? path.join(home(), text.slice(1)) : text);
  let whole = isHome ? home() + text.slice(1) : text;
  // The working folder may have been deleted, which must not matter to an absolute path.
  if (!whole.startsWith("/")) whole = `${place.cwd || "."}/${whole}`;
  if (!whole.startsWith("/")) whole = `${process.cwd()}/${whole}`;
  return whole.includes("/..") ? shorten(whole) : path.resolve(whole);
}
