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
