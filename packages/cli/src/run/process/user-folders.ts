import { isAbsolute, join } from "node:path";
import type { Env } from "@njia/terminal";

/**
 * Where the user's settings or state go. It is derived from `env` alone, so that a run with an
 * empty one, as in tests, touches no real files.
 */
export function userFolder(kind: "config" | "state", env: Env, platform: NodeJS.Platform): string | undefined {
  const xdg = kind === "config" ? env.XDG_CONFIG_HOME : env.XDG_STATE_HOME;
  if (xdg && isAbsolute(xdg)) return xdg;
  if (platform === "win32") return (kind === "config" ? env.APPDATA : env.LOCALAPPDATA) || undefined;
  if (!env.HOME) return undefined;
  if (platform === "darwin") return join(env.HOME, "Library", "Application Support");
  return kind === "config" ? join(env.HOME, ".config") : join(env.HOME, ".local", "state");
}
