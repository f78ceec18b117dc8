import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { promisify } from "node:util";
import { CliError, createApp } from "njia";

export const app = createApp({ name: "g", description: "git, with a table for 'branch'" });

// Plain `branch` alone is taken. `branch -d old` does not fit this route, so it goes to git.
app
  .map("branch")
  .withDescription("List the branches as a table")
  .withHandler(async (_args, { terminal, cwd, env }) => {
    const format = "--format=%(HEAD)%00%(refname:short)%00%(subject)";
    const { stdout } = await promisify(execFile)("git", ["branch", format], { cwd, env }).catch((error) => {
      throw new CliError(error.stderr?.trim() || error.message, { exitCode: Number(error.code) || 1 });
    });
    const rows = stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => line.split("\0"));
    terminal.writeTable((table) => table.addColumn("").addColumn("Branch").addColumn("Last commit").addRows(rows));
  });

app
  .map("<*args>")
  .passThrough()
  .withDescription("Run git")
  .withHandler(async ({ args }, context) => {
    const git = spawn("git", args, { stdio: "inherit", cwd: context.cwd, env: context.env });
    // Reading the signal makes Ctrl+C wait for git, which hears it too, instead of killing this process.
    context.signal.addEventListener("abort", () => git.kill("SIGINT"));
    const [code, signal] = await once(git, "exit").catch((cause) => {
      throw new CliError("could not start git", { exitCode: 127, cause });
    });
    context.exitCode = code ?? 128 + constants.signals[signal as NodeJS.Signals];
  });
