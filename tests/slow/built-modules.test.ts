// A built program finds and runs the modules that its source does.

import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectTwins, runBothWays } from "../support/built-twin.js";
import { folderWith, linkInto, node, TOOL } from "../support/processes.js";

const project = (main, files = {}) => folderWith({ "package.json": '{"type":"module"}', "main.mjs": main, ...files });

it.each([false, ["./main.mjs"], []])("runs every module of the author's under sideEffects: %j", (sideEffects) => {
  const files = {
    "package.json": JSON.stringify({ type: "module", sideEffects }),
    "all.js": 'export { used } from "./used.js"; export { unused } from "./unused.js";',
    "used.js": "export const used = 1;",
    "unused.js": 'console.log("unused"); export const unused = 2;',
    "bare.cjs": 'console.log("bare");',
    "lib/package.json": JSON.stringify({ name: "lib", type: "module", sideEffects }),
    "lib/index.js": 'console.log("lib");',
  };
  expectTwins(
    project('import "./bare.cjs"; import "./lib/index.js"; import { used } from "./all.js"; console.log(used);', files),
  );
});

it("copies each helper of a worker, also one that knows its own name", () => {
  const files = {
    "worker.js": 'import { name } from "./a.js"; console.log(name);',
    "a.js": `import { basename } from "node:path"; import { fileURLToPath } from "node:url"; import b from "./b.cjs";
      const __filename = fileURLToPath(import.meta.url); export const name = basename(__filename) + b;`,
    "b.cjs": 'module.exports = require("node:path").basename(__filename);',
  };
  expectTwins(
    project(
      'import { Worker } from "node:worker_threads"; new Worker(new URL("./worker.js", import.meta.url));',
      files,
    ),
  );
});

it.each(["module-sync", "node-addons", "module", "import", "require", "browser"])(
  "takes the file that Node takes of a package with the condition %s",
  (condition) => {
    const files = {
      "node_modules/dual/package.json": JSON.stringify({ exports: { [condition]: "./a.cjs", default: "./b.cjs" } }),
      "node_modules/dual/a.cjs": '"use strict"; module.exports = "a";',
      "node_modules/dual/b.cjs": '"use strict"; module.exports = "b";',
      "required.cjs": '"use strict"; module.exports = require("dual");',
    };
    expectTwins(project('import a from "dual"; import b from "./required.cjs"; console.log(a, b);', files));
  },
);

describe("a package that is not installed", () => {
  const files = {
    "node_modules/ui/index.mjs": 'export const debug = () => import("./devtools.mjs");',
    "node_modules/ui/devtools.mjs": 'import tools, { connect } from "gone"; connect(tools);',
  };

  it("fails the import() that reaches it, and nothing else", () => {
    const main = `import { debug } from "ui/index.mjs"; console.log("started");
      for (const _ of [1, 2]) await debug().then(() => console.log("loaded"), (error) => console.log(error.code));`;
    expectTwins(project(main, files));
  });

  it("fails the build if the program cannot start without it, and its importer is named", () => {
    expect(node([TOOL, "build", "main.mjs"], { cwd: project('import "ui/devtools.mjs";', files) })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot find the package 'gone', which node_modules/ui/devtools.mjs imports"),
    });
  });
});

describe.each(["main.mjs", "src/inner.mjs"])("import.meta in %s", (module) => {
  const read = (path) => `console.log(readFileSync(${path}, "utf8"));`;
  const programWith = (code) =>
    project('import "./src/inner.mjs";', {
      [module]: `import { readFileSync } from "node:fs"; ${code}`,
      [module.replace(/\w+\.mjs/, "x.txt")]: "habari",
    });

  it.each([
    `const { dirname } = import.meta; ${read('dirname + "/x.txt"')}`,
    `const { url: base, main } = import.meta; ${read('new URL("x.txt", base)')}`,
    `const { resolve } = import.meta; ${read('new URL(resolve("./x.txt"))')}`,
    `const meta = import.meta; const { dirname } = meta; ${read('dirname + "/x.txt"')} ${read('new URL("x.txt", meta.url)')}`,
    "const { filename } = import.meta; console.log(process.argv[1] === filename);",
  ])("may be taken apart: %s", (code) => void expectTwins(programWith(code)));

  it.each([
    `(({ dirname }) => { ${read('dirname + "/x.txt"')} })(import.meta);`,
    `(({ meta }) => { ${read('new URL("x.txt", meta.url)')} })({ meta: import.meta });`,
  ])("may be passed on, with --copy: %s", (code) => {
    const flags = ["--copy", module.replace(/\w+\.mjs/, "x.txt")];
    expect(runBothWays(programWith(code), { flags }).built).toEqual({ status: 0, stdout: "habari\n", stderr: "" });
  });
});

