// Text tools, styles and widgets become one CommonJS file, because `terminal.writeTable()` is synchronous
// and only `require` can load code on first need for it. Unlike `require` of an ES module, it cannot collide
// with an `import()` that is under way.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../commands.mjs";
import { bundle, writeDist } from "./dist.mjs";
import { shrink } from "./shrink.mjs";

const SOURCE = join(ROOT, "packages/terminal/src");
const LOADER = join(SOURCE, "load-layout.ts");
const LIBRARIES = JSON.stringify(join(SOURCE, "libraries.ts"));
const ENTRY = "\0layout";

/** What `loadLibrary` is asked for, from `dist/index.js`. */
export const LAYOUT = "./layout.cjs";

const FILES = readdirSync(join(SOURCE, "layout"), { recursive: true, encoding: "utf8" })
  .filter((name) => /(?<!\.test|\.fixture|^index)\.ts$/.test(name))
  .map((name) => join(SOURCE, "layout", name))
  .sort();

/**
 * @param {string} file
 * @returns {string}
 */
function exportsOf(file) {
  const found = readFileSync(file, "utf8").matchAll(/^export (?:abstract )?(?:function|class|const) (\w+)/gm);
  return Array.from(found, ([, name]) => name).join(", ");
}

/** @returns {Promise<void>} */
export async function buildLayout() {
  const entry = [
    `export { provideLibrary } from ${LIBRARIES};`,
    ...FILES.map((file) => `export { ${exportsOf(file)} } from ${JSON.stringify(file)};`),
  ];
  const plugin = {
    name: "layout-entry",
    resolveId: (/** @type {string} */ id) => (id === ENTRY ? id : undefined),
    load: (/** @type {string} */ id) => (id === ENTRY ? entry.join("\n") : undefined),
  };
  const transform = { target: "node20.19", define: { "import.meta.url": "__filename" } };
  const [chunk] = await bundle({ input: ENTRY, plugins: [plugin], transform }, { format: "cjs" });
  writeDist(LAYOUT, `"use strict";\n${shrink(chunk?.code ?? "")}`);
}

/**
 * Leads every import of those files to the one copy in the CommonJS file.
 * @returns {import("rolldown").Plugin}
 */
export function useBuiltLayout() {
  return {
    name: "use-built-layout",
    load(id) {
      if (id === LOADER)
        return `import { loadLibrary } from ${LIBRARIES}; export const layout = () => loadLibrary("${LAYOUT}");`;
      if (FILES.includes(id))
        return `import { layout } from ${JSON.stringify(LOADER)}; export const { ${exportsOf(id)} } = layout();`;
      return undefined;
    },
  };
}
