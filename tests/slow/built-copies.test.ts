// What a build copies, what it never does, and what it says of both.

import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectTwins } from "../support/built-twin.js";
import { folderWith, linkInto, node, ROOT, run, TOOL } from "../support/processes.js";

const HEAD =
  'import fs from "node:fs"; import os from "node:os"; import { join, resolve } from "node:path"; const word = process.argv[2];';
const FILES = {
  "above.txt": "SECRET",
  "shop/package.json": '{"name":"shop","type":"module","private":"SECRET"}',
  "shop/.env": "SECRET",
  "shop/.git/config": "SECRET",
  "shop/keys.json": '"SECRET"',
  "shop/src/notes.txt": "SECRET",
  "shop/templates/a.txt": "a",
  "shop/templates/page.txt": 'include("a")',
  "shop/templates/.env": "SECRET",
  "shop/templates/.hidden/b.txt": "SECRET",
  "shop/templates/.keep/b.txt": "SECRET",
  "shop/plugins/a.js": 'import { seen } from "../src/state.js"; seen.push("a");',
  "shop/src/state.js": "export const seen = [];",
};

function build(code, flags = [], { tool = TOOL, prepare } = {}) {
  const home = folderWith({ ...FILES, "shop/src/main.js": `${HEAD}\n${code}` });
  const cwd = join(home, "shop");
  prepare?.(cwd);
  const result = node([tool, "build", "src/main.js", ...flags], { cwd, env: { HOME: home } });
  const dist = join(cwd, "dist");
  const paths = existsSync(dist) ? readdirSync(dist, { recursive: true }).map((way) => join(dist, way)) : [];
  const files = paths.filter((path) => statSync(path).isFile());
  const leaks = files.filter((path) => readFileSync(path, "utf8").includes("SECRET"));
  return { ...result, cwd, files, leaks, run: (...args) => node([join(dist, "main.cjs"), ...args]).stdout };
}

describe("a build publishes nothing that was not meant", () => {
  it.each([
    ['fs.readdirSync(new URL("..", import.meta.url));', "all of the project"],
    ["fs.readdirSync(import.meta.dirname);", "all of src"],
    ['fs.readFileSync(join(import.meta.dirname, "..", word));', "cannot tell which files"],
    ['fs.readFileSync(join(import.meta.dirname, "..", `${word}.json`));', "cannot tell which files"],
    ['fs.readFileSync(join(import.meta.dirname, "../..", word));', "cannot tell which files"],
    ["fs.readFileSync(join(import.meta.dirname, word));", "cannot tell which files"],
    ['fs.readFileSync(new URL("../../above.txt", import.meta.url));', "../above.txt is outside the project"],
    ['fs.readFileSync(new URL("../.env", import.meta.url));', ".env may hold secrets"],
    ['fs.readdirSync(new URL("../.git", import.meta.url));', ".git may hold secrets"],
    ['fs.readFileSync(join(import.meta.dirname, "../.git", word));', ".git may hold secrets"],
    ['fs.readdirSync(new URL("../templates", import.meta.url));', "templates/.env is a dotfile"],
    ['fs.readFileSync(join(import.meta.dirname, "../templates", word));', "templates/.hidden is a dotfile"],
    ['fs.readFileSync(new URL("gone.txt", import.meta.url));', "src/gone.txt does not exist"],
    ["export const here = import.meta.url;", "cannot tell which files"],
    ["console.log(import.meta);", "cannot tell which files"],
    ["await import(word);", "cannot tell which module"],
  ])("and warns of %s", (code, text) => {
    const { status, stderr, leaks } = build(code);
    expect([status, leaks]).toEqual([0, []]);
    expect(
      stderr.split("\n").find((line) => line.includes(text)),
      stderr,
    ).toMatch(/^warning: src\/main\.js:2: .*\. [A-Z].*\.$/);
  });

  it("such as a file of the user's that the author has too", () => {
    const reads = [
      '"keys.json"',
      'resolve(".env")',
      'join(process.cwd(), "keys.json")',
      'join(os.homedir(), "shop/keys.json")',
    ];
    const { stderr, leaks } = build(reads.map((path) => `fs.readFileSync(${path});`).join(""));
    expect([leaks, stderr]).toEqual([[], expect.stringMatching(/^The build is \d+ kB, and needs no copied file.\n$/)]);
  });

  it.each([["../../above.txt"], ["../.env"], [".."], ["../.git"]])("such as a link to %s", (target) => {
    const prepare = (cwd) => symlinkSync(target, join(cwd, "templates/link"));
    const code =
      'fs.readdirSync(new URL("../templates", import.meta.url)); fs.statSync(new URL("../templates/link", import.meta.url));';
    expect(build(code, [], { prepare })).toMatchObject({
      status: 0,
      leaks: [],
      stderr: expect.stringContaining("templates/link"),
    });
  });

  it.each([".", "..", "../above.txt", "gone"])("and refuses --copy %s", (word) => {
    expect(build("", ["--copy", word])).toMatchObject({
      status: 2,
      files: [],
      stderr: expect.stringContaining(`cannot copy '${word}'`),
    });
  });
});

