import type { Plugin } from "../../app/builders/app-types.js";
import { wordsAtEnd } from "../../routing/shell/split-line.js";
import { SHELLS } from "./shells.js";

/**
 * Adds `completion <shell>`, which prints a completion script for bash, zsh, fish or PowerShell.
 *
 * @example
 * app.use(completion());
 */
export function completion(): Plugin {
  return (app) => {
    const { name } = app;
    // Other characters are spelled by their code, so that `a-b` and `a.b` do not share a function.
    const helper = `_${name.replace(/[^A-Za-z\d]/gu, (other) => `_${other.codePointAt(0)?.toString(16)}_`)}_complete`;

    app
      .map("completion <shell:(bash|zsh|fish|powershell)>")
      .standalone()
      .asQuery()
      .withDescription(
        [
          "Print a shell completion script",
          "",
          "To install it, add the line for your shell to that shell's start-up file:",
          `  bash (~/.bashrc): eval "$(${name} completion bash)"`,
          `  zsh (~/.zshrc): eval "$(${name} completion zsh)"`,
          `  fish (~/.config/fish/config.fish): ${name} completion fish | source`,
          `  PowerShell ($PROFILE): ${name} completion powershell | Out-String | Invoke-Expression`,
        ].join("\n"),
      )
      .withHandler(({ shell }) => SHELLS[shell].script(name, helper));

    app
      .map("__complete <shell:(bash|zsh|fish|powershell)> <line?> <tail?>")
      .standalone()
      .hidden()
      .asQuery()
      .withHandler(async ({ shell, line: given, tail = "" }, { session, env, terminal }) => {
        const line = given ?? env.NJIA_COMPLETION_LINE ?? "";
        const [, ...words] = wordsAtEnd(line).words;
        for (const answer of SHELLS[shell].answer(await session.complete(words), { line, tail }))
          terminal.writeLine(answer);
      });
  };
}
