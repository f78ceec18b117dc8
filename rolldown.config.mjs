// Bundles the workspace packages and their libraries into `dist`. docs/architecture.md gives the reasons.

import { readFileSync } from "node:fs";
import { defineConfig } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { ENTRIES } from "./scripts/entries.mjs";
import { licences } from "./scripts/licences.mjs";

const { peerDependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
const external = [/^node:/, ...Object.keys(peerDependencies).map((name) => new RegExp(`^${name}(?:/|$)`))];

/**
 * picocolors looks at the process to guess whether to colour. Njia decides that itself, and Deno would ask permission.
 * @type {import("rolldown").Plugin}
 */
const blindPicocolors = {
  name: "blind-picocolors",
  transform: { filter: { id: /picocolors\.js$/ }, handler: (code) => `const process = {};\n${code}` },
};

/**
 * cross-spawn and what it uses `require` Node's modules, which an ES module cannot.
 * @type {import("rolldown").Plugin}
 */
const builtInsWithoutRequire = {
  name: "built-ins-without-require",
  transform: {
    filter: { id: /node_modules.(?:cross-spawn|which|isexe)\b/ },
    handler: (code) => code.replace(/require\('(child_process|fs|path)'\)/g, 'process.getBuiltinModule("node:$1")'),
  },
};

/** @type {import("rolldown").Plugin} */
const copyLauncher = {
  name: "copy-launcher",
  generateBundle() {
    for (const fileName of ["launcher.cjs", "runtime.cjs", "watcher.cjs"]) {
      const source = readFileSync(new URL(`packages/tool/src/build/${fileName}`, import.meta.url));
      this.emitFile({ type: "asset", fileName, source });
    }
  },
};

const PUBLISHED_AS = { "@njia/cli": "njia", "@njia/terminal": "njia/terminal" };

export default defineConfig([
  {
    input: ENTRIES,
    external,
    platform: "neutral",
    // The main file of jsonc-parser hides its imports.
    resolve: { mainFields: ["module", "main"] },
    // This target turns string-width's regular expressions into calls, so that V8 does not check them while parsing.
    transform: { target: "es2022" },
    // Lets `index.js` be the file that all others share, so that an ordinary run loads no second one.
    preserveEntrySignatures: "allow-extension",
    plugins: [blindPicocolors, builtInsWithoutRequire, licences()],
    // V8 would read a comment with the path of each module at every start.
    experimental: { attachDebugInfo: "none" },
    output: {
      dir: "dist",
      cleanDir: true,
      chunkFileNames: "chunks/[name].js",
      comments: { jsdoc: false },
      // V8 reads a file faster when all of it is ASCII.
      charset: "ascii",
      // Shorter statements and local names leave V8 less to parse. Lines, and the names of functions and classes, stay for stack traces.
      minify: {
        compress: { target: "es2022", keepNames: { function: true, class: true } },
        mangle: { toplevel: false, keepNames: { function: true, class: true } },
        codegen: { removeWhitespace: false },
      },
      // Each file costs start-up time. A group also takes all that its modules import statically.
      codeSplitting: {
        groups: [
          { name: "index", test: /cli.src.index\.ts$|terminal.src.text./, priority: 4 },
          { name: "input", test: /terminal.src.device.input.input-reader/, priority: 3 },
          { name: "terminal", test: /terminal.src.index\.ts$/, priority: 2 },
          {
            name: "asking",
            test: /terminal.src.prompts.(?:ask-now|(?:text|select|multi-select)-prompt)/,
            priority: 1.5,
          },
          {
            name: "messages",
            test: /cli.src.(?:explain.(?:help|usage|type-facts).|run.decide.unmatched)/,
            priority: 1,
          },
          // Files and the config share it. Left to itself it may land in `config.js`, which a route with a file would then load.
          { name: "descriptors", test: /cli.src.run.files.descriptors/ },
        ],
      },
    },
  },
  // The tool is an app like any other, which imports the package by its name. So no entry point shares a file with it.
  // Module hooks may run on a thread of their own, and are built apart for that.
  {
    input: {
      main: "packages/tool/src/main.ts",
      "typescript-hooks": "packages/tool/src/check/typescript-hooks.ts",
      "check-hooks": "packages/testing/src/check/check-hooks.ts",
    },
    external: [...external, ...Object.keys(PUBLISHED_AS)],
    platform: "node",
    plugins: [blindPicocolors, copyLauncher, licences()],
    output: { dir: "dist/tool", chunkFileNames: "[name].js", comments: { jsdoc: false }, paths: PUBLISHED_AS },
  },
  {
    input: ENTRIES,
    external,
    plugins: [dts({ oxc: { stripInternal: true }, emitDtsOnly: true, emitJs: false })],
    output: { dir: "dist", chunkFileNames: "types/[name].js" },
  },
]);
