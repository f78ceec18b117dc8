// A built program does what its source does: each is run, built, moved, and run again.

import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectTwins, runBothWays } from "../support/built-twin.js";
import { folderWith, linkInto } from "../support/processes.js";

const project = (main, files = {}) => folderWith({ "package.json": '{"type":"module"}', "main.mjs": main, ...files });

it("imports node:module", () => {
  expectTwins(project('import { isBuiltin } from "node:module"; console.log(isBuiltin("fs"));'));
});

it("keeps the names of classes and functions", () => {
  const names = "class A {} function f() {} const g = () => {}; const K = class {};";
  const main = `import * as b from "./b.mjs"; import d from "./b.mjs"; ${names}
    console.log([A, f, g, K, b.A, b.f, b.g, b.K, d].map(({ name }) => name), new A(), new b.A());`;
  expectTwins(project(main, { "b.mjs": `${names} export { A, f, g, K }; export default function () {}` }));
});

it.each([
  ["a top-level await that never settles", "await new Promise(() => {});", 13],
  ["the same with a code of its own", "process.exitCode = 4; await new Promise(() => {});", 4],
  ["an exit during a top-level await", "await new Promise(() => setTimeout(() => process.exit(), 1));", 0],
  ["an await that settles when all is idle", 'await new Promise((done) => process.once("beforeExit", done));', 0],
  ["a throw", 'process.on("unhandledRejection", () => {}); await 1; throw new Error("no");', 1],
  ["jobs of two kinds", "process.nextTick(console.log, 1); Promise.resolve(2).then(console.log);", 0],
])("ends as Node does after %s", (_name, code, status) => {
  expectTwins(project(`console.log("begun"); ${code}`), { status });
});

/** The files of an installed package. */
const installed = (name, files, manifest = {}, at = "node_modules") =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify({ name, main: "index.js", ...manifest }), ...files }).map(
      ([path, text]) => [`${at}/${name}/${path}`, text],
    ),
  );
const ESM = { type: "module" };
const READS = '"use strict"; exports.data = require("fs").readFileSync(__dirname + "/data.txt", "utf8");';
const namesIn = ({ report }) => report.copied.map(({ name }) => name);

describe("CommonJS that is not strict", () => {
  const sloppy = `leaked = 010; with ({ a: 1 }) exports.a = a; Object.freeze({ b: 1 }).b = 2;
    exports.self = [(function () { return typeof this; })(), this === exports, leaked, require("./inner.js")];
    try { require("absent"); } catch (error) { exports.absent = error.code; }
    exports.later = () => import("./later.mjs"); return;`;
  const files = { "inner.js": "module.exports = typeof require;", "later.mjs": "export default 1;" };

  it.each([
    ["a package", "old", installed("old", { "index.js": sloppy, ...files })],
    ["the author's", "./old/index.js", installed("old", { "index.js": sloppy, ...files }, { name: undefined }, ".")],
  ])("stays so in the bundle, as %s", (_name, specifier, more) => {
    const main = `import old from "${specifier}"; console.log(old, (await old.later()).default);`;
    expect(namesIn(expectTwins(project(main, more)))).toEqual([]);
  });

  it("is an entry that finds its files, and knows that it is the entry", () => {
    const main = `#!/usr/bin/env node
      const { join } = require("node:path"); const name = process.argv[2]; count = 1;
      if (require.main === module) console.log(require("fs").readFileSync(join(__dirname, "a.txt"), "utf8"), require("./parts/" + name), count);
      process.nextTick(console.log, 1); Promise.resolve(2).then(console.log);`;
    const cwd = folderWith({
      "package.json": "{}",
      "main.js": main,
      "a.txt": "a",
      "parts/b.js": 'module.exports = "b";',
    });
    expectTwins(cwd, { entry: "main.js", args: ["b"] });
  });
});

