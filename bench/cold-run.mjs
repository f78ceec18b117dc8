// One run in a fresh process: node cold-run.mjs <framework> <routes> <run|help|table>
// It reports the time from the framework's import, and the peak memory, as JSON on descriptor 3.

import { checkingHandler, lastCommand, loadContender } from "./work.mjs";

const [framework = "", routes = "", mode = ""] = process.argv.slice(2);
const count = Number(routes);
const create = framework === "bare" ? undefined : await loadContender(framework);
/** @type {number | undefined} */
let toHandler;

process.on("exit", () => {
  const report = { toHandler, toExit: performance.now() - startedAt, memory: process.resourceUsage().maxRSS / 1024 };
  process.getBuiltinModule("node:fs").writeSync(3, JSON.stringify(report));
});

const startedAt = performance.now();
const run = await create?.(
  count,
  checkingHandler(count, () => {
    toHandler = performance.now() - startedAt;
  }),
);
await run?.(mode === "help" ? ["--help"] : lastCommand(count));
