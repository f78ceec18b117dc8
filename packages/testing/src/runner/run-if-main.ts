import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { exitSoon } from "@njia/cli/internal";
import { Terminal } from "@njia/terminal";
import { showControls } from "@njia/terminal/text";
import { type RunTestsOptions, registeredCases, runAllTests } from "./run-tests.js";

const FLAGS = { filter: { type: "string" }, tag: { type: "string" }, "list-tests": { type: "boolean" } } as const;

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
 * Runs the registered suites and sets the exit code, if this module is the one that Node was started with. It takes
 * `--filter <text>`, `--tag <tag>` and `--list-tests` from the command line, and leaves other words to the file.
 *
 * @example
 * registerTests(MathTests);
 * await runIfMain(import.meta.url);
 */
export async function runIfMain(moduleUrl: string, options: RunTestsOptions = {}): Promise<void> {
  if (!isMain(moduleUrl)) return;
  const { values } = parseArgs({ options: FLAGS, strict: false });
  const { filter = options.filter, tag = options.tag } = values;
  // Without a value, parseArgs gives `true` or takes the next flag.
  const lacksValue = (value: unknown): value is boolean => value === true || /^--/.test(String(value));
  if (lacksValue(filter) || lacksValue(tag)) {
    Terminal.writeErrorLine(`error: missing value for ${lacksValue(filter) ? "--filter <text>" : "--tag <tag>"}`);
    process.exitCode = 2;
  } else if (values["list-tests"]) {
    for (const { suite, name } of registeredCases({ filter, tag }))
      Terminal.writeLine(showControls(`${suite}.${name}`));
    return;
  } else process.exitCode = await runAllTests({ ...options, filter, tag });
  // A test that timed out may have left timers behind.
  if (process.exitCode !== 0) exitSoon(0);
}
