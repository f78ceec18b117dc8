import {
  appendFileSync,
  chmodSync,
  existsSync,
  linkSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { createApp } from "njia";
import { completion } from "njia/completion";
import { runCli } from "njia/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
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

it.each([undefined, "", "a=1", "a=1\r\nb=2\n", "a=1\r", "\ufeff"])(
  "leaves a .zshrc of %j as it was",
  async (content) => {
    const home = folderWith(content === undefined ? {} : { ".zshrc": content });
    const rc = join(home, ".zshrc");
    await inHome(home, "install --yes");
    expect(readFileSync(rc, "utf8")).toMatch(/^\ufeff?if .*; fi\n$/m);
    await inHome(home, "uninstall --yes");
    expect(existsSync(rc) ? readFileSync(rc, "utf8") : undefined).toBe(content);
  },
);

it("removes whole lines only, and keeps the file's mode and links", async () => {
  const home = folderWith({ ".zshrc": "" });
  const [rc, link] = [".zshrc", "link"].map((name) => join(home, name));
  await inHome(home, "install --yes");
  const own = `# ${readFileSync(rc, "utf8")}a=1\n`;
  writeFileSync(rc, own);
  chmodSync(rc, 0o664);
  linkSync(rc, link);
  await inHome(home, "install --yes");
  appendFileSync(rc, "b=2\n");
  await inHome(home, "uninstall --yes");
  expect([readFileSync(link, "utf8"), statSync(rc).mode & 0o777, statSync(rc).nlink]).toEqual([
    `${own}b=2\n`,
    0o664,
    2,
  ]);
});

it("uses a folder that the shell searches, and leaves another's script alone", async () => {
  const home = folderWith({ ".zshrc": "fpath+=~/.zfunc\n", ".config/fish/completions/app.fish": "mine" });
  expect((await inHome(home, "install")).stdout).toContain(`Wrote ${home}/.zfunc/_app.`);
  expect((await inHome(home, "install fish")).stderr).toContain("holds another script");
  await inHome(home, "uninstall fish");
  expect(existsSync(join(home, ".config/fish/completions/app.fish"))).toBe(true);
});

it.each([
  ["XDG_DATA_HOME", "zsh"],
  ["ZDOTDIR", "zsh"],
  ["XDG_CONFIG_HOME", "fish"],
  ["BASH_COMPLETION_USER_DIR", "bash"],
])("ignores a relative %s", async (variable, shell) => {
  const HOME = folderWith();
  const { stdout } = await inHome(HOME, `install ${shell} --yes`, { env: { HOME, [variable]: "~/place" } });
  expect(stdout).toContain(`Wrote ${HOME}/.`);
  expect(stdout).not.toContain("~");
});

it.each([symlinkSync, linkSync])("empties a start-up file that has become a link, and keeps it: %o", async (link) => {
  const home = folderWith();
  const [rc, kept] = [".zshrc", "kept"].map((name) => join(home, name));
  await inHome(home, "install --yes");
  renameSync(rc, kept);
  link(kept, rc);
  await inHome(home, "uninstall --yes");
  expect([rc, kept].map((path) => readFileSync(path, "utf8"))).toEqual(["", ""]);
});

it("asks PowerShell for its profile", async () => {
  const HOME = folderWith({ "bin/pwsh": '#!/bin/sh\nprintf "%s\\r\\n" "$HOME/OneDrive/Nyaraka é/profile.ps1"\n' });
  const env = { HOME, PATH: join(HOME, "bin") };
  await inHome(HOME, "install powershell --yes", { env });
  const profile = join(HOME, "OneDrive/Nyaraka é/profile.ps1");
  expect(readFileSync(profile, "utf8")).toContain("Nyaraka é/app.completion.ps1");
  await inHome(HOME, "uninstall powershell --yes", { env });
  expect(existsSync(profile)).toBe(false);
});

it.each([
  [["pwsh", "powershell"], "pwsh/profile.ps1"],
  [["powershell"], "powershell/profile.ps1"],
  [[], "Documents/WindowsPowerShell/Microsoft.PowerShell_profile.ps1"],
])("on Windows with %j, writes to %s", async (shells, profile) => {
  const HOME = folderWith(
    Object.fromEntries(shells.map((name) => [`bin/${name}`, `#!/bin/sh\necho "$HOME/${name}/profile.ps1"\n`])),
  );
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  onTestFinished(() => platform.mockRestore());
  const env = { HOME, PATH: join(HOME, "bin") };
  await inHome(HOME, "install powershell --yes", { env });
  expect(readFileSync(join(HOME, profile), "utf8")).toContain("app.completion.ps1");
  await inHome(HOME, "uninstall powershell --yes", { env });
  expect(existsSync(join(HOME, profile))).toBe(false);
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

it("leaves a word open after a candidate that ends in /, = or :", async () => {
  const own = createApp({ name: "app" }).use(completion());
  own
    .map("<to>")
    .withCompletion("to", ["xa/", "xb=", { value: "xc:" }, "xd"])
    .withHandler(String);
  const { stdout } = await runCli(own, ["__complete", "bash", "--", "app x", "x"]);
  expect(stdout.match(/^./gm)).toEqual(["p", "p", "p", "w"]);
});
