// Each feature of vitest that docs/testing.md lists, used on a CLI.

import { arrange, assertAll, check, runCli, TestTerminal } from "njia/testing";
import "njia/testing/vitest";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { app } from "./app.js";

describe("arithmetic", () => {
  it.each([
    ["add 15 25", "15 + 25 = 40"],
    ["sub 1 -2", "1 - -2 = 3"],
    ["mul 1.5 4", "1.5 × 4 = 6"],
    ["round 2.1 --mode UP", "3"],
  ])("%s prints %s", async (line, output) => {
    expect((await runCli(app, line)).stdout).toBe(`${output}\n`);
  });

  it("divides approximately", async () => {
    const { stdout } = await runCli(app, "divide 1 3");
    expect(Number(stdout.split("=")[1])).toBeCloseTo(0.333, 3);
  });

  describe("failures", () => {
    it("explains a division by zero", async () => {
      const result = await runCli(app, "divide 1 0");
      expect.soft(result).toExitWith(1);
      expect.soft(result).toPrintError("cannot divide by zero");
      expect.soft(result.stdout).toBe("");
    });

    it("names a value that is no number", async () => {
      const { stderr, exitCode } = await runCli(app, "add 1 abc");
      await assertAll(
        () => expect(stderr).toMatch(/^error: invalid value 'abc' for <y>/),
        () => check(() => exitCode === 2),
      );
    });
  });
});

it("summarizes numbers in a table", () =>
  arrange(app)
    .act((calculator) => runCli(calculator, "stats 1 2 6"))
    .assert(({ terminal }) => expect(terminal.outputLines).toHaveLength(5))
    .and(({ terminal }) =>
      expect(terminal.outputLines).toEqual(expect.arrayContaining(["│     3 │   9 │    3 │   1 │   6 │"])),
    ));

describe("the REPL", () => {
  let terminal = new TestTerminal();
  let running = Promise.resolve();
  beforeEach(() => {
    terminal = new TestTerminal({ interactive: true }).keepInputOpen();
    running = runCli(app, "-i", { terminal });
  });
  afterEach(async () => {
    terminal.endInput();
    expect(await running).toExitWith(0);
  });

  it("completes a command and runs it", async () => {
    terminal.queueKeys("mult").queueKey("tab").queueLine("6 7");
    await expect.poll(() => terminal.screen(), { timeout: 10_000 }).toContain("6 × 7 = 42");
  });
});

// `only` narrows a run to one test while working on it: set FOCUS=1 to see. vitest refuses it in CI.
const focused = process.env.FOCUS ? it.only : it;
focused("prints its version", async () => {
  expect(await runCli(app, "--version")).toPrint("1.0.0");
});

it.skipIf(process.platform === "win32")("ends its lines as POSIX does", async () => {
  expect((await runCli(app, "--help")).stdout).not.toContain("\r");
});
