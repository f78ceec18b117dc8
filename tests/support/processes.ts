import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** What runs the programs under test: this Node, or the Node or Bun that NJIA_RUNTIME names. */
export const RUNTIME = process.env.NJIA_RUNTIME || process.execPath;
export const fixture = (name) => join(ROOT, "tests/fixtures", name);
export const TOOL = join(ROOT, "dist/tool/main.js");
export const sample = (name) => join(ROOT, "samples/dist", name, "main.js");

/** An environment that holds nothing of the developer's but the search path. */
export const cleanEnv = (extra = {}) => ({ PATH: process.env.PATH, LANG: "C.UTF-8", ...extra });

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "njia-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder outside the checkout, with the given files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "x"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  }
  return folder;
}

/** The same, as an ES module project in which `njia` and the named packages can be imported. */
export function projectWith(files, packages = []) {
  const folder = folderWith({ "package.json": '{"type":"module"}', ...files });
  const installed = packages.map((name) => [name, join(ROOT, "node_modules", name)]);
  return linkInto(folder, { njia: ROOT, ...Object.fromEntries(installed) });
}

/** Links packages, given by their names and folders, into a project. */
export function linkInto(project, packages) {
  for (const [name, folder] of Object.entries(packages)) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link);
  }
  return project;
}

/** Runs a program to its end. */
export function run(command, args, { env = {}, ...options } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    env: cleanEnv(env),
    maxBuffer: 2 ** 28,
    timeout: 280_000,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export const node = (args, options) => run(RUNTIME, args, options);

/** Starts Node, to be driven while it runs. */
export function start(args, { env, runtime = RUNTIME, ...options } = {}) {
  const child = spawn(runtime, args, { env: cleanEnv(env), ...options });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name]?.setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = once(child, "close").then(([status, signal]) => ({ status, signal, ...output }));
  const printed = async (text) => {
    while (!output.stdout.includes(text)) await once(child.stdout, "data");
  };
  return { child, ended, printed };
}

/** Whether a tool is installed. Without it tests are skipped, and say so; in CI they fail. */
export function hasTool(name) {
  // `.ci/run` installs PowerShell only where there is a .NET SDK.
  const isRequired = process.env[name === "pwsh" ? "NJIA_REQUIRE_PWSH" : "NJIA_REQUIRE_TOOLS"];
  const isThere = spawnSync("sh", ["-c", `command -v ${name}`]).status === 0;
  if (!isThere && isRequired) throw new Error(`${name} is not installed`);
  if (!isThere) process.stderr.write(`${name} is not installed, so its tests are skipped.\n`);
  return isThere;
}
