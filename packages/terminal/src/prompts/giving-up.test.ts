import { ask, confirm, multiSelect, select } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";

const READS = {
  ask: (terminal, options) => ask(terminal, "First?", options),
  confirm: (terminal, options) => confirm(terminal, "First?", options),
  select: (terminal, options) => select(terminal, "First?", ["a", "b"], options),
  multiSelect: (terminal, options) => multiSelect(terminal, "First?", ["a", "b"], options),
  readLine: (terminal, options) => terminal.readLine(options),
  readKey: (terminal, options) => terminal.readKey(options),
};
const open = (interactive) => new TestTerminal({ interactive }).keepInputOpen();
const never = () => new Promise(() => {});

describe.each([true, false])("interactive: %s", (interactive) => {
  it.each(Object.keys(READS))("%s rejects with the reason, and the next question works", async (name) => {
    const [terminal, controller] = [open(interactive), new AbortController()];
    const reading = READS[name](terminal, { signal: controller.signal });
    await terminal.waitForRead();
    controller.abort("enough");
    await expect(reading).rejects.toBe("enough");
    if (interactive) expect(await terminal.screen()).toEqual([]);
    expect(await ask(terminal.queueLine("me"), "Who?")).toBe("me");
    expect((await terminal.screen()).at(-1)).toBe(interactive ? "✓ Who? › me" : "Who?");
  });

  it.each(Object.keys(READS))("%s shows and takes nothing if its signal has aborted", async (name) => {
    const terminal = open(interactive).queueLine("y");
    await expect(READS[name](terminal, { signal: AbortSignal.abort(0) })).rejects.toBe(0);
    expect([terminal.allOutput, await terminal.readLine()]).toEqual(["", "y"]);
  });

  it("a question that waits for its turn is given up at once, and is never shown", async () => {
    const [terminal, controller] = [open(interactive), new AbortController()];
    const [one, two, three] = ["One?", "Two?", "Three?"].map((text) =>
      ask(terminal, text, text === "Two?" ? { signal: controller.signal } : {}),
    );
    controller.abort("enough");
    await expect(two).rejects.toBe("enough");
    terminal.queueLine("1").queueLine("3");
    expect([await one, await three, terminal.allOutput]).toEqual(["1", "3", expect.not.stringContaining("Two?")]);
  });

  it.each([
    ["validate", (terminal, options) => ask(terminal, "Q?", { ...options, validate: never })],
    ["a search", (terminal, options) => select(terminal, "Q?", never, options)],
  ])("a question is given up while %s hangs", async (_name, question) => {
    const terminal = open(interactive).queueLine("x");
    await expect(question(terminal, { signal: AbortSignal.timeout(20) })).rejects.toHaveProperty(
      "name",
      "TimeoutError",
    );
    expect(await confirm(terminal.queueLine("y"), "Next?")).toBe(true);
  });
});

it.each([
  ["readLine", "ha", "lf\n", "half"],
  ["readKey", "\x1b[200~a long paste", "d\x1b[201~", expect.objectContaining({ text: "a long pasted" })],
])("%s leaves what it had read for the next read", async (name, start, rest, whole) => {
  const [terminal, controller] = [open(false).queueKeys(start), new AbortController()];
  const reading = terminal[name]({ signal: controller.signal });
  await terminal.waitForRead();
  controller.abort("enough");
  await expect(reading).rejects.toBe("enough");
  expect(await terminal.queueKeys(rest)[name]()).toEqual(whole);
});
