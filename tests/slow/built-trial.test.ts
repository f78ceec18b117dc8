// What the build learns from npm's list, and from watching its trial.

import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, node, run, TOOL } from "../support/processes.js";

const HEAD = 'import fs from "node:fs"; import { join } from "node:path"; import { createRequire } from "node:module";';
const projectOf = (main, files, manifest) =>
  folderWith({
    "package.json": JSON.stringify({ name: "shop", version: "1.0.0", type: "module", files: ["dist"], ...manifest }),
    "src/main.js": `${HEAD}\n${main}`,
    ...files,
  });

function build(cwd, ...flags) {
  const { status, stderr } = node([TOOL, "build", "src/main.js", "-q", ...flags], { cwd });
  return { status, stderr, warnings: stderr.match(/(?<=^warning: ).*/gm) ?? [] };
}

/** The copies that npm itself leaves out. */
function unpacked(cwd) {
  const listing = run("npm", ["pack", "--dry-run", "--json"], { cwd, env: { HOME: cwd } });
  const packed = JSON.parse(listing.stdout)[0].files.map(({ path }) => path);
  const copies = readdirSync(join(cwd, "dist/main.files"), { recursive: true }).sort();
  return copies.filter((way) => !packed.some((path) => `${path}/`.startsWith(`dist/main.files/${way}/`)));
}

describe("what npm would publish", () => {
  const LISTS = 'console.log(fs.readdirSync(new URL("../template", import.meta.url)));';
  const READS = `${LISTS} fs.readFileSync(new URL("../template/a.log", import.meta.url));`;
  const TEMPLATE = { "template/a.log": "", "template/b.txt": "" };
  const leftOutIn = ({ warnings }) =>
    warnings.flatMap((text) => /leave out the copy of (\S+?)[,.] /.exec(text)?.[1] ?? []);

  it("is compared with the output, and each remedy works", () => {
    const cwd = projectOf(LISTS, { ...TEMPLATE, "template/.gitignore": "*.log" });
    mkdirSync(join(cwd, "template/uploads"));
    expect(build(cwd).stderr).toMatch(/\.gitignore is a dotfile.* rename it, as to _gitignore/);
    const copying = build(cwd, "--copy", "template/.gitignore");
    expect(leftOutIn(copying)).toEqual(["template/.gitignore", "template/a.log", "template/uploads"]);
    expect(leftOutIn(copying)).toEqual(unpacked(cwd));
    expect(copying.stderr).toMatch(/_gitignore\.\n.*_gitignore\.\n.*\.gitkeep in it\.\n$/);

    renameSync(join(cwd, "template/.gitignore"), join(cwd, "template/_gitignore"));
    writeFileSync(join(cwd, "template/uploads/.gitkeep"), "");
    expect([build(cwd).stderr, unpacked(cwd)]).toEqual(["", []]);
  });

  it.each([
    ["npm's own rules", { "template/c.orig": "" }, {}, ["template/c.orig"]],
    ["files", {}, { files: ["dist", "!**/*.log"] }, ["template/a.log"]],
    ["the .gitignore", { ".gitignore": "*.log" }, { files: undefined }, ["template/a.log"]],
  ])("is told by %s", (_name, files, manifest, names) => {
    const cwd = projectOf(LISTS, { ...TEMPLATE, ...files }, manifest);
    expect([leftOutIn(build(cwd)), unpacked(cwd)]).toEqual([names, names]);
  });

  it("is what --try runs, with the package's other files", () => {
    const without = projectOf(READS, TEMPLATE, { files: ["dist", "!**/*.log"] });
    expect(build(without, "--try=")).toMatchObject({
      status: 1,
      warnings: [expect.stringContaining("npm would leave")],
    });
    expect(existsSync(join(without, "dist"))).toBe(false);
    const beside = 'console.log(fs.readFileSync(join(process.argv[1], "../../README.md"), "utf8"));';
    expect(build(projectOf(beside, { "README.md": "Shop" }), "--try=")).toMatchObject({ status: 0, stderr: "" });
  });

  it.each([
    ["is private", {}, { private: true, files: ["dist", "!**/*.log"] }, /^$/],
    ["leaves the output out", { ".gitignore": "dist\n*.log" }, { files: undefined }, /^$/],
    ["has only the launcher", {}, { files: ["dist/main.cjs"] }, /without its program/],
    ["leaves out the source map", {}, { files: ["dist", "!**/*.map"] }, /^$/],
  ])("does not fail a trial where the package %s", (_name, files, manifest, stderr) =>
    expect(build(projectOf(READS, { ...TEMPLATE, ...files }, manifest), "--try=")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(stderr),
    }),
  );
});

