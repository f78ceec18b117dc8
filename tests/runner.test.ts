import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { TestTerminal } from "njia/testing";
import {
  clearRegisteredTests,
  nullSink,
  registerTests,
  runAllTests,
  runTests,
  terminalSink,
} from "njia/testing/runner";
import { expect, it } from "vitest";
import { fixture, node, projectWith } from "./support/processes.js";
import { runVitest } from "./support/vitest.js";

const files = { "suites.js": readFileSync(fixture("suites.mjs"), "utf8") };
const EXPECTED = {
  "adds(1, 2, 3)": "passed",
  "adds(2, 2, 5)": "failed",
  later: "skipped",
  hangs: "failed",
  isBusy: "failed",
  hadHooks: "passed",
  neverRuns: "failed",
};
const REASONS = [
  "a + b === sum",
  "the test timed out after 20 ms",
  "the test timed out after 5 ms",
  '"no database", and then cleanUp failed: Error: "nothing to close"',
];
const statusesIn = (table) =>
  Object.fromEntries(Array.from(table.matchAll(/^│ \w+\.(.*?) +│ (\w+)/gm), ([, name, status]) => [name, status]));

it("runs a file alone with plain node, also through a link", () => {
  const cwd = projectWith(files);
  symlinkSync(join(cwd, "suites.js"), join(cwd, "link.js"));
  for (const file of ["suites.js", "link"]) {
    const { status, stdout } = node([file], { cwd });
    expect([status, statusesIn(stdout)]).toEqual([1, EXPECTED]);
    for (const text of [...REASONS, "not yet", "suites.js:", "\n2 passed, 4 failed, 1 skipped\n"])
      expect(stdout).toContain(text);
  }
});

it("gives the same results, once, when the file is imported by a bigger run", () => {
  const other =
    'import { registerTests, runIfMain } from "njia/testing/runner"; registerTests(class Other { static works() {} }); await runIfMain(import.meta.url);';
  const all =
    'import "./suites.js"; import "./other.js"; import { runIfMain } from "njia/testing/runner"; await runIfMain(import.meta.url);';
  const { status, stdout } = node(["all.js"], { cwd: projectWith({ ...files, "other.js": other, "all.js": all }) });
  expect([status, statusesIn(stdout), stdout.match(/\d+ passed/g)]).toEqual([
    1,
    { ...EXPECTED, works: "passed" },
    ["3 passed"],
  ]);
});

it("gives the same results under vitest", () => {
  const test =
    'import { describeSuite } from "njia/testing/vitest"; import * as suites from "./suites.js"; describeSuite(suites.MathTests); describeSuite(suites.BrokenSetup);';
  const results = runVitest({ ...files, "suites.test.js": test });
  expect(Object.fromEntries(Object.entries(results).map(([name, { status }]) => [name, status]))).toEqual(EXPECTED);
  const failures = Object.values(results)
    .map(({ failure }) => failure)
    .join();
  for (const reason of [...REASONS.slice(0, 3), "no database"]) expect(failures).toContain(reason);
});

it.each([
  ["good", 0, ["hadHooks"]],
  ["unit", 1, ["adds(1, 2, 3)", "adds(2, 2, 5)", "later"]],
  ["idle", 1, ["later"]],
  ["none", 1, []],
])("with the tag %s exits with %d", (TAG, code, names) => {
  const { status, stdout } = node([fixture("suites.mjs")], { env: { TAG } });
  expect([status, Object.keys(statusesIn(stdout))]).toEqual([code, names]);
});

it("tells a sink of each step, and resolves to a summary", async () => {
  class Base {
    static inherited() {}
    name = "base";
  }
  class Suite extends Base {
    static throwsNothing = () => Promise.reject(undefined);
  }
  const heard = [];
  const sink = Object.fromEntries(
    ["onRunStart", "onTestStart", "onTestComplete", "onRunComplete"].map((name) => [
      name,
      async (event) => heard.push(`${name} ${event.status ?? event.name ?? event.length ?? event.success}`),
    ]),
  );
  expect(await runTests(Suite, { sink })).toMatchObject({
    passed: 1,
    failed: 1,
    skipped: 0,
    success: false,
    duration: expect.any(Number),
    results: [{ suite: "Suite" }, { name: "throwsNothing" }],
  });
  expect(heard).toEqual([
    "onRunStart 2",
    "onTestStart inherited",
    "onTestComplete passed",
    "onTestStart throwsNothing",
    "onTestComplete failed",
    "onRunComplete false",
  ]);

  const terminal = new TestTerminal();
  await runTests(Suite, { sink: terminalSink(terminal) });
  expect(terminal.output).toContain("Suite.throwsNothing\n  threw undefined");
});

