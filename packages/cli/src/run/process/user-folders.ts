import type { Env } from "@njia/terminal";
import { absolutePath } from "@njia/terminal/internal";
import { CliError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import type { Folders } from "../../routing/routes/context.js";

type Kind = keyof Folders;

/** For each kind: the XDG variable, and the folder under the home folder where that is not set. */
const XDG: Readonly<Record<Kind, readonly [string, string]>> = {
  config: ["XDG_CONFIG_HOME", ".config"],
  data: ["XDG_DATA_HOME", ".local/share"],
  cache: ["XDG_CACHE_HOME", ".cache"],
  state: ["XDG_STATE_HOME", ".local/state"],
};

/**
 * Where all apps keep one kind of the user's files. It is derived from `env` alone, so that a run with an
 * empty one, as in tests, touches no real files.
 */
export function userFolder(kind: Kind, env: Env, platform: NodeJS.Platform): string | undefined {
  const { isAbsolute, join } = process.getBuiltinModule("node:path");
  const [variable, underHome] = XDG[kind];
  const xdg = env[variable];
  if (xdg && isAbsolute(xdg)) return absolutePath(xdg, { env, cwd: "/" });
  if (platform === "win32") return (kind === "config" ? env.APPDATA : env.LOCALAPPDATA) || undefined;
  if (!env.HOME) return undefined;
  if (platform === "darwin") return join(env.HOME, "Library", kind === "cache" ? "Caches" : "Application Support");
  return join(env.HOME, underHome);
}

/** One app's folders. One that the variables do not give is an error only when it is read. */
export function appFolders(name: string, env: Env, platform: NodeJS.Platform): Folders {
  const { join } = process.getBuiltinModule("node:path");
  const find = (kind: Kind): string => {
    const shared = userFolder(kind, env, platform);
    const variable = platform !== "win32" ? "HOME" : kind === "config" ? "APPDATA" : "LOCALAPPDATA";
    if (!shared) throw new CliError(runText("noUserFolder", { variable }), { code: "no_user_folder" });
    // Windows has one place for data and caches, and emptying the cache must not take the data along.
    return join(shared, name, kind === "cache" && shared === env.LOCALAPPDATA ? "Cache" : "");
  };
  return {
    get config(): string {
      return find("config");
    },
    get data(): string {
      return find("data");
    },
    get cache(): string {
      return find("cache");
    },
    get state(): string {
      return find("state");
    },
  };
}