describe("a package", () => {
  it.each([
    ["reads a file of its own", { "index.js": READS, "data.txt": "d" }],
    ["reads a dotfile of its own", { "index.js": READS.replace("/data", "/.data"), ".data.txt": "d" }],
    [
      "requires by a computed name",
      { "index.js": 'const n = ["a"][0]; exports.data = require("./" + n);', "a.js": "module.exports = 1;" },
    ],
    [
      "hands its require on",
      { "index.js": '(function (r) { exports.data = r("./a"); })(require);', "a.js": "module.exports = 1;" },
    ],
    ["hides its require", { "index.js": 'exports.data = eval("require")("./a");', "a.js": "module.exports = 1;" }],
    [
      "requires what is no script",
      { "index.js": 'try { require("./a.css"); } catch {} exports.data = 1;', "a.css": "a { b: c }" },
    ],
    [
      "starts a program of its own",
      {
        "index.js": 'exports.data = `${require("child_process").execFileSync(require.resolve("./run"))}`;',
        run: "#!/bin/sh\necho ran",
      },
    ],
  ])("is copied if it %s", (_name, files) => {
    const twins = expectTwins(project('import a from "a"; console.log(a.data);', installed("a", files)));
    expect(namesIn(twins)).toEqual(["a"]);
  });

  it("that is copied as an ES module keeps its default, its live names, its await and its turn", () => {
    const main = `import "./first.mjs"; import one, { count, add } from "a"; import * as all from "a"; import { count as again } from "./again.mjs";
      add(); console.log(one, count, again, Object.keys(all).sort(), (await import("a")).default);
      console.log((await import("./cycle-a.mjs")).a);`;
    const files = {
      "first.mjs": 'console.log("first");',
      "again.mjs": 'export * from "a";',
      "cycle-a.mjs": 'import { count } from "lazy"; import { b } from "./cycle-b.mjs"; export const a = b + count;',
      "cycle-b.mjs": 'import { count } from "lazy"; import "./cycle-a.mjs"; export const b = count + 1;',
      ...installed(
        "a",
        {
          "index.js":
            'console.log(await typeof import.meta.url); export let count = 0; export const add = () => count++; export default "one";',
        },
        ESM,
      ),
      ...installed("lazy", { "index.js": 'console.log("lazy", typeof import.meta.url); export const count = 2;' }, ESM),
    };
    expectTwins(project(main, files));
  });

  it("that is copied as an ES module runs before what is imported after it", () => {
    const source = 'console.log(typeof import.meta.url); const f = 1; export { f as default, f as "module.exports" };';
    const files = { "later.mjs": 'console.log("later");', ...installed("a", { "index.js": source }, ESM) };
    expectTwins(project('import a from "a"; import "./later.mjs"; console.log(a);', files));
  });

  it("shares its dependencies with the program, and keeps their versions apart", () => {
    const uses = (version) => ({ dependencies: { state: version } });
    const reader = { "index.js": `${READS} exports.state = require("state");`, "data.txt": "" };
    const state = (version) => ({ "index.js": `"use strict"; module.exports = { version: ${version} };` });
    const files = {
      ...installed("a", reader, uses("1")),
      ...installed("b", reader, uses("2")),
      ...installed("state", state(1)),
      ...installed("state", state(2), {}, "node_modules/b/node_modules"),
      ...installed("plain", state(3)),
    };
    const main =
      'import a from "a"; import b from "b"; import state from "state"; import plain from "plain"; console.log(a.state === state, b.state, plain);';
    expect(namesIn(expectTwins(project(main, files)))).toEqual(["a", "b", "state", "state"]);
  });

  it("that is linked gives only what it would publish", () => {
    const linked = folderWith({
      "package.json": '{"name":"a","files":["index.js","data.txt"]}',
      "index.js": READS,
      "data.txt": "d",
      "notes.md": "mine",
    });
    const twins = expectTwins(linkInto(project('import a from "a"; console.log(a.data);'), { a: linked }));
    expect(twins.files.filter((file) => file.includes("/a/")).length).toBe(3);
  });

  it.each([
    ["an ES module", { "index.js": 'export default "d"; export const n = await 1;' }, ESM],
    ["CommonJS", { "index.js": "exports.n = 1;" }, {}],
  ])("that is external keeps its exports, as %s", (_name, files, manifest) => {
    const outside = join(folderWith(installed("a", files, manifest)), "node_modules/a");
    const cwd = linkInto(project('import d, { n } from "a"; console.log(d, n);'), { a: outside });
    expect(namesIn(expectTwins(cwd, { external: { a: outside } }))).toEqual([]);
  });
});

