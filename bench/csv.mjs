import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { interleave, report, verify } from "./measure.mjs";

/** @returns {Promise<void>} */
export async function csv() {
  const script = fileURLToPath(new URL("csv-run.mjs", import.meta.url));
  /** @type {Buffer | undefined} */
  let first;
  const medians = await interleave(["njia", "csv-stringify"], 3, (name) => {
    const startedAt = performance.now();
    const { status, stdout } = spawnSync(process.execPath, ["--max-old-space-size=256", script, name], {
      env: {},
      maxBuffer: Infinity,
    });
    const time = performance.now() - startedAt;
    first ??= stdout;
    verify(status === 0 && stdout.equals(first), `${name} has not written the same CSV`);
    return time;
  });
  report("To a pipe, under a 256 MB heap", { "A million rows of CSV (ms)": medians((time) => time) }, [
    "njia",
    "csv-stringify",
  ]);
}
