// A command ends the same way whoever runs it: a shell, the test kit, the REPL or an MCP client.

import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createApp } from "njia";
import { runCli } from "njia/testing";
import { beforeAll, expect, it } from "vitest";
import { app } from "./fixtures/endings.mjs";
import { connectTo } from "./support/mcp-client.js";
import { fixture, folderWith, node, ROOT } from "./support/processes.js";

const program = fixture("endings.mjs");
let server = {};
beforeAll(async () => {
  server = await connectTo(program, { cwd: folderWith() });
});

it.each([
  ["returns", 0],
  ["throws", 1],
  ["fails", 5],
  ["misused", 2],
  ["count", 2],
  ["context", 4],
  ["process", 3],
  ["text", 6],
  ["many", 1],
  ["late", 3],
  ["undone", 0],
  ["both", 4],
  ["disposal", 1],
  ["tidying", 7],
])("%s ends with %d for every caller, and leaves nothing to the next command", async (name, code) => {
  const shell = node([program, name]);
  expect(shell.status).toBe(code);

  const tested = await runCli(app, name);
  expect([tested.exitCode, tested.stdout, tested.stderr]).toEqual([shell.status, shell.stdout, shell.stderr]);
  expect(process.exitCode ?? 0).toBe(0);

  const script = node([program, "-i"], { input: `${name}\nreturns\n` });
  expect([script.status, script.stdout]).toEqual([shell.status, `${shell.stdout}fine\n`]);
  expect(script.stderr.match(/exit code \d+|line \d/g)).toEqual([
    `exit code ${code}`,
    ...(code ? ["line 1"] : []),
    "exit code 0",
  ]);

  const [called, next] = [await server.call(name, {}), await server.call("returns", {})];
  expect([called.isError ?? false, next.isError]).toEqual([code !== 0, undefined]);
  if (name !== "count")
    expect(called.text).toBe((shell.stdout + shell.stderr).trim() || (code ? `failed with exit code ${code}` : ""));
});

it("lets commands that overlap share a code that one of them has set", async () => {
  const side = createApp();
  side.map("<code:int> <wait:int>").withHandler(async ({ code, wait }) => {
    await sleep(1);
    if (code) process.exitCode = code;
    await sleep(wait);
  });
  const codesOf = async (...lines) =>
    (await Promise.all(lines.map((line) => runCli(side, line)))).map((run) => run.exitCode);
  expect(await codesOf("0 40", "3 1", "0 20")).toEqual([3, 3, 3]);
  expect([await codesOf("0 1", "0 1"), process.exitCode ?? 0]).toEqual([[0, 0], 0]);
});

it.each([
  [[1, 1], 1],
  [[3, 3, 3], 3],
  [[1, 0], 0],
  [[0, 2, 1], 1],
])("gives the runs of one script their own codes %j, and the process the last", (codes, status) => {
  const script = `import { createApp } from "njia"; const app = createApp();
    app.map("<code:int>").withHandler(({ code }) => { if (code) process.exitCode = code; });
    for (const code of ${JSON.stringify(codes)}) console.log(await app.run([String(code)]));`;
  expect(node(["--input-type=module", "-e", script], { cwd: ROOT })).toEqual({
    status,
    stdout: `${codes.join("\n")}\n`,
    stderr: "",
  });
});

it("shows the code to behaviors, and replaces no output after it", async () => {
  const [writer, cwd, seen] = [createApp(), folderWith(), []];
  writer.addBehavior((context, next) => next().finally(() => seen.push(context.exitCode)));
  writer.map("<to:output>").withHandler(async ({ to }) => {
    await to.write("new");
    process.exitCode = 3;
  });
  expect([(await runCli(writer, "a", { cwd })).exitCode, seen, readdirSync(cwd)]).toEqual([3, [3], []]);
});

it.each([
  ["", 9],
  ["process.exit()", 9],
  ["process.exitCode = 0", 0],
  ["process.exitCode = 3", 3],
])("after a code that the program set before the run, a handler with {%s} gives %d", (body, status) => {
  const script = `import { createApp } from "njia"; process.exitCode = 9;
    await createApp().map("").withHandler(() => { ${body} }).done().run([]);`;
  expect(node(["--input-type=module", "-e", script], { cwd: ROOT }).status).toBe(status);
});

it("points to NJIA_DEBUG after an unexpected error alone", async () => {
  const lastLine = async (line, env) => (await runCli(app, line, { env })).stderr.trim().split("\n").at(-1);
  expect(await lastLine("throws")).toContain("NJIA_DEBUG=1");
  for (const last of [await lastLine("fails"), await lastLine("count"), await lastLine("throws", { NJIA_DEBUG: "1" })])
    expect(last).not.toContain("NJIA_DEBUG=1");
});
