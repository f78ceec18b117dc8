import { ask, progress, spinner } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { afterEach, beforeEach, expect, it, vi } from "vitest";

const tty = (options) => new TestTerminal({ interactive: true, width: 60, ...options });
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"], now: 0 }));
afterEach(() => void vi.useRealTimers());

it("draws several bars, with rate and time left, below ordinary writes", async () => {
  const terminal = tty();
  const [first, second] = [
    progress(terminal, { label: "one", total: 100 }),
    progress(terminal, { label: "二", total: 4 }),
  ];
  first.advance(50);
  vi.advanceTimersByTime(2000);
  terminal.write("a ").writeLine("line");
  expect(await terminal.screen()).toEqual([
    "a line",
    `one ${"█".repeat(14)}${"░".repeat(14)}  50% 50/100 0:02 left 25/s`,
    `二 ${"░".repeat(30)}   0% 0/4`,
  ]);
  second.advance(9);
  second.done();
  first.done();
  expect((await terminal.screen()).map((line) => line.replace(/[█░]+/, "#"))).toEqual([
    "a line",
    "二 # 100% 4/4 in 0:02 2.0/s",
    "one #  50% 50/100 in 0:02 25/s",
  ]);
  expect([terminal.output, vi.getTimerCount()]).toEqual(["a line\n", 0]);
  expect(terminal.errorOutput.lastIndexOf("\x1b[?25h")).toBeGreaterThan(terminal.errorOutput.lastIndexOf("\x1b[?25l"));
});

it("caps its frames, and still moves in a loop that lets no timer run", () => {
  const terminal = tty();
  const bar = progress(terminal, { label: "busy", total: 10_000 });
  for (let step = 1; step <= 10_000; step++) {
    vi.setSystemTime(step / 10);
    bar.advance();
  }
  expect(terminal.errorOutput.split("busy").length - 1).toBe(13);
  bar.done();
});

it("stays on one line at any width, and after a resize", async () => {
  for (let width = 2; width < 50; width++) {
    const terminal = tty({ width: 70 });
    const bar = progress(terminal, { label: "a rather long label 春夏", total: 10 });
    terminal.resize(width);
    vi.advanceTimersByTime(200);
    expect(await terminal.screen()).toHaveLength(1);
    bar.done();
  }
});

it("prints a few plain lines without a TTY", async () => {
  const terminal = new TestTerminal();
  const bar = progress(terminal, { label: "copy", total: 1000 });
  for (let step = 0; step < 1000; step++) bar.advance();
  bar.done();
  await spinner(terminal, "wait", async () => {});
  expect(terminal.errorOutput).toBe(
    "copy: 0% (0/1000)\ncopy: 25% (250/1000)\ncopy: 50% (500/1000)\ncopy: 75% (750/1000)\ncopy: 100% (1000/1000)\nwait...\nwait: done\n",
  );
});

it("spins until the work settles, and gives its result or its error", async () => {
  const terminal = tty();
  const result = await spinner(terminal, "wait", async ({ update }) => {
    update("almost");
    vi.advanceTimersByTime(80);
    return terminal.screen();
  });
  expect(result).toEqual(["⠙ almost"]);
  await expect(spinner(terminal, "fail", Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(await terminal.screen()).toEqual(["✓ wait", "✗ fail"]);
});

it("gives way to a question", async () => {
  const terminal = tty().queueLine("me");
  await spinner(terminal, "wait", () => ask(terminal, "Who?"));
  expect(await terminal.screen()).toEqual(["✓ Who? me", "✓ wait"]);
});

it.each([true, false])("lets no control code through a label (interactive: %s)", async (interactive) => {
  const terminal = tty({ interactive });
  const label = "a\x1b[2J\x1b]52;c;aGk=\x07\x1b]0;title\x07b";
  progress(terminal, { label, total: 1 }).done();
  await spinner(terminal, label, ({ update }) => {
    update(label);
    vi.advanceTimersByTime(80);
  });
  expect(terminal.errorOutput).toContain("ab");
  expect(terminal.errorOutput).not.toMatch(/\x1b\[2J|\x1b\]/);
});

it("refuses a total that is no count", () => {
  expect(() => progress(tty(), { label: "x", total: Number.NaN })).toThrow("but is NaN");
});
