// A built program does what its source does: each is run, built, moved, and run again.

import { it } from "vitest";
import { expectTwins } from "./support/built-twin.js";
import { folderWith } from "./support/processes.js";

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