const READS = 'console.log(fs.readFileSync(new URL("../templates/a.txt", import.meta.url), "utf8"));';

it("says what it copied and how large the result is, also as JSON", () => {
  const plain = build(READS);
  expect([plain.stdout, plain.stderr]).toEqual([
    `${plain.cwd}/dist/main.cjs\n`,
    expect.stringMatching(/^Copied:\n {2}templates\/a.txt \(1 B\)\nThe build is \d+ kB.\n$/),
  ]);
  const { stdout, stderr, files } = build(READS, ["--json"]);
  const bytes = files.reduce((sum, path) => sum + statSync(path).size, 0);
  expect([JSON.parse(stdout), stderr]).toMatchObject([
    { bytes, copied: [{ kind: "file", name: "templates/a.txt", bytes: 1 }] },
    "",
  ]);
  expect(build(READS, ["--quiet"])).toMatchObject({ stdout: "", stderr: "" });
});

it("copies what --copy names, and a module among it shares its state", () => {
  const code = `import { seen } from "./state.js"; await import(word);
    console.log(seen, fs.readdirSync(join(import.meta.dirname, "..", process.argv[3])));`;
  const built = build(code, ["--copy", "plugins", "--copy", "templates", "--copy", "templates/.env"]);
  expect(built.run("../plugins/a.js", "templates")).toBe("[ 'a' ] [ '.env', 'a.txt', 'page.txt' ]\n");
  expect(built.stderr).not.toContain("templates/.env is a dotfile");
});

it("removes the copies of an earlier build, and no folder of another's", () => {
  const { cwd } = build(READS);
  const again = (code) => {
    writeFileSync(join(cwd, "src/main.js"), HEAD + code);
    return node([TOOL, "build", "src/main.js"], { cwd });
  };
  again("");
  expect(readdirSync(join(cwd, "dist"))).toEqual(["main.app.cjs", "main.app.cjs.map", "main.cjs"]);
  cpSync(join(cwd, "plugins"), join(cwd, "dist/main.files"), { recursive: true });
  expect([again(READS).stderr, readdirSync(join(cwd, "dist/main.files"))]).toEqual([
    expect.stringContaining("is in the way"),
    ["a.js"],
  ]);
});

describe("a package that asks for its folder", () => {
  const prepare = (cwd) =>
    cpSync(
      folderWith({ "index.js": '"use strict"; exports.n = 1; exports.where = () => __dirname;' }),
      join(cwd, "node_modules/a"),
      { recursive: true },
    );
  const code = 'import { n } from "a"; console.log(n);';

  it("keeps --exe from being made, and is named", () => {
    const { status, stderr, files } = build(code + READS, ["--exe"], { prepare });
    expect([status, files, stderr]).toEqual([
      1,
      [],
      expect.stringMatching(/templates\/a.txt.*the package a .*--bundle/s),
    ]);
  });

  it("is bundled on request", () => {
    const { files, run } = build(code, ["--bundle", "a"], { prepare });
    expect([files.length, run()]).toEqual([3, "1\n"]);
  });
});

it("builds without the tracer, and warns where that is needed", () => {
  const own = linkInto(folderWith(), { rolldown: join(ROOT, "node_modules/rolldown") });
  for (const part of ["package.json", "dist"]) cpSync(join(ROOT, part), join(own, part), { recursive: true });
  const tool = join(own, "dist/tool/main.js");
  const plain = build(READS, ["--quiet"], { tool });
  expect([plain.stderr, plain.run()]).toEqual(["", "a\n"]);
  expect(build('new Worker(new URL("../plugins/a.js", import.meta.url));', [], { tool })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: src\/main.js:2: plugins\/a.js is copied, but.*@vercel\/nft/),
  });
});

