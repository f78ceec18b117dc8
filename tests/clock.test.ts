import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { createClock } from "njia";
import { expect, it } from "vitest";
import { fixture } from "./support/processes.js";

it("gives no duplicate among a million values from four threads, and catches up after a pause", async () => {
  const buffer = new SharedArrayBuffer(8);
  const waiting = new Int32Array(new SharedArrayBuffer(4)).fill(4);
  const workers = [1, 2, 3, 4].map(
    () => new Worker(fixture("clock-worker.mjs"), { workerData: { buffer, waiting, count: 250_000 } }),
  );
  const batches = await Promise.all(workers.map(async (worker) => (await once(worker, "message"))[0]));
  const isIncreasing = (values) => values.every((value, index) => index === 0 || value > values[index - 1]);
  const all = new BigInt64Array(1_000_000);
  for (const [index, batch] of batches.entries()) all.set(batch, index * 250_000);
  expect([...batches, all.sort()].map(isIncreasing)).toEqual([true, true, true, true, true]);

  await sleep(5);
  const [before, next, after] = [Date.now(), createClock({ buffer }).nextUtcNow(), Date.now()];
  expect(Number(next / 1_000_000n)).toBeGreaterThanOrEqual(before);
  expect(Number(next / 1_000_000n)).toBeLessThanOrEqual(after);
});
