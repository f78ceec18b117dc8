import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, node, ROOT, run } from "../support/processes.js";
import { npmInstall, succeed } from "./npm.js";
import { DEMO, expectAllWorks } from "./programs.js";

/** A repository that holds the working tree's files as its one commit. */
function commitWorkingTree() {
  const folder = folderWith();
  const files = succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ROOT).stdout.split(
    "\0",
  );
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  return committed(folder);
}

function committed(folder) {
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
  const folder = folderWith(DEMO);
  npmInstall(folder, source);
  return folder;
}

const expectWorks = (file, folder) => expectAllWorks((args, options) => node([join(folder, file), ...args], options));

describe.runIf(existsSync(join(ROOT, ".git")))("from a fresh clone", { timeout: 300_000 }, () => {
  let repository = "";
  let tarball = "";
  let installed = "";
  beforeAll(() => {
    repository = commitWorkingTree();
    tarball = join(repository, succeed("npm", ["pack"], repository).stdout.trim());
    installed = install(tarball);
  });

  it.each(["--no-endpoints", "--endpoints"])("njia new %s makes a project that installs, passes and runs", (layout) => {
    const project = join(folderWith(), "shop");
    succeed("npx", ["njia", "new", project, layout], installed);
    npmInstall(project);
    succeed("npm", ["run", "build"], project);
    expect(stripVTControlCharacters(succeed("npm", ["test"], project).stdout)).toMatch(/Tests.* 1 passed/s);
    expect(succeed("npm", ["run", "check"], project).stdout).toContain("0 errors, 0 warnings");
    expect(succeed("npm", ["start", "--", "--help"], project).stdout).toContain("greet [name]");
  });

  it("a new project installs without its tools, and says that it has not built, but is never packed so", () => {
    const project = join(folderWith(), "shop");
    succeed("npx", ["njia", "new", project], installed);
    expect(succeed("npm", ["install", "--omit=dev", "--no-audit"], project).stderr).toContain(
      "npm install --include=dev",
    );
    expect(() => succeed("npm", ["pack"], project)).toThrow("needs the package rolldown");
  });

  it("a new project runs from its source, and reaches users by a tarball and by git, with its copies", () => {
    const project = join(folderWith(), "shop");
    succeed("npx", ["njia", "new", project], installed);
    const main = join(project, "src/main.ts");
    const extras = `import { readFileSync } from "node:fs"; import { transformSync } from "esbuild";
      console.log(transformSync(readFileSync(\`\${import.meta.dirname}/../text/a.js\`, "utf8")).code.trim());`;
    writeFileSync(main, extras + readFileSync(main, "utf8"));
    cpSync(folderWith({ "a.js": "a( )" }), join(project, "text"), { recursive: true });
    const expected = "a();\nHello, Asha!\n";

    const url = `git+file://${committed(project)}`;
    npmInstall(project);
    rmSync(join(project, "dist"), { recursive: true });
    expect(succeed("npm", ["run", "--silent", "dev", "--", "greet", "Asha"], project).stdout).toBe(expected);
    expect(existsSync(join(project, "dist"))).toBe(false);

    const [{ filename }] = JSON.parse(succeed("npm", ["pack", "--json"], project).stdout);
    for (const source of [join(project, filename), url])
      expect(run(join(install(source), "node_modules/.bin/shop"), ["greet", "Asha"]).stdout).toBe(expected);
  });

  it("npm start sets everything up, off stdout, and does so once", () => {
    const clone = folderWith();
    succeed("git", ["clone", "-q", repository, clone]);
    const start = () => succeed("npm", ["start", "--", "add", "15", "25"], clone);
    const first = start();
    expect(first).toMatchObject({ stdout: "15 + 25 = 40\n", stderr: expect.stringContaining("Installing") });
    expect(first.stderr).not.toMatch(/WARN|Failed/);
    const builtAt = statSync(join(clone, "dist/index.js")).mtimeMs;
    expect(start()).toMatchObject({ stdout: "15 + 25 = 40\n", stderr: "" });
    expect(statSync(join(clone, "dist/index.js")).mtimeMs).toBe(builtAt);
  });

  it.each(["main.mjs", "main.cjs"])("the tarball runs %s", (file) => expectWorks(file, installed));

  it("an install from git runs", () => expectWorks("main.mjs", install(`git+file://${repository}`)));

  it("needs no other package, and carries the licences of those inside it", () => {
    expect(readdirSync(join(installed, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["njia"]);
    const licences = readFileSync(join(installed, "node_modules/njia/dist/LICENSES.txt"), "utf8");
    for (const name of ["picocolors", "string-width", "strip-ansi"])
      expect(licences).toMatch(new RegExp(`^${name} \\d`, "m"));
  });

  it.each([
    ["npm", "npm", ["install", "--no-audit", "--no-fund"]],
    ["pnpm", "npx", ["--yes", "pnpm@10.34.9", "add", "--ignore-scripts"]],
  ])("an app without a name has that of its command, installed by %s", (_name, command, args) => {
    const manifest = {
      name: "store",
      version: "1.0.0",
      bin: { shop: "dist/index.mjs" },
      dependencies: { njia: `file:${tarball}` },
    };
    const source = folderWith({
      "package.json": JSON.stringify(manifest),
      "dist/index.mjs": '#!/usr/bin/env node\nimport { createApp } from "njia"; console.log(createApp().name);',
    });
    const user = folderWith({ "package.json": "{}" });
    succeed(
      command,
      [...args, join(source, succeed("npm", ["pack", "--loglevel=silent"], source).stdout.trim())],
      user,
    );
    expect(run(join(user, "node_modules/.bin/shop"), []).stdout).toBe("shop\n");
  });

  it("has every file that its README and its manual link to", () => {
    const root = join(installed, "node_modules/njia");
    const pages = [
      "README.md",
      "CONTRIBUTING.md",
      ...readdirSync(join(root, "docs"), { recursive: true })
        .filter((name) => name.endsWith(".md"))
        .map((name) => `docs/${name}`),
    ];
    const targets = pages.flatMap((page) =>
      Array.from(readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:)([^)#]+)/g), ([, file]) =>
        join(root, page, "..", file),
      ),
    );
    expect([targets.length > 100, targets.filter((path) => !existsSync(path))]).toEqual([true, []]);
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
      stderr: expect.stringContaining("npm install @modelcontextprotocol/server"),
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
