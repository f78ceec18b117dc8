import { visibleWidth } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { app } from "./app.js";

it.each([40, 80, 120])("fills a window of %d columns exactly", async (width) => {
  const { terminal } = await runCli(app, [], { width, color: true, hyperlinks: true });
  expect(new Set(terminal.outputLines.map(visibleWidth))).toEqual(new Set([width]));
});

it("leaves finished bars and the whole table on the screen", async () => {
  const { terminal } = await runCli(app, "live --step 1ms", { interactive: true });
  const screen = (await terminal.screen()).map((line) => line.replace(/ +█+ (100%).*/, " $1"));
  expect(screen.slice(0, 4)).toEqual(["✓ Connecting", "north.csv 100%", "south-east.csv 100%", "Checking 100%"]);
  expect(screen.filter((line) => line.includes("passed"))).toHaveLength(3);
});

it("streams a table", async () => {
  expect((await runCli(app, "stream 3 --step 1ms")).stdout).toContain("│      3 │      9 │");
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
