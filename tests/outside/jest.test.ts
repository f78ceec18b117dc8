import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { node, projectWith, ROOT } from "../support/processes.js";

const MODULES = join(ROOT, "tests/outside/node_modules");

it("runs the manual's set-up for jest", () => {
  const page = readFileSync(join(ROOT, "docs/testing.md"), "utf8");
  const blocks = Array.from(
    page.matchAll(/^```\w+\n\/\/ (jest\.config\.js|[\w.]+\.spec\.ts)\n(.*?)^```$/gms),
    (found) => found.slice(1),
  );
  const cwd = projectWith(Object.fromEntries(blocks));
  for (const name of ["@swc", "@jest"]) symlinkSync(join(MODULES, name), join(cwd, "node_modules", name));
  const { status, stderr } = node(["--experimental-vm-modules", join(MODULES, "jest/bin/jest.js")], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Tests: +1 passed/)]);
});
