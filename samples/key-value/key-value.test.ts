import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { app } from "./app.js";

it("keeps values between commands, and completes their keys", async () => {
  const terminal = new TestTerminal({ interactive: true })
    .queueLine("set 'my city' Nairobi")
    .queueKeys("get m")
    .queueKey("tab")
    .queueLine();
  await runCli(app, [], { terminal });
  expect((await terminal.screen()).slice(-3)).toEqual(["kv> get my\\ city", "Nairobi", "kv>"]);
});

it("carries no option over from one line to the next", async () => {
  const { terminal } = await runCli(app, [], { input: "set a 1\nlist --json\nlist\n" });
  expect(terminal.outputLines).toEqual([
    "{",
    '  "a": "1"',
    "}",
    "┌─────┬───────┐",
    "│ Key │ Value │",
    "├─────┼───────┤",
    "│ a   │ 1     │",
    "└─────┴───────┘",
  ]);
});

it("starts empty in each run", async () => {
  expect((await runCli(app, "get a")).stderr).toContain("there is no key 'a'");
});
