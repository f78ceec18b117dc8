import { join } from "node:path";
import { node, projectWith, ROOT } from "./processes.js";

/** Runs the real vitest on a project of its own, and gives each test's result by its name. */
export function runVitest(files) {
  const cwd = projectWith(files, ["vitest", "vite"]);
  const { stdout, stderr } = node([join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "--reporter=json"], {
    cwd,
    env: { HOME: cwd },
  });
  const tests = JSON.parse(stdout || "{}").testResults?.flatMap((file) => file.assertionResults) ?? [];
  if (tests.length === 0) throw new Error(`vitest ran no test:\n${stdout}${stderr}`);
  return Object.fromEntries(
    tests.map(({ title, status, failureMessages }) => [title, { status, failure: failureMessages[0] }]),
  );
}
