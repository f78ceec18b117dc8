// Programs that read a folder of their project, by ways that only a library or npm knows of.

import { expect, it } from "vitest";
import { expectTwins, runBothWays } from "../support/built-twin.js";
import { folderWith, node, TOOL } from "../support/processes.js";

const MANIFEST = { name: "shop", version: "1.0.0", type: "module", files: ["dist"] };
const projectOf = (main, files, manifest) =>
  folderWith({
    "package.json": JSON.stringify({ ...MANIFEST, ...manifest }),
    "src/main.js": `import fs from "node:fs"; import { join } from "node:path";\n${main}`,
    ...files,
  });
const twins = (cwd, options) => expectTwins(cwd, { entry: "src/main.js", ...options });

it("copies the branch of an import map that Node takes for a worker", () => {
  const cwd = projectOf(
    'import { Worker } from "node:worker_threads"; new Worker(new URL("./worker.js", import.meta.url));',
    { "src/worker.js": 'import "#x"; import "#all/sync";', "src/sync.js": 'console.log("sync");', "src/other.js": "" },
    {
      imports: {
        "#x": { "module-sync": "./src/sync.js", default: "./src/other.js" },
        "#all/*": { node: { "module-sync": "./src/*.js" }, default: "./src/other.js" },
      },
    },
  );
  expect(twins(cwd).files).not.toContain("main.files/src/other.js");
});

it("copies the file that keeps a folder, which npm would otherwise drop", () => {
  const main = 'console.log(fs.readdirSync(new URL("../template", import.meta.url), { recursive: true }).sort());';
  twins(projectOf(main, { "template/uploads/.gitkeep": "", "template/logs/.keep": "" }));
});

const DATA = { "data/a.json": "", "data/sw/app.json": "", "data/sw/app.yaml": "", "data/sw/key.pem": "" };
const NOTES = { "src/a.md": "", "src/deep/b.md": "", "src/c.txt": "", "src/key.pem": "" };

it.each([
  ["../data/**/*.json", ["data/a.json", "data/sw/app.json"]],
  ["../data/sw/*.{json,yaml}", ["data/sw/app.json", "data/sw/app.yaml"]],
  ["../data/{sw,en}/a?p.json", ["data/sw/app.json"]],
  ["../data/{{lng}}/{{ns}}.json", ["data/sw/app.json"]],
  ...["{lng}", "${lng}", "[lang]", "<lng>", ":lng", "__lng__", "%s", "@(sw|en)"].map((part) => [
    `../data/${part}/app.json`,
    ["data/sw/app.json"],
  ]),
  ["../data/*.json", ["data/a.json"]],
  ["../data/!(en)/app.json", ["data/sw/app.json"]],
  ["**/*.md", ["src/a.md", "src/deep/b.md"]],
  ["*.{md,txt}", ["src/a.md", "src/c.txt"]],
  ["../[id]/{a}.txt", ["[id]/{a}.txt"]],
  ["../[id]/*.md", ["[id]/b.md"]],
])("copies what fits %s", (pattern, names) => {
  const main = `console.log(join(import.meta.dirname, ${JSON.stringify(pattern)}).length > 0);`;
  const { report } = twins(
    projectOf(main, { ...DATA, ...NOTES, "[id]/{a}.txt": "", "[id]/b.md": "", "[id]/c.txt": "" }),
  );
  expect(report.copied.map(({ name }) => name)).toEqual(names);
});

it.each(["*", "*.*", "**/*", "**", "{{name}}", "../**/*.pem", "../{{folder}}/key.pem", "../{src,data}/key.pem"])(
  "copies nothing for %s, which could be anything of the author's",
  (pattern) => {
    const main = `console.log(join(import.meta.dirname, ${JSON.stringify(pattern)}).length > 0);`;
    const { report, warnings } = runBothWays(projectOf(main, { ...DATA, ...NOTES }), { entry: "src/main.js" });
    expect([report.copied, warnings]).toEqual([[], expect.stringContaining("cannot tell which files")]);
  },
);

