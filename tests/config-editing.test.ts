import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadedBy } from "./support/loaded-modules.js";
import { node, projectWith, RUNTIME, run, start } from "./support/processes.js";

const MAIN = `import { createApp } from "njia";
import { config } from "njia/config";
import { z } from "zod";
const sections = { notes: { schema: z.record(z.string(), z.string()) } };
const app = createApp({ name: "shop" }).use(config({ sections, editable: true, profiles: true }));
app.map("ping").withHandler(() => "pong");
await app.run();`;
/** Ends the process as a kill would, when the new file is all but in its place. */
const KILL = `import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
fs.renameSync = () => process.kill(process.pid, "SIGKILL");
syncBuiltinESMExports();`;

function setUp(files) {
  const cwd = projectWith({ "main.js": MAIN, "kill.js": KILL, ...files }, ["zod"]);
  const folder = join(cwd, "xdg/shop");
  return { options: { cwd, env: { XDG_CONFIG_HOME: join(cwd, "xdg") } }, folder };
}

it.each([{}, { "xdg/shop/config.yaml": "# mine\n" }])("loses no key of twenty set at once, in %j", async (files) => {
  const { options, folder } = setUp(files);
  const keys = Array.from({ length: 20 }, (_none, index) => `k${index}`);
  const ended = await Promise.all(
    keys.map((key) => start(["main.js", "config", "set", `notes.${key}`, key], options).ended),
  );
  expect(ended.filter(({ status }) => status !== 0)).toEqual([]);
  expect(JSON.parse(node(["main.js", "config", "get", "notes"], options).stdout)).toEqual(
    Object.fromEntries(keys.map((key) => [key, key])),
  );
  expect(readdirSync(folder)).toHaveLength(1);
});

it("is not blocked by a process that was killed while it held the lock", () => {
  const { options, folder } = setUp({ "xdg/shop/config.toml": "[notes]\n" });
  const locks = () => readdirSync(folder).filter((name) => name.startsWith(".lock"));
  node(["--import", "./kill.js", "main.js", "config", "set", "notes.a", "1"], options);
  expect(locks()).toHaveLength(1);
  expect(node(["main.js", "config", "set", "notes.b", "2"], options).status).toBe(0);
  expect([readFileSync(join(folder, "config.toml"), "utf8"), locks()]).toEqual(['[notes]\nb = "2"\n', []]);
});

it("keeps the file whole when the new one cannot be written", () => {
  const before = `# ${"x".repeat(20_000)}\n`;
  const { options, folder } = setUp({ "xdg/shop/config.yaml": before });
  const { status, stderr } = run("sh", ["-c", 'ulimit -f 8; exec "$0" main.js config set notes.a 1', RUNTIME], options);
  expect([status, stderr]).toEqual([1, expect.stringContaining("config.yaml")]);
  expect([readFileSync(join(folder, "config.yaml"), "utf8"), readdirSync(folder)]).toEqual([before, ["config.yaml"]]);
});

it("loads a format's editor only to change such a file", () => {
  const { options } = setUp({ "xdg/shop/config.toml": "", "a.yaml": "" });
  const hasEditors = (...words) => {
    const { code } = loadedBy(["main.js", ...words], options);
    return ["TOMLInlineTable", "keepSourceTokens"].map((word) => code.includes(word));
  };
  expect([
    hasEditors("ping"),
    hasEditors("config", "set", "notes.a", "1"),
    hasEditors("config", "set", "notes.a", "1", "--config", "a.yaml"),
  ]).toEqual([
    [false, false],
    [true, false],
    [false, true],
  ]);
});

it.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("leaves no draft and no lock after %s in the middle of a change", (signal, exitCode) => {
  const interrupting = `import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
fs.fsyncSync = () => process.kill(process.pid, "${signal}");
syncBuiltinESMExports();`;
  const { options, folder } = setUp({ "xdg/shop/config.toml": "[notes]\n", "interrupt.js": interrupting });
  const script = '"$0" --import ./interrupt.js main.js config set notes.a 1; echo $?';
  expect(run("sh", ["-c", script, RUNTIME], options).stdout).toBe(`${exitCode}\n`);
  expect(readdirSync(folder)).toEqual(["config.toml"]);
  expect(readFileSync(join(folder, "config.toml"), "utf8")).toBe('[notes]\na = "1"\n');
});

it("dies at a second Ctrl+C, though the clean-up after the first has tried a change", async () => {
  const route = `app.map("wait").withHandler(async (_args, { services, signal }) => {
  await new Promise((resolve) => { signal.addEventListener("abort", resolve); console.log("ready"); });
  await services.configEditor.set("notes.a", "1").catch(() => {});
  await new Promise((resolve) => setTimeout(resolve, 10));
  console.log("cleaning");
  await new Promise((resolve) => setTimeout(resolve, 10_000));
  console.log("survived");
});`;
  const { options } = setUp({ "main.js": MAIN.replace("await app.run", `${route}\n$&`) });
  const { child, ended, printed } = start(["main.js", "wait"], options);
  for (const stage of ["ready", "cleaning"]) {
    await printed(stage);
    child.kill("SIGINT");
  }
  expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "ready\ncleaning\n" });
});
