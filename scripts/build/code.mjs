import { ENTRIES } from "../entries.mjs";
import { bundle, writeDist } from "./dist.mjs";
import { useBuiltLayout } from "./layout.mjs";
import { shrink } from "./shrink.mjs";
import { skipBarrels } from "./skip-barrels.mjs";

const CORE = "chunks/core.js";
const INTERNALS = 'createApp[Symbol.for("njia.internals")]';
/** Help and errors, which would otherwise take a file each. */
const MESSAGES = /cli.src.(?:help.|usage.|run.(?:unmatched|report-failure))/;
const plugins = [useBuiltLayout(), skipBarrels()];

/**
 * The modules that `import "njia"` needs at once.
 * @returns {Promise<Set<string>>}
 */
async function startUpModules() {
  const chunks = await bundle({ input: { index: ENTRIES.index ?? "" }, plugins });
  const needed = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of needed) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  }
  const modules = [...needed].flatMap((chunk) => Object.entries(chunk.modules));
  return new Set(modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id));
}

/**
 * Each file costs start-up time, so the core moves into `index.js` itself. What the other files share
 * with it must not show among that file's exports, so it hangs on `createApp`, under a symbol.
 * @param {import("rolldown").OutputChunk} core
 * @param {readonly string[]} publicNames
 * @returns {void}
 */
function writeCore(core, publicNames) {
  const [, body, list] = /^(.*)\nexport \{([^}]*)\};\s*$/s.exec(core.code) ?? [];
  if (!body || !list || core.imports.length > 0)
    throw new Error("the core must import nothing, and end in its exports");
  const shared = list.replace(/([\w$]+) as ([\w$]+)/g, "$2: $1");
  const code = `${body.replaceAll('import("./', 'import("./chunks/')}\n${INTERNALS} = {${shared}};\nexport { ${publicNames} };`;
  writeDist("index.js", shrink(code));
  writeDist(
    CORE,
    `import * as index from "../index.js";\nexport const { ${core.exports.join(", ")} } = index.${INTERNALS};\n`,
  );
}

/** @returns {Promise<void>} */
export async function buildCode() {
  const core = await startUpModules();
  const chunks = await bundle(
    { input: { ...ENTRIES, "bundler/provide": "packages/terminal/src/provide-library.ts" }, plugins },
    {
      chunkFileNames: "chunks/[name].js",
      minifyInternalExports: false,
      codeSplitting: {
        groups: [
          { name: "core", test: (id) => core.has(id), priority: 2 },
          { name: "layout", test: /terminal.src.layout./, priority: 1 },
          { name: "messages", test: MESSAGES },
        ],
      },
    },
  );
  const index = chunks.find((chunk) => chunk.fileName === "index.js");
  for (const chunk of chunks) {
    if (chunk.fileName === CORE) writeCore(chunk, index?.exports ?? []);
    else if (chunk !== index) writeDist(chunk.fileName, chunk.code);
  }
}