describe.each([
  ["with copies", 'fs.readFileSync(new URL("../known.txt", import.meta.url));'],
  ["without copies", ""],
])("a trial %s", (_name, copying) => {
  const FILES = {
    "known.txt": "",
    ".env": "",
    ".pgpass": "",
    "data/a.txt": "found",
    "my data/a.txt": "found",
    "lib/plugin.cjs": 'module.exports = "found";',
    "lib/plugin.js": 'export { default } from "./plugin.cjs";',
    "node_modules/extra/package.json": '{"name":"extra"}',
    "node_modules/extra/index.js": 'module.exports = "found";',
  };
  // The path passes through a function, where the build cannot follow it. A failed look is swallowed.
  const looking = (code) => `${copying}
    const here = ((folder) => folder)(import.meta.dirname); const hide = (text) => text;
    const at = (way) => join(here, "..", hide(way).replaceAll("!", "")); const require = createRequire(at("src/x.js"));
    try { console.log(await (${code})); } catch { console.log("fallback"); }`;
  const remediesIn = ({ warnings }) =>
    warnings.flatMap((text) => /looked for .* --copy '?([^']*)/.exec(text)?.[1] ?? []);

  it.each([
    ['fs.readFileSync(at("!data/a.txt"), "utf8")', "data/a.txt"],
    ['fs.promises.readFile(new URL(`file://${at("!my data/a.txt")}`), "utf8")', "my data/a.txt"],
    ['import("node:fs").then(({ existsSync }) => existsSync(at("!data")))', "data"],
    ['new Promise((done) => fs.readdir(at("!data"), (_error, names) => done(names)))', "data"],
    ['fs.createReadStream(at("!data/a.txt")).toArray()', "data/a.txt"],
    ['require(at("!lib/plugin.cjs"))', "lib/plugin.cjs"],
    ['import(at("!lib/plugin.js")).then((module) => module.default)', "lib/plugin.js"],
    ['import(hide("ex") + "tra").then((module) => module.default)', "extra"],
    ['require(hide("ex") + "tra")', "extra"],
    [
      'String(require("node:child_process").execFileSync(process.execPath, ["-p", "fs.existsSync(process.argv[1])", at("!data")]))',
      "data",
    ],
  ])("warns of %s, with the --copy that mends it", (code, remedy) => {
    const cwd = projectOf(looking(code), FILES);
    const first = build(cwd, "--try=");
    expect([first.status, remediesIn(first)], first.stderr).toEqual([0, [remedy]]);
    expect(remediesIn(build(cwd, "--try=", "--copy", remedy))).toEqual([]);
    const moved = join(folderWith(), "moved");
    renameSync(join(cwd, "dist"), moved);
    expect(node([join(moved, "main.cjs")])).toEqual(node(["src/main.js"], { cwd }));
  });

  it.each([
    'fs.readFileSync(at("!.env"))',
    'fs.readFileSync(at("!.pgpass"))',
    'fs.readFileSync(at("!nowhere.txt"))',
    'fs.readFileSync(hide("data/a.txt"))',
    'fs.readdirSync(at(""))',
    'fs.statSync(at("!node_modules"))',
    'import(hide("not-installed"))',
  ])("does not warn of %s", (code) => {
    const tried = build(projectOf(looking(code), FILES), "--try=");
    expect([tried.status, remediesIn(tried)]).toEqual([0, []]);
  });

  it("warns when the program fails too, and ships nothing of the watching", () => {
    const cwd = projectOf(`${looking("0")} if (process.argv[2]) fs.readFileSync(at("!data/a.txt"));`, FILES);
    const failed = build(cwd, "--try=fail");
    expect([failed.status, remediesIn(failed)]).toEqual([1, ["data/a.txt"]]);
    const output = (...flags) =>
      build(cwd, ...flags) && run("sh", ["-c", "find dist -type f | sort | xargs cksum"], { cwd });
    expect(output("--try=")).toEqual(output());
  });
});

