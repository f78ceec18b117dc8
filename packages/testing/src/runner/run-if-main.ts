import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { exitSoon } from "@njia/cli/internal";
import { type RunTestsOptions, runAllTests } from "./run-tests.js";

function isMain(moduleUrl: string): boolean {
  try {
    // Node was perhaps given a link, or a path without its extension.
    return (
      realpathSync(createRequire(moduleUrl).resolve(process.argv[1] ?? "")) === realpathSync(fileURLToPath(moduleUrl))
    );
  } catch {
    return false;
  }
}

/**
 * Runs the registered suites and sets the exit code, if this module is the one that Node was started with.
 *
 * @example
 * registerTests(MathTests);
 * await runIfMain(import.meta.url);
 */
export async function runIfMain(moduleUrl: string, options: RunTestsOptions = {}): Promise<void> {
  if (!isMain(moduleUrl)) return;
  process.exitCode = await runAllTests(options);
  // A test that timed out may have left timers behind.
  if (process.exitCode !== 0) exitSoon(0);
}
