import { interleave, report, verify } from "./measure.mjs";
import { checkingHandler, FRAMEWORKS, lastCommand, loadContender } from "./work.mjs";

const ROUNDS = 15;
const BATCH_MS = 100;

/**
 * Builds an app once, and gives a function that measures the microseconds of a run in one batch.
 * @param {string} framework
 * @param {number} count
 * @returns {Promise<() => Promise<number>>}
 */
async function prepare(framework, count) {
  let handled = 0;
  const run = await (await loadContender(framework))(
    count,
    checkingHandler(count, () => handled++),
  );
  const argv = lastCommand(count);
  /** @type {(runs: number) => Promise<number>} */
  const batch = async (runs) => {
    const [startedAt, before] = [performance.now(), handled];
    for (let done = 0; done < runs; done++) await run(argv);
    const elapsed = performance.now() - startedAt;
    verify(handled - before === runs, `${framework} missed runs`);
    return elapsed;
  };
  let runs = 1;
  while ((await batch(runs)) < BATCH_MS / 2) runs *= 2;
  return async () => (1000 * (await batch(runs))) / runs;
}

/**
 * @param {Record<string, [framework: string, count: number]>} contenders
 * @returns {Promise<import("./measure.mjs").Figures>}
 */
async function compare(contenders) {
  const batches = new Map();
  for (const [name, [framework, count]] of Object.entries(contenders))
    batches.set(name, await prepare(framework, count));
  return (await interleave([...batches.keys()], ROUNDS, (name) => batches.get(name)()))(Number);
}

/** @returns {Promise<void>} */
export async function warmRuns() {
  /** @type {(count: number) => ReturnType<typeof compare>} */
  const peers = (count) => compare(Object.fromEntries(FRAMEWORKS.map((name) => [name, [name, count]])));
  const rows = { "The last of 10 routes": await peers(10), "The last of 1,000 routes": await peers(1000) };
  report("Warm run (µs)", rows, ["njia", "commander"]);
  const sizes = await compare({ "10 routes": ["njia", 10], "10,000 routes": ["njia", 10_000] });
  report("Warm run (µs)", { njia: sizes }, ["10,000 routes", "10 routes"]);
}
