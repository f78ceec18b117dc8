import { join } from "node:path";
import type { Env } from "@njia/terminal";

/** Where, under the home folder, people keep completion functions. */
export const ZSH_FOLDERS: readonly string[] = [".zfunc", ".zsh/completions", ".zsh/completion"];

function literally(text: string): string {
  return text.replace(/[^\w]/g, "\\$&");
}

/**
 * A folder that `.zshrc` puts on `fpath` in time for `compinit`. Without a `compinit` in sight, some other file may run
 * one, early or late, and so it is not sure. `compinit -C` never looks for new files.
 */
export function searchedFolder(zshrc: string, home: string, env: Env): { folder: string; isSure: boolean } | undefined {
  const code = zshrc.replace(/(?:^|\s)#.*|autoload[^;&\n]*/gm, "");
  const calls = [...code.matchAll(/\bcompinit\b[^;&\n]*|oh-my-zsh\.sh/g)];
  if (calls.some(([call]) => /\s-\w*C/.test(call))) return undefined;
  const before = code.slice(0, calls.at(-1)?.index);
  const homes = `(?:~|\\$HOME|\\$\\{HOME\\}|${literally(home)})"?`;
  const folder = ZSH_FOLDERS.find(
    (name) =>
      new RegExp(`fpath\\+?=(?:\\([^)]*|\\S*)${homes}/${literally(name)}/?(?![\\w./-])`, "i").test(before) ||
      (env.FPATH ?? "").split(":").includes(join(home, name)),
  );
  return folder === undefined ? undefined : { folder, isSure: calls.length > 0 };
}
