import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, node, ROOT, run } from "./support/processes.js";

const PROGRAM = `
const schema = { "~standard": { validate: (value) => ({ value }) } };
const app = createApp({ name: "demo" }).addRepl().use(config({ sections: { a: { schema } } }));
app.map("settings").withHandler((_args, { services }) => JSON.stringify(services.config));
app.map("show <text>").withHandler(({ text }) => void Terminal.render(panel(text).width(14)));
app.run();`;
const FILES = {
  "package.json": '{ "private": true }',
  "main.mjs": `import { createApp } from "njia"; import { config } from "njia/config"; import { panel, Terminal } from "njia/terminal"; ${PROGRAM}`,
  "main.cjs": `const { createApp } = require("njia"); const { config } = require("njia/config"); const { panel, Terminal } = require("njia/terminal"); ${PROGRAM}`,
};
const PANEL = "╭────────────╮\n│ 春夏 👨‍👩‍👧‍👦 🇰🇪 │\n╰────────────╯\n";

// The registry settings must get through, but not what the outer `npm test` has put in the environment.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_.*(registry|cafile|proxy))|^NODE_(ENV|PATH)$/.test(name),
  ),
);
env.PATH = env.PATH.split(":")
  .filter((folder) => !folder.includes("node_modules"))
  .join(":");

function succeed(command, args, cwd) {
  const result = run(command, args, { cwd, env });
  expect(result.status, result.stderr).toBe(0);
  return result;
}

/** A repository that holds the working tree's files as its one commit. */
function commitWorkingTree() {
  const folder = folderWith();
  const files = succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ROOT).stdout.split(
    "\0",
  );
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  succeed("git", ["init", "-q"], folder);
  succeed("git", ["add", "."], folder);
  succeed(
    "git",
    [
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
      "commit",
      "-qm",
      "test",
    ],
    folder,
  );
  return folder;
}

function install(source) {
  const folder = folderWith(FILES);
  succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], folder);
  return folder;
}

function expectWorks(file, cwd) {
  const settings = folderWith({
    "demo/config.json": '{"a":{"j":1,}}',
    "demo.config.yaml": "a: {y: 2}",
    "demo.config.test.toml": "a.t = 3",
  });
  const configured = node([join(cwd, file), "settings"], {
    cwd: settings,
    env: { XDG_CONFIG_HOME: settings, NODE_ENV: "test" },
  });
  expect(configured).toMatchObject({ stdout: '{"a":{"j":1,"y":2,"t":3}}\n', stderr: "" });
  expect(node([file, "show", "春夏 👨‍👩‍👧‍👦 🇰🇪"], { cwd })).toEqual({ status: 0, stdout: PANEL, stderr: "" });
  expect(node([file, "-i"], { cwd, input: "help\nshw" })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("show <text>"),
    stderr: expect.stringContaining("Did you mean 'show'?"),
  });
}

describe.runIf(existsSync(join(ROOT, ".git")))("from a fresh clone", { timeout: 300_000 }, () => {
  let repository = "";
  let tarball = "";
  let installed = "";
  beforeAll(() => {
    repository = commitWorkingTree();
    tarball = join(repository, succeed("npm", ["pack"], repository).stdout.trim());
    installed = install(tarball);
  });

  it("npm start sets everything up, off stdout, and does so once", () => {
    const clone = folderWith();
    succeed("git", ["clone", "-q", repository, clone]);
    const start = () => succeed("npm", ["start", "--", "add", "15", "25"], clone);
    expect(start()).toMatchObject({ stdout: "15 + 25 = 40\n", stderr: expect.stringContaining("Installing") });
    const builtAt = statSync(join(clone, "dist/index.js")).mtimeMs;
    expect(start()).toMatchObject({ stdout: "15 + 25 = 40\n", stderr: "" });
    expect(statSync(join(clone, "dist/index.js")).mtimeMs).toBe(builtAt);
  });

  it.each(["main.mjs", "main.cjs"])("the tarball runs %s", (file) => expectWorks(file, installed));

  it("an install from git runs", () => expectWorks("main.mjs", install(`git+file://${repository}`)));

  it.each([
    ["main.mjs", "esm", "out.mjs"],
    ["main.mjs", "cjs", "out.cjs"],
    ["main.cjs", "cjs", "out.cjs"],
  ])("esbuild bundles %s as %s into a file that runs alone", (file, format, name) => {
    const cwd = folderWith();
    const { warnings } = buildSync({
      entryPoints: [join(installed, file)],
      bundle: true,
      platform: "node",
      format,
      outfile: join(cwd, name),
    });
    expect(warnings).toEqual([]);
    expectWorks(name, cwd);
  });

  it("publint finds nothing", async () => {
    const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
    expect(messages).toEqual([]);
  });

  it("the mcp command says what to install when the SDK is missing", () => {
    writeFileSync(
      join(installed, "mcp.mjs"),
      'import { createApp } from "njia"; import { mcp } from "njia/mcp"; await createApp().use(mcp()).run();',
    );
    expect(node(["mcp.mjs", "mcp"], { cwd: installed })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("npm install @modelcontextprotocol/sdk"),
    });
  });

  it("screen() says what to install when its optional package is missing", () => {
    writeFileSync(
      join(installed, "screen.mjs"),
      'import { TestTerminal } from "njia/testing"; await new TestTerminal().screen();',
    );
    expect(node(["screen.mjs"], { cwd: installed }).stderr).toContain("npm install @xterm/headless");
  });
});
