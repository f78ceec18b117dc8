import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createApp } from "njia";
import { completion } from "njia/completion";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../../../tests/support/processes.js";

const app = createApp({ name: "app" }).use(completion());
app.map("open <file:file>").withHandler(String);
app.map("wrap <*args>").passThrough().withHandler(String);
app.map("go <city:(Zürich|it's)>").withHandler(String);
const inHome = (HOME, line, options) =>
  runCli(app, `completion ${line}`, { env: { HOME, SHELL: "/bin/zsh" }, ...options });

it.each([
  ["zsh", ".zshrc", Buffer.from("# caf\xe9\nalias a=b\n", "latin1")],
  ["powershell", ".config/powershell/Microsoft.PowerShell_profile.ps1", Buffer.from("\ufeff# é\r\n", "utf16le")],
])("changes the start-up file of %s only after a yes, once, and can undo it", async (shell, name, content) => {
  const home = folderWith({ [name]: content });
  const file = () => readFileSync(join(home, name));
  expect(await inHome(home, `install ${shell}`)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("--yes"),
  });
  expect(file()).toEqual(content);
  expect((await inHome(home, `install ${shell}`, { input: "y\n" })).stdout).toContain("Added a line");
  const installed = file();
  expect(await inHome(home, `install ${shell}`)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("up to date"),
  });
  expect([file(), installed.length > content.length]).toEqual([installed, true]);
  expect((await inHome(home, `uninstall ${shell} --yes`)).stdout).toMatch(/^Removed .*\nRemoved a line/);
  expect([file(), (await inHome(home, `uninstall ${shell}`)).stdout]).toEqual([
    content,
    `Nothing is installed for ${shell}.\n`,
  ]);
});

it("uses a folder that the shell searches, and leaves another's script alone", async () => {
  const home = folderWith({ ".zshrc": "fpath+=~/.zfunc\n", ".config/fish/completions/app.fish": "mine" });
  expect((await inHome(home, "install")).stdout).toContain(`Wrote ${home}/.zfunc/_app.`);
  expect((await inHome(home, "install fish")).stderr).toContain("holds another script");
  await inHome(home, "uninstall fish");
  expect(existsSync(join(home, ".config/fish/completions/app.fish"))).toBe(true);
});

describe("the answer to PowerShell", () => {
  const cwd = folderWith({ "my dir/a.txt": "" });
  const answer = async (line) => {
    const { stdout } = await runCli(app, "__complete powershell --fallback", {
      cwd,
      env: { NJIA_COMPLETION_LINE: line },
    });
    expect(stdout).toMatch(/^[\t\n -~]*$/);
    return decodeURIComponent(stdout).split(/[\t\n]/, 1)[0];
  };

  it.each([
    ["app go Z", "'Zürich'"],
    ["app go 'it''", "'it''s'"],
    ['& "C:\\bin\\" go Z', "'Zürich'"],
    ["app open my` d", "'my dir/'"],
    ["app wrap C:\\dir\\ ", "f"],
    ["app go x", ""],
  ])("for %j starts with %j", async (line, expected) => {
    expect(await answer(line)).toBe(expected);
  });
});

it.each(["completion install", "completion install <shell>", "completion install <shell?>"])(
  "yields to an app's own %s",
  async (pattern) => {
    const own = createApp({ name: "app" }).use(completion());
    own.map(pattern).withHandler(() => "mine");
    expect((await runCli(own, pattern.replace(/<.*/, "zsh"))).stdout).toBe("mine\n");
  },
);
