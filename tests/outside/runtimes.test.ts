import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, run } from "../support/processes.js";
import { openPty } from "../support/pty.js";
import { BUN, DEMO, DENO, expectAllWorks, expectBasicsWork, withPackage } from "./programs.js";

const project = withPackage({
  ...DEMO,
  "package.json": '{ "dependencies": { "njia": "*" } }',
  "bare.mjs": 'import { createApp } from "njia"; await createApp().run();',
});
const main = join(project, "main.mjs");
const home = { DENO_DIR: folderWith(), DENO_NO_UPDATE_CHECK: "1" };
const starter =
  (command, first) =>
  (args, { env, ...options } = {}) =>
    run(command, [...first, main, ...args], { cwd: project, env: { ...home, ...env }, ...options });

it("Bun runs it", () => expectAllWorks(starter(BUN, [])));

it("Deno runs it with no permissions", () => expectBasicsWork(starter(DENO, ["run"])));

it("Deno reads config when it may", () => expectAllWorks(starter(DENO, ["run", "--allow-read", "--allow-env"])));

it.each([
  [[main, "show", "red"], "red"],
  [[join(project, "bare.mjs"), "--help"], "Usage: bare"],
])("Deno asks for no permission on a terminal: %#", async (args, text) => {
  const pty = openPty(DENO, ["run", ...args], { cwd: project, env: home });
  await pty.showsText(text);
  expect((await pty.ended).exitCode).toBe(0);
  expect(pty.raw()).toMatch(/\x1b\[(?:31|1)m/);
});