const MIGRATOR = {
  "node_modules/migrator/package.json": '{"name":"migrator"}',
  "node_modules/migrator/index.js": `"use strict"; const fs = require("node:fs");
    exports.migrate = (folder) => fs.readdirSync(folder).map((name) => require(folder + "/" + name).up());`,
  "node_modules/slug/package.json": '{"name":"slug"}',
  "node_modules/slug/index.js": '"use strict"; exports.slug = "a-b";',
  "src/state.js": "export const seen = [];",
  "sql/1.sql": "select 1",
};

it.each([
  [
    "a module of the program, and shares its state",
    'import { seen } from "../src/state.js"; export const up = () => seen.push(1);',
  ],
  [
    "nothing, but reads a file",
    'import fs from "node:fs"; export const up = () => fs.readFileSync(new URL("../sql/1.sql", import.meta.url), "utf8");',
  ],
  ["a package", 'import { slug } from "slug"; export const up = () => slug;'],
  ["by the import map", 'import { seen } from "#state"; export const up = () => seen.push(1);'],
])("copies what a folder's module needs when it imports %s", (_name, migration) => {
  const main = `import { migrate } from "migrator"; import { seen } from "./state.js";
    console.log(migrate(join(import.meta.dirname, "../migrations")), seen);`;
  twins(projectOf(main, { ...MIGRATOR, "migrations/1.js": migration }, { imports: { "#state": "./src/state.js" } }));
});

it.each([
  ["no package could load them", "", {}],
  ["they have a package.json", 'import "migrator";', { "template/_package.json": "" }],
  ["their package is not installed", 'import "migrator";', { "template/a.js": 'import "express"; import "./b.js";' }],
])("leaves the scripts of a template as text where %s", (_name, head, more) => {
  const main = `${head} console.log(fs.readdirSync(new URL("../template", import.meta.url)));`;
  const template = {
    "template/a.js": 'import "slug"; import "./b.js"; import.meta.dirname;',
    "template/b.ts": "<%= x",
    ...more,
  };
  const { report } = twins(projectOf(main, { ...MIGRATOR, ...template }));
  const names = report.copied.map(({ name }) => name).filter((name) => name !== "migrator");
  expect(names).toEqual(Object.keys(template).sort());
});

it.each([
  ["", [], [3, 4, 5]],
  ["for one", ["docs"], [4]],
  ["for the other", ["assets"], [3]],
  ["for both", ["docs", "assets"], []],
  ["for a dotfile", ["template/.editorconfig"], [3, 4, 5]],
])("drops only the warnings that --copy answers %s", (_name, words, lines) => {
  const main = `const root = join(import.meta.dirname, ".."); const list = (...parts) => fs.readdirSync(join(...parts));
    const DOCS = "docs"; list(root, DOCS);
    list(root, \`assets/\${"."}\`);
    list(root, process.argv[2]);
    list(join(root, "template"));`;
  const cwd = projectOf(main, { "docs/a.md": "", "assets/a.png": "", "template/a": "", "template/.editorconfig": "" });
  const flags = words.flatMap((word) => ["--copy", word]);
  const { warnings } = JSON.parse(node([TOOL, "build", "src/main.js", "--json", ...flags], { cwd }).stdout);
  expect(warnings.filter(({ message }) => message.includes("all of")).map(({ line }) => line)).toEqual(lines);
});

it.each(["../data/__cache__", "../data/[draft]", "../data/!(sw)/*.json", "../{**/*,x}", "../{*.json,*.pem}"])(
  "copies nothing else for %s, which fits nothing",
  (pattern) => {
    const main = `console.log(join(import.meta.dirname, ${JSON.stringify(pattern)}).length > 0);`;
    const { report, warnings } = runBothWays(projectOf(main, DATA), { entry: "src/main.js" });
    expect([report.copied, warnings]).toEqual([[], expect.stringContaining("does not exist")]);
  },
);

it("keeps the warning for a function while a path that its module spells out is not copied", () => {
  const main = 'const at = (way) => join(import.meta.dirname, "..", way); console.log(at("a/1.txt"), at("b/1.txt"));';
  const cwd = projectOf(main, { "a/1.txt": "", "b/1.txt": "" });
  const warnings = (...flags) => node([TOOL, "build", "src/main.js", "-q", ...flags], { cwd }).stderr;
  expect(warnings("--copy", "a")).toContain("cannot tell which files");
  expect(warnings("--copy", "a", "--copy", "b")).toBe("");
});