it("refuses options for a test that does not exist", async () => {
  await expect(runTests({ name: "Typo", options: { ads: {} }, adds() {} }, { sink: nullSink() })).rejects.toThrow(
    "Typo.options names 'ads'",
  );
});

it("lets runCli work under node:test", () => {
  const test = `import assert from "node:assert"; import { test } from "node:test";
import { createApp } from "njia"; import { runCli } from "njia/testing";
const app = createApp().map("say <n>").withHandler(async ({ n }) => console.log(await n)).done();
test("runs", { concurrency: true }, (t) => Promise.all(["a", "b"].map((n) => t.test(n, async () => assert.equal((await runCli(app, ["say", n])).stdout, n + "\\n")))));`;
  const { status, stdout } = node(["--test", "--test-reporter=tap", "cli.test.js"], {
    cwd: projectWith({ "cli.test.js": test }),
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining("# pass 3\n")]);
});

const HOOKED = `import { check } from "njia/testing"; import { registerTests, runIfMain } from "njia/testing/runner";
export class Db {
  static tags = ["slow"];
  static beforeAll() { console.log("opened"); }
  static afterAll() { console.log("closed"); }
  static reads() { console.log("read"); }
  static writes() { const user = { age: 16 }; check(() => user.age >= 18); }
}
registerTests(Db, class Text { static readsToo() {} });
await runIfMain(import.meta.url);`;

it.each([
  [["--list-tests"], 0, /^Db\.reads\nDb\.writes\nText\.readsToo\n$/],
  [["--list-tests", "--tag=slow", "--filter", "READ"], 0, /^Db\.reads\n$/],
  [["--filter", "db.reads", "--mine"], 0, /^opened\nread\nclosed\n.*\n1 passed, 0 failed/s],
  [["--filter", "Text"], 0, /^┌.*\n1 passed/s],
  [[], 1, /│ Db +│ +1 │ +1 │ +0 │\n│ Text +│ +1 │/],
  [["--tag", "none"], 1, /No test ran/],
  [["--filter", "--list-tests"], 2, /^$/],
])("with %j exits with %d and prints %s", (args, status, output) => {
  expect(node(["db.js", ...args], { cwd: projectWith({ "db.js": HOOKED }) })).toMatchObject({
    status,
    stdout: expect.stringMatching(output),
  });
});

it("runs the hooks of a suite under vitest too", () => {
  const test = `import { describeSuite } from "njia/testing/vitest"; let opened = 0;
describeSuite(class Db { static beforeAll() { opened++; } static one() {} static two() { if (opened !== 1) throw opened; } });`;
  expect(Object.entries(runVitest({ "db.test.js": test })).map(([name, { status }]) => `${name} ${status}`)).toEqual([
    "one passed",
    "two passed",
  ]);
});

it("fails each test for a failed beforeAll, reports a failed afterAll, and marks a time-out", async () => {
  const fail = (text) => () => Promise.reject(text);
  const broken = await runTests(
    { name: "A", beforeAll: fail("before"), afterAll: fail("after"), one() {} },
    { sink: nullSink() },
  );
  expect(broken.suites).toMatchObject([
    { name: "A", failed: 2, results: [{ error: "before" }, { name: "afterAll", error: "after" }] },
  ]);
  const slow = {
    name: "B",
    options: { hangs: { timeout: 1 } },
    hangs: () => new Promise(() => {}),
    throws: fail("timed out"),
  };
  expect((await runTests(slow, { sink: nullSink() })).results.map(({ timedOut }) => timedOut)).toEqual([
    true,
    undefined,
  ]);
});

it("forgets registered suites", async () => {
  registerTests({ name: "A", one() {} });
  const before = await runAllTests({ sink: nullSink() });
  clearRegisteredTests();
  expect([before, await runAllTests({ sink: nullSink() })]).toEqual([0, 1]);
});

it("shows the values of a check with --import njia/testing/register, here and under node:test", () => {
  const test = 'import { test } from "node:test"; import { Db } from "./db.js"; test("writes", Db.writes);';
  const cwd = projectWith({ "db.js": HOOKED, "db.test.js": test });
  expect(node(["db.js"], { cwd }).stdout).not.toContain("user.age = 16");
  for (const args of [["db.js"], ["--test", "db.test.js"]])
    expect(node(["--import", "njia/testing/register", ...args], { cwd }).stdout).toMatch(/user\.age = 16.*db\.js:7/s);
});
