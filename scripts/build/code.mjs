import { join, posix } from "node:path";
import { ROOT } from "../commands.mjs";
import { ENTRIES } from "../entries.mjs";
import { bundle, writeDist } from "./dist.mjs";
import { useBuiltLayout } from "./layout.mjs";
import { shrink } from "./shrink.mjs";
import { skipBarrels } from "./skip-barrels.mjs";

const INTERNALS = '[Symbol.for("njia.internals")]';
const LINKED_IMPORT = /^(import|export) (?:\{([^}]*)\} from )?"(node:[^"]+|[^"]*\/(?:core|layout)\.js)";\n/gm;
/** @type {import("rolldown").Plugin[]} */
const plugins = [
  useBuiltLayout(),
  { name: "skip-barrels", transform: (code) => skipBarrels(code, (source) => join(ROOT, source)) },
];

/** Modules that are needed together share a file, as each file costs start-up time. */
const GROUPS = [
  { name: "layout", test: /terminal.src.layout./, priority: 2 },
  { name: "prompts", test: /terminal.src.(?:prompts|live|editor|static-terminal|input.key\.|device.process-writes)/ },
  { name: "notation", test: /cli.src.usage.(?:notation|suggest)/, priority: 1 },
  { name: "messages", test: /cli.src.(?:help.|usage.|run.(?:unmatched|report-failure))/ },
];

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
 * The core as `index.js` itself. What the other files share with it must not show among that file's
 * exports, so it hangs on `createApp`, under a symbol.
 * @param {import("rolldown").OutputChunk} core
 * @param {readonly string[]} publicNames
 * @returns {string}
 */
function asIndex(core, publicNames) {
  const [, body, list] = /^(.*)\nexport \{([^}]*)\};\s*$/s.exec(core.code) ?? [];
  if (!body || !list || core.imports.length > 0)
    throw new Error("the core must import nothing, and end in its exports");
  const shared = list.replace(/([\w$]+) as ([\w$]+)/g, "$2: $1");
  return `${body.replaceAll('import("./', 'import("./chunks/')}\ncreateApp${INTERNALS} = {${shared}};\nexport { ${publicNames} };`;
}

/**
 * Takes a chunk's imports of the core and the layout from those internals, and Node's own modules from
 * `getBuiltinModule`: an `import` of `node:fs` or `node:util` loads all that they hold, for milliseconds.
 * @param {import("rolldown").OutputChunk} chunk
 * @returns {string}
 */
function link({ code, fileName }) {
  const internals = `$njia.createApp${INTERNALS}`;
  const linked = code.replace(LINKED_IMPORT, (_all, keyword, list = "", from) => {
    const inner = from.endsWith("/core.js") ? internals : `${internals}.layout()`;
    const source = from.startsWith("node:") ? `process.getBuiltinModule("${from}")` : inner;
    if (keyword === "import") return list && `const {${list.replaceAll(" as ", ": ")}} = ${source};\n`;
    return `const {${list.replace(/\w+/g, "$&: $$$&")}} = ${source};\nexport {${list.replace(/\w+/g, "$$$& as $&")}};\n`;
  });
  if (/\/(?:core|layout)\.js"/.test(linked)) throw new Error(`${fileName} has an import that cannot be linked`);
  const index = posix.relative(posix.dirname(fileName), "index.js").replace(/^(?!\.)/, "./");
  return linked.includes(internals) ? `import * as $njia from "${index}";\n${linked}` : linked;
}

/** @returns {Promise<void>} */
export async function buildCode() {
  const core = await startUpModules();
  const groups = [{ name: "core", test: (/** @type {string} */ id) => core.has(id), priority: 3 }, ...GROUPS];
  const chunks = await bundle(
    { input: { ...ENTRIES, "bundler/provide": "packages/terminal/src/provide-library.ts" }, plugins },
    { chunkFileNames: "chunks/[name].js", minifyInternalExports: false, codeSplitting: { groups } },
  );
  const publicNames = chunks.find((chunk) => chunk.name === "index")?.exports ?? [];
  for (const chunk of chunks) {
    if (chunk.name === "core") writeDist("index.js", shrink(asIndex(chunk, publicNames)));
    else if (chunk.name !== "index" && chunk.name !== "layout") writeDist(chunk.fileName, link(chunk));
  }
}
