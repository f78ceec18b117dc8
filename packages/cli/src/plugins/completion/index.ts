import type { Plugin } from "../../app/builders/app-types.js";
import { completionText } from "../../messages/completion.js";

/**
 * Adds `completion <shell>`, which prints a completion script for bash, zsh, fish or PowerShell, and
 * `completion install` and `completion uninstall`.
 *
 * @example
 * app.use(completion());
 */
export function completion(): Plugin {
  return (app) => {
    const { name } = app;
    const group = app.group("completion").withDescription(completionText("description"));
    group
      .map("<shell:(bash|zsh|fish|powershell)>")
      .standalone()
      .asQuery()
      .withDescription(completionText("scriptDescription"))
      .withFooter(
        [
          completionText("scriptFooter"),
          `  bash (~/.bashrc): eval "$(${name} completion bash)"`,
          `  zsh (~/.zshrc): eval "$(${name} completion zsh)"`,
          `  fish (~/.config/fish/config.fish): ${name} completion fish | source`,
          `  PowerShell ($PROFILE): ${name} completion powershell | Out-String | Invoke-Expression`,
        ].join("\n"),
      )
      .withHandler(async ({ shell }) => (await import("./scripts.js")).scriptFor(shell, name));

    const changes = {
      install: completionText("installDescription"),
      uninstall: completionText("uninstallDescription"),
    };
    for (const change of ["install", "uninstall"] as const) {
      group
        .map(`${change} <shell:(bash|zsh|fish|powershell)?>`)
        .standalone()
        .withOption("--yes,-y", completionText("yesDescription"))
        .asIdempotentCommand()
        .withDescription(changes[change])
        .withHandler(async (_args, context) => (await import("./install.js"))[change](name, context));
    }

    app
      .map("__complete <shell:(bash|zsh|fish|powershell)> <line?> <tail?> --fallback")
      .standalone()
      .hidden()
      .asQuery()
      .withHandler(async ({ shell, line, tail = "", fallback }, { session, env, terminal }) => {
        const { answer } = await import("./answers.js");
        const question = { shell, line: line ?? env.NJIA_COMPLETION_LINE ?? "", tail, fallback };
        for (const text of await answer(session, question)) terminal.writeLine(text);
      });
  };
}