describe("an import() in evaluated text", () => {
  const WAYS = [
    'new Function("m", "return import(m)")("./data.mjs")',
    'Function(`return import("./data.mjs")`)()',
    '(0, eval)(`import("./data.mjs")`)',
    "eval('import(\"./data.mjs\")')",
    'load("./data.mjs")',
  ];
  const moduleWith = (way) =>
    `${way.startsWith("load") ? 'const load = new Function("m", "return import(m)");' : ""} export const loaded = ${way};`;

  it.each(WAYS)("works in a module of the author's: %s", (way) => {
    const files = { "lib/a.mjs": moduleWith(way), "lib/data.mjs": "export default 7;" };
    const { source, built, cached } = runBothWays(
      project('import { loaded } from "./lib/a.mjs"; console.log((await loaded).default);', files),
    );
    expect([source.stdout, built, cached]).toEqual(["7\n", source, source]);
  });

  it.each(WAYS)("works in a package: %s", (way) => {
    const files = { "node_modules/p/a.mjs": moduleWith(way), "node_modules/p/data.mjs": "export default 7;" };
    expectTwins(project('import { loaded } from "p/a.mjs"; console.log((await loaded).default);', files));
  });
});

/** Builds TypeScript that Node cannot run by itself, and runs the result with the source gone. */
const builtFrom = (cwd, flags = []) => {
  const { built, warnings } = runBothWays(cwd, { entry: "src/main.ts", flags });
  return { ...built, warnings };
};
const quietly = (stdout) => ({ status: 0, stdout, stderr: "", warnings: "" });

it.each(["@/word", "@/word.js", "./lib/word", "./lib/word.ts", "./lib", "#word"])(
  "lets a forked TypeScript file import %s",
  (specifier) => {
    const cwd = folderWith({
      "package.json": '{"type":"module","imports":{"#word":"./src/lib/word.ts"}}',
      "tsconfig.json": '{"compilerOptions":{"paths":{"@/*":["./src/lib/*"]}}}',
      "src/main.ts": 'import { fork } from "node:child_process"; fork(new URL("./child.ts", import.meta.url));',
      "src/child.ts": `import { word } from "${specifier}"; console.log(word, (await import("${specifier}")).word);`,
      "src/lib/index.ts": 'export * from "@/word";',
      "src/lib/word.ts": 'import type { Gone } from "./gone"; export const word: string = "habari";',
    });
    expect(builtFrom(cwd)).toEqual(quietly("habari habari\n"));
  },
);

describe("a workspace sibling in TypeScript", () => {
  function workspace(code, main = 'import { text } from "@shop/lib"; console.log(text);') {
    const root = folderWith({
      "cli/package.json": '{"name":"cli","type":"module"}',
      "cli/src/main.ts": main,
      "cli/src/worker.ts": 'import { text } from "@shop/lib"; console.log(text);',
      "lib/package.json": '{"name":"@shop/lib","type":"module","exports":"./src/index.ts"}',
      "lib/src/index.ts": `import { readFileSync } from "node:fs"; export const text: string = readFileSync(${code}, "utf8");`,
      "lib/data/a.txt": "habari",
    });
    return linkInto(join(root, "cli"), { "@shop/lib": join(root, "lib") });
  }
  const NAMED = 'new URL("../data/a.txt", import.meta.url)';

  it("reads a file of its own", () => expect(builtFrom(workspace(NAMED))).toEqual(quietly("habari\n")));

  it("does so in a worker too", () => {
    const main = 'import { Worker } from "node:worker_threads"; new Worker(new URL("./worker.ts", import.meta.url));';
    expect(builtFrom(workspace(NAMED, main))).toEqual(quietly("habari\n"));
  });

  it.each(["../lib/data", "@shop/lib"])("is helped by --copy %s", (word) => {
    const cwd = workspace('((folder) => folder + "/../data/a.txt")(import.meta.dirname)');
    expect(builtFrom(cwd, ["--copy", word])).toMatchObject({ status: 0, stdout: "habari\n" });
  });
});
