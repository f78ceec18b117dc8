import type { Env } from "./detect.js";

/** The variables and the working folder of a run. */
export interface Place {
  readonly env: Env;
  readonly cwd: string;
}

/** Makes a path absolute, and expands a leading `~`. */
export function absolutePath(text: string, place: Place): string {
  const path = process.getBuiltinModule("node:path");
  const isHome = text === "~" || text.startsWith("~/") || text.startsWith(`~${path.sep}`);
  const home = (): string => place.env.HOME || place.env.USERPROFILE || process.getBuiltinModule("node:os").homedir();
  const whole = isHome ? path.join(home(), text.slice(1)) : text;
  // The working folder may have been deleted, which must not matter to an absolute path. On Windows it gives the drive.
  return path.sep === "/" && whole.startsWith("/") ? path.resolve(whole) : path.resolve(place.cwd, whole);
}
