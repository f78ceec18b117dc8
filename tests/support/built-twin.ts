import { cpSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { folderWith, RUNTIME, run, TOOL } from "./processes.js";

/**
 * Runs a program from its source, builds it, moves the result alone to another folder, and runs that. The source's
 * folder is gone by then. `external` maps the names of packages that stay outside to where they are.
 */
export function runBothWays(
  cwd,
  { entry = "main.mjs", flags = [], args = [], external = {}, runtime = RUNTIME, isTried = false } = {},
) {
  const env = { HOME: folderWith(), PATH: `${dirname(runtime)}:${process.env.PATH}` };
  const elsewhere = { cwd: folderWith(), env, timeout: 60_000 };
  const source = run(runtime, [join(cwd, entry), ...args], elsewhere);
  const outside = Object.keys(external).flatMap((name) => ["--external", name]);
  // A trial must pass, and find nothing missing, for any program that the build gets right.
  const trial = isTried && source.status === 0 ? [`--try=${args.map((word) => `'${word}'`).join(" ")}`] : [];
  const building = run(runtime, [TOOL, "build", entry, "--json", ...outside, ...trial, ...flags], { cwd, env });
  expect(building.status, building.stderr).toBe(0);
  const report = JSON.parse(building.stdout);

  const moved = join(folderWith(), "moved");
  cpSync(join(cwd, "dist"), moved, { recursive: true, verbatimSymlinks: true });
  for (const [name, folder] of Object.entries(external))
    cpSync(folder, join(moved, "../node_modules", name), { recursive: true, dereference: true });
  rmSync(cwd, { recursive: true });
  const start = () => run(runtime, [report.entry.replace(join(cwd, "dist"), moved), ...args], elsewhere);
  return {
    source,
    built: start(),
    cached: start(),
    report,
    warnings: building.stderr,
    files: readdirSync(moved, { recursive: true }),
  };
}

/** Expects a program to work from its source, and to do the same once built, with no warning. */
export function expectTwins(cwd, { status = 0, ...options } = {}) {
  const result = runBothWays(cwd, { isTried: true, ...options });
  const { source, built, cached, warnings } = result;
  expect([source.status, source.stdout], source.stderr).toEqual([status, expect.stringMatching(/./)]);
  // A failure's own text holds paths.
  const told = (ended) => (status === 0 ? ended : { ...ended, stderr: "" });
  expect([told(built), told(cached), warnings], built.stderr).toEqual([told(source), told(source), ""]);
  return result;
}
