// V8's code cache is for scripts, and bundlers keep top-level await only in modules. So the app is bundled as one
// module without imports or exports, and that becomes the body of an async function.

// The stand-ins are as long as what they replace, which keeps the source map true.
export const [IMPORT, IMPORT_META] = ["$mport", "$mport$meta"];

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
$main().finally(() => process.off("beforeExit", onIdle).off("exit", onExit)).catch((error) => process.nextTick(() => { throw error; }));`;

/**
 * A CommonJS module, with the code from its second line on. It exports a function that takes `require`, `__filename`,
 * `__dirname` and an `import()`. An ES module runs as a promise job, which decides the order of the jobs it queues.
 */
export function wrapped(code: string, isModule: boolean): string {
  const head = `module.exports = function (require, __filename, __dirname, ${IMPORT}) { "use strict"; const $require = require, ${IMPORT_META} = ${META};`;
  return `${head} const $main = (async function () { ${isModule ? "await 0;" : ""}\n${code}\n});\n{${SUPERVISION}\n}\n};\n`;
}
