// A built program does what its source does: each is run, built, moved, and run again.

import { it } from "vitest";
import { expectTwins } from "./support/built-twin.js";
import { folderWith } from "./support/processes.js";

const project = (main, files = {}) => folderWith({ "package.json": '{"type":"module"}', "main.mjs": main, ...files });

it("imports node:module", () => {
  expectTwins(project('import { isBuiltin } from "node:module"; console.log(isBuiltin("fs"));'));
});