describe("of a workspace package", () => {
  const INDEX = `const fs = require("node:fs"); require("./part.cjs");
    exports.load = (name) => fs.readFileSync(\`\${__dirname}/../\${name}.json\`);
    module.exports = fs.readFileSync(require("node:path").join(__dirname, "../made/named.txt"), "utf8");`;
  function workspace(manifest, files) {
    const root = folderWith({
      "package.json": '{"workspaces":["packages/*"]}',
      "packages/cli/package.json": '{"name":"cli"}',
      "packages/cli/main.mjs": 'import text from "lib"; console.log(text);',
      "packages/lib/package.json": JSON.stringify({
        ...{ name: "lib", version: "1.0.0", exports: "./dist/entry.cjs", scripts: { prepare: "touch ran" } },
        ...manifest,
      }),
      "packages/lib/dist/entry.cjs": '"use strict"; module.exports = require("./index.cjs");',
      "packages/lib/dist/index.cjs": INDEX,
      "packages/lib/dist/part.cjs": "",
      "packages/lib/made/named.txt": "habari",
      "packages/lib/notes.md": "",
      "packages/lib/prod.env": "SECRET",
      "packages/lib/service-account.json": '"SECRET"',
      ...files,
    });
    return {
      root,
      lib: join(root, "packages/lib"),
      cwd: linkInto(join(root, "packages/cli"), { lib: join(root, "packages/lib") }),
    };
  }
  const IGNORED = "*.env\nservice-account.json\ndist\nmade\n";

  it.each([
    ["files", { files: ["dist", "*.md"] }, {}],
    ["files with an exception", { files: ["*", "!*.env", "!service-*"] }, {}],
    ["files, with a command", { files: ["dist"], bin: "./bin/lib.js" }, { "packages/lib/bin/lib.js": "" }],
    [
      "files, with commands",
      { files: ["dist"], bin: { a: "./a.js", b: "x/../b.js" } },
      { "packages/lib/a.js": "", "packages/lib/b.js": "" },
    ],
    [
      "files, with a folder of commands",
      { files: ["dist"], directories: { bin: "./bin" } },
      { "packages/lib/bin/a.js": "" },
    ],
    ["its .gitignore", {}, { "packages/lib/.gitignore": IGNORED }],
    ["its .npmignore", {}, { "packages/lib/.npmignore": IGNORED, "packages/lib/.gitignore": "*.md" }],
    ["the workspace's .gitignore", {}, { ".gitignore": IGNORED }],
  ])("a build copies what npm would pack by %s, and what its code names", (_name, manifest, files) => {
    const { root, lib, cwd } = workspace(manifest, files);
    const { built, files: copies } = expectTwins(cwd);
    expect(existsSync(join(lib, "ran"))).toBe(false);
    const [packed] = JSON.parse(
      run("npm", ["pack", "--dry-run", "--json", "--ignore-scripts", "-w", "lib"], { cwd: root, env: { HOME: root } })
        .stdout,
    );
    const named = ["dist/entry.cjs", "dist/index.cjs", "dist/part.cjs", "made/named.txt"];
    const copied = copies.flatMap((way) => /node_modules\/lib\/(.*\.\w+)$/.exec(way)?.[1] ?? []);
    expect(new Set(copied)).toEqual(new Set([...packed.files.map(({ path }) => path), ...named]));
    expect([built.stdout, copied.filter((way) => /prod|service/.test(way))]).toEqual(["habari\n", []]);
  });
});

describe("warnings", () => {
  const DOUBTFUL = `await import(word); await import(word + 1);
    fs.readFileSync(join(import.meta.dirname, "..", word)); fs.readFileSync(join(import.meta.dirname, word));`;
  const listed = (...flags) =>
    JSON.parse(build(DOUBTFUL, ["--json", ...flags]).stdout).warnings.map(
      ({ line, message }) => `${line} ${/which \w+/.exec(message)}`,
    );

  it("come one for each package, with a count, and all under --json", () => {
    const code = `${DOUBTFUL}\nawait import(word + 2);`;
    expect(build(code, ["--quiet"]).stderr).toMatch(
      /^warning: src.main.js:3: .* With --json you see 2 more in shop.\n$/,
    );
    expect(JSON.parse(build(code, ["--json"]).stdout).warnings).toHaveLength(3);
  });

  it("are dropped once --copy has answered them", () => {
    expect(listed()).toEqual(["3 which files", "2 which module"]);
    expect(listed("--copy", "src/notes.txt")).toEqual(["2 which module"]);
    expect(listed("--copy", "plugins")).toEqual(["3 which files"]);
  });
});
