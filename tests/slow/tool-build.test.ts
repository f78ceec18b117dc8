import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, node, projectWith, RUNTIME, run, TOOL } from "../support/processes.js";

const FILES = {
  "package.json": '{"type":"module","bin":{"shop":"dist/main.cjs"}}',
  "src/main.ts": `#!/usr/bin/env node
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createApp } from "njia";
const folder = join(import.meta.dirname, "endpoints");
const word: string = await sleep(1, "größe");
export const app = createApp({ name: "shop" }).discoverEndpoints(
  folder,
);
app.map("word").withHandler(() => word);
app.map("lazy").withLazyHandler(() => import("./lazy.js"));
app.map("load <url>").withHandler(async ({ url }) => (await import(url)).default);
await app.run();`,
  "src/lazy.ts": 'console.log("lazy loaded");\n\nexport default (): never => {\n  throw new Error("lazy failed");\n};',
  "src/endpoints/db/seed.ts": `import { defineEndpoint } from "njia"; console.log(await "seed loaded");
export default defineEndpoint("db seed <rows:int>", { handler: ({ rows }) => rows * 2 });`,
};
const build = (cwd, ...args) => node([TOOL, "build", "src/main.ts", ...args], { cwd });

describe("a built program", () => {
  const alone = folderWith({ "plugin.mjs": "export default 7;" });
  const main = join(alone, "main.cjs");
  beforeAll(() => {
    const cwd = projectWith(FILES);
    const { stdout, stderr } = build(cwd, "--out", "out", "--json");
    expect([JSON.parse(stdout), stderr]).toEqual([
      { entry: join(cwd, "out/main.cjs"), bytes: expect.any(Number), copied: [], warnings: [expect.anything()] },
      expect.stringMatching(/^warning: src.main.ts:12: [^\n]*\n$/),
    ]);
    cpSync(join(cwd, "out"), alone, { recursive: true });
  });

  it("runs alone, and loads only the handlers that it needs", () => {
    const HOME = folderWith();
    for (const _round of ["cold", "cached"]) {
      const outputs = [["word"], ["db", "seed", "2"], ["load", "./plugin.mjs"], ["--help"]].map(
        (args) => run(main, args, { env: { HOME } }).stdout,
      );
      expect(outputs).toEqual(["größe\n", "seed loaded\n4\n", "7\n", expect.stringContaining("db seed <rows>")]);
    }
  });

  it("maps stack traces to the source", () => {
    expect(node([main, "lazy"], { env: { NJIA_DEBUG: "1" } }).stderr).toContain("src/lazy.ts:4:9");
  });

  describe("with its cache", () => {
    /** Says whether V8 took cached code. */
    const spy = join(
      folderWith({
        "spy.cjs": `const vm = require("node:vm");
      vm.Script = class extends vm.Script { constructor(...args) { super(...args); console.error(this.cachedDataRejected === false); } };`,
      }),
      "spy.cjs",
    );
    const word = (HOME, program = main) => node(["-r", spy, program, "word"], { env: { HOME } });
    const cacheIn = (HOME) => join(HOME, ".cache/njia", readdirSync(join(HOME, ".cache/njia"))[0]);
    const edit = (change) => (file) => writeFileSync(file, change(readFileSync(file)));

    it.each([
      ["cut short", edit((bytes) => bytes.subarray(0, 5000))],
      ["empty", edit(() => "")],
      ["damaged inside", edit((bytes) => bytes.fill(0xff, 4000, 9000))],
      [
        "with a bit flipped at its end",
        edit((bytes) => bytes.fill(bytes.at(-9) ^ 1, bytes.length - 9, bytes.length - 8)),
      ],
      ["overwritten with zeros", edit((bytes) => bytes.fill(0))],
      ["open to others", (file) => chmodSync(file, 0o666)],
    ])("%s, runs without it, and makes it anew", (_name, spoil) => {
      const HOME = folderWith();
      expect([word(HOME).stderr, word(HOME).stderr, statSync(cacheIn(HOME)).mode & 0o777]).toEqual([
        "false\n",
        "true\n",
        0o600,
      ]);
      spoil(cacheIn(HOME));
      expect([word(HOME), word(HOME).stderr]).toEqual([{ status: 0, stdout: "größe\n", stderr: "false\n" }, "true\n"]);
    });

    it("stale, runs the new code, even of the same length and date", () => {
      const [HOME, copy] = [folderWith(), folderWith()];
      cpSync(alone, copy, { recursive: true });
      utimesSync(join(copy, "main.app.cjs"), 1, 1);
      word(HOME, join(copy, "main.cjs"));
      edit((bytes) => String(bytes).replace(/"gr(?=\\)/, '"GR'))(join(copy, "main.app.cjs"));
      utimesSync(join(copy, "main.app.cjs"), 1, 1);
      expect(word(HOME, join(copy, "main.cjs")).stdout).toBe("GRöße\n");
    });

    it("that cannot be written whole, leaves no draft", () => {
      const HOME = folderWith();
      const limited = run("sh", ["-c", 'ulimit -f 8; exec "$0" "$1" word', RUNTIME, main], { env: { HOME } });
      expect([limited.stdout, limited.status, readdirSync(join(HOME, ".cache/njia"))]).toEqual(["größe\n", 0, []]);
    });

    it("keeps the newest 16 caches, and what is none", () => {
      const old = Array.from({ length: 40 }, (_, index) => `.cache/njia/${index + 100}.v8${index % 2 ? "" : ".77"}`);
      const HOME = folderWith(Object.fromEntries([...old, ".cache/njia/notes.v8"].map((name) => [name, ""])));
      for (const [index, name] of old.entries()) utimesSync(join(HOME, name), index, index);
      expect([word(HOME).stderr, word(HOME).stderr]).toEqual(["false\n", "true\n"]);
      const left = readdirSync(join(HOME, ".cache/njia")).map((name) => `.cache/njia/${name}`);
      expect([left.length, left]).toEqual([17, expect.arrayContaining([...old.slice(-15), ".cache/njia/notes.v8"])]);
    });

    it("in a folder that cannot be written, runs all the same", () => {
      expect(word(join(alone, "plugin.mjs"))).toMatchObject({ status: 0, stdout: "größe\n" });
    });
  });
});

it("makes an executable that runs with no Node on the PATH", () => {
  const cwd = projectWith(FILES);
  expect(build(cwd, "--exe").stdout).toBe(`${cwd}/dist/shop\n`);
  const shop = (...args) => run(join(cwd, "dist/shop"), args, { env: { PATH: "" } });
  expect([shop("db", "seed", "4"), shop("wrod").status]).toEqual([
    { status: 0, stdout: "seed loaded\n8\n", stderr: "" },
    2,
  ]);
  expect(readdirSync(join(cwd, "dist"))).toEqual(["shop"]);
});

it("tells the entry alone that it is the main module, in CommonJS too", () => {
  const cwd = projectWith({
    "src/main.ts": 'import "./one.js"; import "./two.cjs"; console.log(import.meta.main);',
    "src/one.js": "console.log(import.meta.main);",
    "src/two.cjs": 'console.log(require.main === module, require("node:path").basename(__dirname));',
  });
  build(cwd);
  node([TOOL, "build", "src/two.cjs"], { cwd });
  expect(["main", "two"].map((name) => node([`dist/${name}.cjs`], { cwd }).stdout)).toEqual([
    "false\nfalse dist\ntrue\n",
    "true dist\n",
  ]);
});

it("leaves an external package in node_modules", () => {
  const cwd = projectWith({ "src/main.ts": 'import { word } from "addon"; console.log(word);' });
  expect(build(cwd)).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot find the package 'addon'") });
  build(cwd, "--external", "addon");
  cpSync(folderWith({ "index.js": 'exports.word = "outside";' }), join(cwd, "node_modules/addon"), { recursive: true });
  expect(node([join(cwd, "dist/main.cjs")]).stdout).toBe("outside\n");
});

it.each([
  ["const = 1;", "src/main.ts"],
  ['import "./gone.js";', "./gone.js"],
  ["app.discoverEndpoints(process.env.WHERE);", "cannot be known before the app runs"],
])("says why it cannot build %j", (source, cause) => {
  expect(build(projectWith({ "src/main.ts": source }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

describe("what stands in the output folder", () => {
  const SOURCES = { "src/main.ts": "console.log(1);", "other/main.ts": "console.log(2);" };

  it.each([["main.cjs"], ["main.app.cjs"], ["main.app.cjs.map"], ["main", "--exe"]])(
    "is kept if no build wrote it: %s",
    (name, ...flags) => {
      const cwd = projectWith({ ...SOURCES, [`bin/${name}`]: "// mine" });
      const { status, stderr } = build(cwd, "--out", "bin", ...flags);
      expect([status, stderr]).toEqual([1, expect.stringContaining(`bin/${name} is in the way`)]);
      expect([readdirSync(join(cwd, "bin")), readFileSync(join(cwd, "bin", name), "utf8")]).toEqual([
        [name],
        "// mine",
      ]);
    },
  );

  it("is replaced if a build wrote it, with a warning if that had another entry", () => {
    const cwd = projectWith(SOURCES);
    expect([build(cwd, "-q").stderr, build(cwd, "-q").stderr]).toEqual(["", ""]);
    expect(node([TOOL, "build", "other/main.ts", "-q"], { cwd }).stderr).toMatch(
      /^warning: this replaces the build of src.main.ts/,
    );
    expect(node(["dist/main.cjs"], { cwd }).stdout).toBe("2\n");
  });

  it("may be an executable, of which it warns if npm would publish that", () => {
    const cwd = projectWith({ ...SOURCES, "package.json": '{"name":"shop","files":["dist"]}' });
    expect(build(cwd, "--exe", "-q").stderr).toMatch(/^warning: npm would publish dist.main /);
    renameSync(join(cwd, "dist"), join(cwd, "release"));
    expect(build(cwd, "--exe", "-q", "--out", "release", "--try=")).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

describe("--try", () => {
  const MAIN = `import { appendFileSync, readFileSync } from "node:fs"; import { word } from "addon";
    const [first, ...rest] = process.argv.slice(2);
    appendFileSync(process.env.LOG, JSON.stringify([first, ...rest]));
    if (first === "read") readFileSync(["data", "txt"].join("."));
    if (first !== "mute") console.log(word);`;
  function tried(...flags) {
    const cwd = projectWith({
      "src/main.ts": MAIN,
      "data.txt": "",
      log: "",
      "node_modules/addon/index.js": 'exports.word = "hi";',
    });
    const env = { LOG: join(cwd, "log"), TMPDIR: folderWith() };
    const result = node([TOOL, "build", "src/main.ts", "-q", "--external", "addon", ...flags], { cwd, env });
    expect(readdirSync(env.TMPDIR)).toEqual([]);
    return { ...result, log: readFileSync(env.LOG, "utf8"), isBuilt: existsSync(join(cwd, "dist")) };
  }

  it("runs each line, and nothing unasked", () => {
    expect(tried()).toMatchObject({ status: 0, log: "" });
    const log = '["--help"]["a","b c"]';
    expect(tried("--try", "--help", "--try=a 'b c'")).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
      log,
      isBuilt: true,
    });
  });

  it.each([
    ["read", 1, /failed \(exit code 1\) when tried with 'read':.*ENOENT/s],
    ["mute", 1, /printed nothing when tried with 'mute'/],
    ["'open", 2, /ends inside a quote/],
  ])("fails the build for %s, and writes nothing", (line, status, stderr) => {
    expect(tried("--try", line)).toMatchObject({ status, stderr: expect.stringMatching(stderr), isBuilt: false });
  });
});
