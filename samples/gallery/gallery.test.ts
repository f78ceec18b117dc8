import { visibleWidth } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { app } from "./app.js";

it.each([40, 80, 120])("fills a window of %d columns exactly", async (width) => {
  const { terminal } = await runCli(app, [], { width, color: true, hyperlinks: true });
  expect(new Set(terminal.outputLines.map(visibleWidth))).toEqual(new Set([width]));
});

it("leaves finished bars and ordinary lines on the screen", async () => {
  const { terminal } = await runCli(app, "live --step 1ms", { interactive: true });
  expect((await terminal.screen()).map((line) => line.replace(/ █+ (100%).*/, " $1"))).toEqual([
    "✓ Connecting",
    "north.csv 100%",
    "Saved north.csv",
    "south.csv 100%",
    "Saved south.csv",
  ]);
});

it("asks its questions by keys", async () => {
  const terminal = new TestTerminal({ interactive: true })
    .queueLine()
    .queueKey("down")
    .queueLine()
    .queueLine(" ")
    .queueLine("y");
  expect((await runCli(app, "prompts", { terminal })).value).toEqual({
    name: "shop",
    runtime: "bun",
    extras: ["repl"],
    git: true,
  });
});
