import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import type { Env } from "@njia/terminal";
import { CliError, UsageError } from "../../errors.js";
import { installText } from "../../messages/install.js";
import { powerShellQuote, quoteWord } from "../../routing/shell/quote-word.js";
import { platform } from "../../run/process/surroundings.js";
import { userFolder } from "../../run/process/user-folders.js";
import type { ShellName } from "./scripts.js";
import { bytesOf, holdsNothingElse, type StartUp } from "./start-up-file.js";
import { searchedFolder, ZSH_FOLDERS } from "./zsh-folders.js";

/** A place for a script. Unless the shell looks there by itself, a start-up file needs a line that loads it. */
export interface Spot {
  readonly script: string;
  readonly startUp?: StartUp;
}

const BASH_COMPLETION = [
  "/usr/share/bash-completion/bash_completion",
  "/usr/local/share/bash-completion/bash_completion",
  "/opt/homebrew/share/bash-completion/bash_completion",
];

export function shellOf(env: Env): ShellName {
  const name = basename(env.SHELL ?? "").replace(/\.exe$/, "");
  if (name === "bash" || name === "zsh" || name === "fish") return name;
  if (name === "pwsh" || (name === "" && env.PSModulePath)) return "powershell";
  throw new UsageError(installText("unknownShell"), {
    code: "missing_argument",
    hint: installText("nameShell"),
  });
}

type Spots = [Spot, ...Spot[]];

/** The user's folders, and the program's name as a file can have it. */
interface User {
  readonly env: Env;
  readonly home: string;
  readonly data: string;
  readonly config: string;
  readonly name: string;
}

/** A relative value, such as a `~` that no shell has expanded, would mean another place in every folder. */
function absoluteOnly(path: string | undefined): string | undefined {
  return path && isAbsolute(path) ? path : undefined;
}

function sourced(script: string, path: string): Required<Spot> {
  // Other shells read .profile too.
  const guard = basename(path) === ".profile" ? '[ -n "$BASH_VERSION" ] && ' : "";
  const line = `if ${guard}[ -f ${quoteWord(script)} ]; then . ${quoteWord(script)}; fi`;
  return { script, startUp: { path, line, note: `${script}.before` } };
}

function bashSpots({ env, home, data, name }: User): Spots {
  const named = absoluteOnly(env.BASH_COMPLETION_USER_DIR?.split(":")[0]);
  const folder = named ?? join(data, "bash-completion");
  const own = { script: join(folder, "completions", name) };
  const loadedBy = (file: string): Required<Spot> => sourced(join(data, name, "completion.bash"), join(home, file));
  const logins = [".bash_profile", ".bash_login", ".profile"].map(loadedBy);
  // On macOS, terminals start login shells, which read only the first of these files that exists.
  const login = logins.find(({ startUp }) => existsSync(startUp.path) && !holdsNothingElse(startUp));
  const rc = platform() === "darwin" ? (login ?? loadedBy(".bash_profile")) : loadedBy(".bashrc");
  const isLoaded = named || BASH_COMPLETION.some(existsSync);
  return [isLoaded ? own : rc, own, rc, ...logins];
}

function zshSpots({ env, home, data, name }: User): Spots {
  const rc = join(absoluteOnly(env.ZDOTDIR) ?? home, ".zshrc");
  const inFolder = (folder: string): Spot => sourced(join(home, folder, `_${name}`), rc);
  const apart = sourced(join(data, name, "completion.zsh"), rc);
  const found = searchedFolder(bytesOf(rc).toString(), home, env);
  const first = found ? inFolder(found.folder) : apart;
  return [found?.isSure ? { script: first.script } : first, apart, ...ZSH_FOLDERS.map(inFolder)];
}

/** What a PowerShell says, if it is on the `PATH`. On Windows, Documents is often moved. */
function askedProfile(program: string, env: Env): string | undefined {
  if (!env.PATH && !env.Path) return undefined;
  const command = "[Console]::OutputEncoding = [Text.Encoding]::UTF8; $PROFILE";
  const { status, stdout } = spawnSync(program, ["-NoLogo", "-NoProfile", "-NonInteractive", "-Command", command], {
    env,
    encoding: "utf8",
    timeout: 20_000,
    windowsHide: true,
  });
  return status === 0 ? absoluteOnly(stdout.trim().split("\n").at(-1)) : undefined;
}

function powerShellSpots({ env, home, config, name }: User): Spots {
  const beside = (path: string): Spot => {
    const script = join(dirname(path), `${name}.completion.ps1`);
    const line = `if (Test-Path -LiteralPath ${powerShellQuote(script)}) { . ${powerShellQuote(script)} }`;
    return { script, startUp: { path, line, note: `${script}.before`, allowsCrlf: true } };
  };
  const isWindows = platform() === "win32";
  // Without `pwsh`, Windows has only its own PowerShell, which reads another folder.
  const programs = isWindows ? ["pwsh", "powershell"] : ["pwsh"];
  const usual = (...folder: string[]): Spot => beside(join(...folder, "Microsoft.PowerShell_profile.ps1"));
  const fallback = isWindows ? usual(home, "Documents", "WindowsPowerShell") : usual(config, "powershell");
  const [first = fallback, ...others] = programs.flatMap((program) => askedProfile(program, env) ?? []).map(beside);
  return [first, ...others, fallback, ...(isWindows ? [usual(home, "Documents", "PowerShell")] : [])];
}

/** Where a shell's script may stand: first where it is to go, then wherever else an earlier install may have put it. */
export function spotsFor(shell: ShellName, program: string, env: Env): Spots {
  const home = env.HOME || env.USERPROFILE;
  if (!home) throw new CliError(installText("unknownHome"), { hint: installText("setHome") });
  const name = program.replace(/[^\w.+-]/g, "_");
  // Shells keep to the XDG folders on every platform.
  const [data = home, config = home] = (["data", "config"] as const).map((kind) =>
    userFolder(kind, { ...env, HOME: home }, "linux"),
  );
  if (shell === "fish") return [{ script: join(config, "fish", "completions", `${name}.fish`) }];
  return { bash: bashSpots, zsh: zshSpots, powershell: powerShellSpots }[shell]({ env, home, data, config, name });
}
