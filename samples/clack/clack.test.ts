import { runCli, TestTerminal } from "njia/testing";
import "njia/testing/vitest";
import { expect, it } from "vitest";
import { sample } from "../../tests/support/processes.js";
import { KEYS, openNode } from "../../tests/support/pty.js";
import { app } from "./app.js";

it("runs clack's prompts on a test terminal, and leaves the rest of the input", async () => {
  const terminal = new TestTerminal({ interactive: true }).queueKeys("shopx").queueKey("backspace").queueKey("enter");
  terminal.queueKey("down").queueKey("enter").queueLine("rest");
  expect((await runCli(app, [], { terminal })).value).toEqual({ name: "shop", runtime: "bun" });
  expect((await terminal.screen()).join("\n")).toContain("Created shop for bun");
  expect(await terminal.readLine()).toBe("rest");
});

it("ends with 130 when a prompt is cancelled", async () => {
  expect(await runCli(app, [], { terminal: new TestTerminal({ interactive: true }).queueKey("ctrl+c") })).toExitWith(
    130,
  );
});

it("runs them on a real terminal, and exits", async () => {
  const pty = openNode([sample("clack")]);
  await pty.showsText("Name?");
  pty.type("shop\r");
  await pty.showsText("bun");
  pty.type(`${KEYS.down}\r`);
  expect((await pty.ended).exitCode).toBe(0);
  await pty.showsText("Created shop for bun");
});