it.each([
  ["data", "fs.readdirSync(folder)"],
  ["data/deep", "fs.readdirSync(folder, { recursive: true })"],
  ["data/deep", '[fs.cpSync(folder, "copy", { recursive: true })]'],
])("warns of %s, which is copied only in part, for %s", (part, listing) => {
  const main = `fs.readFileSync(new URL("../${part}/a.txt", import.meta.url));
    console.log(((here, folder = here + "/../da" + "ta") => ${listing})(import.meta.dirname));`;
  const cwd = projectOf(main, { [`${part}/a.txt`]: "", [`${part}/b.txt`]: "" });
  expect(build(cwd, "--try=").warnings.at(-1)).toMatch(new RegExp(`looked for ${part}, .* --copy ${part}$`));
  expect(build(cwd, "--try=", "--copy", part).stderr).not.toContain("looked for");
});

it("misses nothing that a glob does not fit", () => {
  const main = `const glob = (pattern) => fs.readdirSync(pattern.split("*")[0], { recursive: true });
    console.log(glob(join(import.meta.dirname, "../data/**/*.json")));`;
  const cwd = projectOf(main, { "data/a.json": "", "data/a.md": "", "data/deep/b.json": "", "data/deep/b.md": "" });
  expect(build(cwd, "--try=")).toMatchObject({ status: 0, stderr: "" });
});

it("advises no --copy for what npm has left out", () => {
  const main = 'console.log(fs.readdirSync(new URL("../data", import.meta.url)));';
  const cwd = projectOf(main, { "data/a.txt": "", "data/a.orig": "" });
  expect(build(cwd, "--try=").warnings).toEqual([expect.stringContaining("npm would leave out")]);
});

it("does not keep a child from running under Node's permission model", () => {
  const main = `const flag = process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission";
    console.log(String((await import("node:child_process")).execFileSync(process.execPath, [flag, "-p", "1"])));`;
  expect(build(projectOf(main), "--try=")).toMatchObject({ status: 0, stderr: "" });
});

it("warns of a file that only a template names", () => {
  const main = `const page = new URL("../views/page.txt", import.meta.url);
    const include = (from, name) => (fs.existsSync(new URL(name, from)) ? "found" : "fallback");
    console.log(include(page, fs.readFileSync(page, "utf8")));`;
  const cwd = projectOf(main, { "views/page.txt": "head.txt", "views/head.txt": "" });
  expect(build(cwd, "--try=").warnings).toEqual([expect.stringMatching(/--copy views\/head.txt$/)]);
});

it("builds where npm cannot be asked", () => {
  const flawed = projectOf("console.log(1);", {}, { files: ["dist", null] });
  expect(build(flawed, "--try=")).toMatchObject({ status: 0, stderr: "" });
  const outer = folderWith({ "package.json": "{" });
  renameSync(projectOf("console.log(1);"), join(outer, "shop"));
  expect(build(join(outer, "shop"), "--try=")).toMatchObject({ status: 0, stderr: "" });
  const env = { TMPDIR: join(outer, "gone") };
  expect(node([TOOL, "build", "src/main.js", "-q"], { cwd: join(outer, "shop"), env })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

it("does not trip over options that have no prototype", () => {
  const main = `const { execSync } = await import("node:child_process");
    console.log(String(execSync("echo 1", Object.create(null))));
    fs.opendirSync(".", Object.create(null)).closeSync();`;
  expect(build(projectOf(main), "--try=")).toMatchObject({ status: 0, stderr: "" });
});
