import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Env } from "@njia/terminal";
import { CliError, UsageError } from "../../errors.js";
import { installText } from "../../messages/install.js";
import { quoteWord } from "../../routing/shell/quote-word.js";
import { platform } from "../../run/process/surroundings.js";
import { powerShellQuote, type ShellName } from "./scripts.js";
import type { StartUp } from "./start-up-file.js";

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

function mentions(path: string, text: string): boolean {
  return (
    existsSync(path) &&
    readFileSync(path, "latin1")
      .replace(/^\s*#.*/gm, "")
      .includes(text)
  );
}

/** Where a shell's script may stand: first where it is to go, then wherever else an earlier install may have put it. */
export function spotsFor(shell: ShellName, program: string, env: Env): [Spot, ...Spot[]] {
  const home = env.HOME || env.USERPROFILE;
  if (!home) throw new CliError(installText("unknownHome"), { hint: installText("setHome") });
  const name = program.replace(/[^\w.+-]/g, "_");
  const data = env.XDG_DATA_HOME || join(home, ".local", "share");
  const config = env.XDG_CONFIG_HOME || join(home, ".config");
  const sourced = (path: string): Spot => {
    const script = join(data, name, `completion.${shell}`);
    const line = `if [ -f ${quoteWord(script)} ]; then . ${quoteWord(script)}; fi`;
    return { script, startUp: { path, line, note: `${script}.before` } };
  };

  if (shell === "fish") return [{ script: join(config, "fish", "completions", `${name}.fish`) }];
  if (shell === "bash") {
    const folder = env.BASH_COMPLETION_USER_DIR?.split(":")[0] || join(data, "bash-completion");
    const own = { script: join(folder, "completions", name) };
    // On macOS, terminals start login shells.
    const rc = sourced(join(home, platform() === "darwin" ? ".bash_profile" : ".bashrc"));
    return env.BASH_COMPLETION_USER_DIR || BASH_COMPLETION.some(existsSync) ? [own, rc] : [rc, own];
  }
  if (shell === "zsh") {
    const rc = join(env.ZDOTDIR || home, ".zshrc");
    const folders = [".zfunc", ".zsh/completions", ".zsh/completion"];
    const isSearched = (folder: string): boolean =>
      mentions(rc, folder) || (env.FPATH ?? "").split(":").includes(join(home, folder));
    const spotIn = (folder: string): Spot => ({ script: join(home, folder, `_${name}`) });
    const searched = folders.find(isSearched);
    return [searched ? spotIn(searched) : sourced(rc), sourced(rc), ...folders.map(spotIn)];
  }
  const folder = platform() === "win32" ? join(home, "Documents", "PowerShell") : join(config, "powershell");
  const script = join(folder, `${name}.completion.ps1`);
  const line = `if (Test-Path -LiteralPath ${powerShellQuote(script)}) { . ${powerShellQuote(script)} }`;
  return [
    {
      script,
      startUp: {
        path: join(folder, "Microsoft.PowerShell_profile.ps1"),
        line,
        note: `${script}.before`,
        allowsCrlf: true,
      },
    },
  ];
}
