// V8's code cache is for scripts, and bundlers keep top-level await only in modules. So the app is bundled as one
// module without imports or exports, and that becomes the body of an async function.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TOOL_FOLDER } from "../own-package.js";

// The stand-ins are as long as what they replace, which keeps the source map true.
export const [IMPORT, IMPORT_META] = ["$mport", "$mport$meta"];
/** What bundled modules call the result of `runtime.cjs`. */
export const RUNTIME = "$njia";

const META = `{ filename: __filename, dirname: __dirname, get url() { return $require("node:url").pathToFileURL(this.filename).href; } }`;

/**
 * What Node does for an entry: an error is an uncaught exception, and a top-level await that is still pending when
 * nothing is left to do gives the exit code 13.
 */
const SUPERVISION = `
let isIdle = false;
const onIdle = () => { isIdle = true; };
const onExit = () => { if (isIdle) process.exitCode ||= 13; };
process.on("beforeExit", onIdle).on("exit", onExit);
$main().finally(() => process.off("beforeExit", onIdle).off("exit", onExit)).catch((error) => process.nextTick(() => {
  throw error; // The program has not caught this.
}));`;

/**
 * A CommonJS module, with the code from its second line on. It exports a function that takes `require`, `__filename`,
 * `__dirname` and an `import()`. An ES module runs as a promise job, which decides the order of the jobs it queues.
 */
export function wrapped(code: string, isModule: boolean, nameIfCopying: string | undefined, entry: string): string {
  const head = `module.exports = function (require, __filename, __dirname, ${IMPORT}) { "use strict"; const $require = require, ${IMPORT_META} = ${META};`;
  const runtime = code.includes(`${RUNTIME}.`)
    ? `const ${RUNTIME} = ((module) => {\n${readFileSync(join(TOOL_FOLDER, "runtime.cjs"))}\nreturn module.exports; })({})(require, __filename, ${IMPORT}, ${JSON.stringify(nameIfCopying)}, ${JSON.stringify(entry)});\n`
    : "";
  return `${head} const $main = (async function () { ${isModule ? "await 0;" : ""}\n${code}\n});\n${runtime}{${SUPERVISION}\n}\n};\n`;
}