describe("a module of the author's", () => {
  const HEAD = `import { fork } from "node:child_process"; import fs from "node:fs"; import { createRequire } from "node:module";
    import path, { dirname, join } from "node:path"; import { fileURLToPath, pathToFileURL } from "node:url";
    import { isMainThread, Worker } from "node:worker_threads";
    const read = (file) => fs.readFileSync(file, "utf8"); const word = process.argv[2];`;
  const FILES = {
    "package.json": '{"name":"shop","version":"1.2.3","type":"module"}',
    "templates/a.txt": "a",
    "templates/README.md": "b",
    "templates/inner/c.ts": "let c: {{type}};",
    "src/state.js": "export const seen = [];",
    "src/commands/a.js": 'import { seen } from "../state.js"; seen.push("a");',
    "src/a.cjs": 'module.exports = require("./b.json");',
    "src/b.json": "[1]",
    "src/child.js": 'import { seen } from "./state.js"; console.log("child", seen);',
    "src/.shoprc": "rc",
    "src/lib/deep.js":
      'export const deep = new URL("../../templates/a.txt", import.meta.url); export const isMain = import.meta.filename === process.argv[1];',
  };
  const STATE = 'import { seen } from "./state.js";';

  it.each([
    ["reads by import.meta.dirname", 'console.log(read(join(import.meta.dirname, "..", "templates", "a.txt")));'],
    [
      "reads by its own __dirname",
      'const __filename = fileURLToPath(import.meta.url), __dirname = dirname(__filename); console.log(read(path.resolve(__dirname, "../templates/a.txt")));',
    ],
    ["reads by a computed name", "console.log(read(`${import.meta.dirname}/../templates/${word}.txt`));"],
    [
      "reads a whole folder",
      'const folder = new URL("../templates", import.meta.url); console.log(fs.readdirSync(folder, { recursive: true }).sort(), read(join(fileURLToPath(folder), "inner/c.ts")));',
    ],
    ["reads its package.json", 'console.log(JSON.parse(read(new URL("../package.json", import.meta.url))).version);'],
    ["reads a dotfile that it names", 'console.log(read(new URL(".shoprc", import.meta.url)));'],
    ["reads from a deeper folder", 'import { deep, isMain } from "./lib/deep.js"; console.log(read(deep), isMain);'],
    [
      "resolves a path",
      'console.log(read(new URL(import.meta.resolve("../templates/a.txt"))), import.meta.resolve("fs"));',
    ],
    [
      "requires",
      'const require = createRequire(import.meta.url); console.log(require("./a.cjs"), require("../package.json").version, read(require.resolve("./b.json")));',
    ],
    ["requires in one expression", 'console.log(createRequire(import.meta.url)("./a.cjs"));'],
    ["registers hooks", '(await import("node:module")).register("./state.js", import.meta.url); console.log(1);'],
    ["forks", 'fork(fileURLToPath(new URL("child.js", import.meta.url)));'],
    [
      "is its own worker",
      'if (isMainThread) new Worker(new URL(import.meta.url)); else console.log(read(new URL(".shoprc", import.meta.url)));',
    ],
    ["forks itself", 'if (word === "a") fork(import.meta.filename, ["b"]); else console.log(word);'],
    [
      "asks whether it is the entry",
      'const self = fileURLToPath(import.meta.url); if (process.argv[1] === self && import.meta.url === pathToFileURL(process.argv[1]).href) console.log(read(join(dirname(self), ".shoprc")));',
    ],
    ["asks whether it is CommonJS", "console.log(typeof require, typeof __dirname);"],
    [
      "imports by a template, and shares its state",
      `${STATE} await import(\`./commands/\${word}.js\`); console.log(seen);`,
    ],
    [
      "imports what it lists",
      `${STATE} const folder = join(import.meta.dirname, "commands"); for (const name of fs.readdirSync(folder)) await import(pathToFileURL(join(folder, name)).href); console.log(seen);`,
    ],
    [
      "requires what shares its state",
      `${STATE} createRequire(import.meta.url)("./commands/a.js"); console.log(seen);`,
    ],
    [
      "imports what is not there",
      "await import(`./commands/${word}x.js`).catch(() => import(`./commands/${word}.js`)).then(() => console.log(1));",
    ],
  ])("%s", (name, code) => {
    const twins = runBothWays(folderWith({ ...FILES, "src/main.js": HEAD + code }), {
      entry: "src/main.js",
      args: ["a"],
    });
    expect([twins.source.status, twins.source.stdout]).toEqual([0, expect.stringMatching(/./)]);
    expect([twins.built.stdout, twins.built.status], twins.built.stderr).toEqual([twins.source.stdout, 0]);
    expect(twins.warnings).toEqual(name.endsWith("not there") ? expect.stringContaining("commands/*x.js") : "");
  });

  it.each(["./work.ts", "./work.js"])("in TypeScript starts the worker %s, and imports by a template", (worker) => {
    const files = {
      "package.json": FILES["package.json"],
      "src/main.ts": `import { Worker } from "node:worker_threads"; const name: string = process.argv[2]!;
        console.log((await import(\`./locales/\${name}.js\`)).default);
        new Worker(new URL("${worker}", import.meta.url) as URL);`,
      "src/locales/sw.ts": 'export default "jambo" as string;',
      "src/work.ts": 'import { n } from "./n.js"; import type { Gone } from "gone"; console.log(n as number);',
      "src/n.ts": "export const n: number = 42;",
    };
    const { built, warnings } = runBothWays(folderWith(files), { entry: "src/main.ts", args: ["sw"] });
    expect([built, warnings]).toEqual([{ status: 0, stdout: "jambo\n42\n", stderr: "" }, ""]);
  });
});
