// Bundles the workspace packages into `dist`, the contents of the one package that users install.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, posix } from "node:path";
import { rolldown } from "rolldown";
import { ROOT, tsc } from "./commands.mjs";
import { BUNDLED_AS, ENTRIES, LAZY_LIBRARIES, WORKSPACE_IMPORTS } from "./entries.mjs";
import { skipBarrels } from "./skip-barrels.mjs";

const DIST = join(ROOT, "dist");
const IMPORT_OR_COMMENT = /\/\*\*.*?\*\/|(from |import\(|import )"((?:\.|@njia\/)[^"]*)"/gs;

/**
 * @param {Record<string, string>} input
 * @returns {Promise<import("rolldown").RolldownBuild>}
 */
function bundle(input) {
  return rolldown({
    cwd: ROOT,
    input,
    platform: "neutral",
    plugins: [skipBarrels()],
    external: (id) => !id.startsWith(".") && !isAbsolute(id) && !id.startsWith("@njia/") && !id.startsWith("packages/"),
    transform: { target: "node20.19" },
    preserveEntrySignatures: "strict",
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
}

/**
 * The modules that `import "njia"` needs at once. Each file costs start-up time, so they share one.
 * @returns {Promise<Set<string>>}
 */
async function startUpModules() {
  const { output } = await (await bundle({ index: ENTRIES.index ?? "" })).generate();
  const chunks = output.filter((file) => file.type === "chunk");
  const needed = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of needed) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  }
  const modules = [...needed].flatMap((chunk) => Object.entries(chunk.modules));
  return new Set(modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id));
}

/** @returns {Promise<void>} */
async function buildCode() {
  const core = await startUpModules();
  const build = await bundle({ ...ENTRIES, "bundler/provide": "packages/terminal/src/provide-library.ts" });
  await build.write({
    dir: DIST,
    chunkFileNames: "chunks/[name].js",
    comments: { jsdoc: false },
    codeSplitting: { groups: [{ name: "core", test: (id) => core.has(id) }] },
  });
}

/**
 * Bundlers cannot follow `loadLibrary`. The `module` export condition leads them to these files,
 * which import the libraries statically and then give out the very same code.
 * @returns {void}
 */
function writeBundlerEntries() {
  for (const [entry, libraries] of Object.entries(LAZY_LIBRARIES)) {
    const lines = [
      'import { provideLibrary } from "./provide.js";',
      ...libraries.map((name, index) => `import * as library${index} from "${BUNDLED_AS[name] ?? name}";`),
      ...libraries.map((name, index) => `provideLibrary("${name}", library${index});`),
    ];
    writeFileSync(join(DIST, "bundler", `${entry}-libraries.js`), `${lines.join("\n")}\n`);
    writeFileSync(
      join(DIST, "bundler", `${entry}.js`),
      `import "./${entry}-libraries.js";\nexport * from "../${entry}.js";\n`,
    );
  }
}

/**
 * A source file's declarations, as a path inside `dist` that imports spell with `.js`.
 * @param {string} source
 * @returns {string}
 */
function declarationsOf(source) {
  return source.replace(/^packages/, "types").replace(/\.ts$/, ".js");
}

/**
 * Emits declarations, keeps those that the entry points reach, and links them by relative paths.
 * @returns {void}
 */
function buildDeclarations() {
  const emitted = join(DIST, "emitted");
  tsc(["-p", "tsconfig.build.json", "--outDir", join(emitted, "types")]);
  const reached = new Set(Object.values(ENTRIES).map(declarationsOf));
  for (const file of reached) {
    const path = file.replace(/\.js$/, ".d.ts");
    const text = readFileSync(join(emitted, path), "utf8").replace(IMPORT_OR_COMMENT, (found, lead, specifier) => {
      if (!specifier) return found;
      const source = WORKSPACE_IMPORTS[specifier];
      const target = source ? declarationsOf(source) : posix.join(posix.dirname(file), specifier);
      reached.add(target);
      return `${lead}"${posix.relative(posix.dirname(file), target).replace(/^(?!\.)/, "./")}"`;
    });
    mkdirSync(dirname(join(DIST, path)), { recursive: true });
    writeFileSync(join(DIST, path), text);
  }
  rmSync(emitted, { recursive: true });
}

rmSync(DIST, { recursive: true, force: true });
await buildCode();
writeBundlerEntries();
buildDeclarations();
