import { ask, handOver, live, progress, spinner, table, track } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";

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
    `one ${"█".repeat(13)}${"░".repeat(13)}  50%  50/100 0:02 left  25/s`,
    `二  ${"░".repeat(26)}   0%     0/4`,
  ]);
  second.advance(9);
  second.done();
  first.done();
  expect((await terminal.screen()).map((line) => line.replace(/[█░]+/, "#"))).toEqual([
    "a line",
    "二  # 100%     4/4   in 0:02 2.0/s",
    "one #  50%  50/100   in 0:02  25/s",
  ]);
  expect([terminal.output, vi.getTimerCount()]).toEqual(["a line\n", 0]);
  expect(terminal.errorOutput).not.toContain("\x1b[?");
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

it("draws a new label at once, but not each of a flood", async () => {
  const terminal = tty();
  await spinner(terminal, "wait", ({ update }) => {
    update("parsing");
    expect(terminal.errorOutput).toContain("parsing");
    progress(terminal, { label: "bar" }).update({ label: "linking" });
    expect(terminal.errorOutput).toContain("linking");
    for (let index = 0; index < 10_000; index++) update(`file ${index}`);
  });
  expect(terminal.errorOutput.split("file").length).toBeLessThan(30);
});

it.each([
  [["3 files"], "✓ 3 files", "3 files: done"],
  [["2 left out", "warning"], "! 2 left out", "2 left out: warning"],
  [["no\x1b[2J luck", "failed"], "✗ no luck", "no luck: failed"],
])("closes with the line %j", async (ending, line, plainLine) => {
  const [terminal, piped] = [tty(), new TestTerminal()];
  for (const target of [terminal, piped])
    expect(await spinner(target, "wait", ({ finishWith }) => finishWith(...ending) ?? 1)).toBe(1);
  expect([await terminal.screen(), piped.errorOutput]).toEqual([[line], `wait...\n${plainLine}\n`]);
});

it.each([
  ["done", "✗ wait"],
  ["failed", "✗ own"],
])("marks work that throws as failed, after finishWith with %s", async (mark, line) => {
  const terminal = tty();
  const work = ({ finishWith }) => finishWith("own", mark) ?? Promise.reject(new Error("no"));
  await expect(spinner(terminal, "wait", work)).rejects.toThrow("no");
  expect(await terminal.screen()).toEqual([line]);
});

it("refuses a mark that it does not know", async () => {
  await expect(spinner(tty(), "wait", ({ finishWith }) => finishWith("x", "ok"))).rejects.toThrow('but this is "ok"');
});

it("leaves no line of a transient spinner, however it ends", async () => {
  const [terminal, piped, transient] = [tty(), new TestTerminal(), { transient: true }];
  expect(await spinner(terminal, "wait", () => terminal.screen(), transient)).toEqual(["⠋ wait"]);
  for (const target of [terminal, piped]) await spinner(target, "fail", Promise.reject(1), transient).catch(() => {});
  expect([await terminal.screen(), piped.errorOutput]).toEqual([[], ""]);
  await spinner(terminal, "outer", async () => {
    await spinner(terminal, "inner", async () => {}, transient);
    expect(await terminal.screen()).toEqual(["⠋ outer"]);
  });
});

it("gives way to a question", async () => {
  const terminal = tty().queueLine("me");
  await spinner(terminal, "wait", () => ask(terminal, "Who?"));
  expect(await terminal.screen()).toEqual(["✓ Who? › me", "✓ wait"]);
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

it("counts bytes without a total, and takes one later", async () => {
  const terminal = tty({ width: 80 });
  const bar = progress(terminal, { label: "get", unit: "bytes" });
  bar.advance(1_500_000);
  vi.advanceTimersByTime(2000);
  expect(await terminal.screen()).toEqual([expect.stringMatching(/^get ░*█+░* +1\.5 MB +0:02 750\.0 kB\/s$/)]);
  bar.update({ total: 6_000_000, label: "a.zip" });
  vi.advanceTimersByTime(80);
  expect(await terminal.screen()).toEqual([expect.stringMatching(/^a\.zip █+░+ +25% 1\.5\/6\.0 MB 0:07 left/)]);
  expect(() => bar.update({ total: -1 })).toThrow("but is -1");
  bar.done();
});

describe("the rate and the time left", () => {
  const MB = 1_000_000;
  const download = (terminal, initial) =>
    progress(terminal, { label: "get", unit: "bytes", total: 1000 * MB, initial });
  const move = (bar, seconds, perSecond) => {
    for (let tenth = 0; tenth < seconds * 10; tenth++) {
      vi.advanceTimersByTime(100);
      bar.advance(perSecond / 10);
    }
  };
  const details = async (terminal) =>
    (await terminal.resize(80).screen())[0].replace(/.*[█░] +/, "").replace(/ +/g, " ");

  it("leave out what was complete at the start", async () => {
    const terminal = tty();
    const bar = download(terminal, 900 * MB);
    move(bar, 2, MB);
    expect(await details(terminal)).toBe("90% 0.9/1.0 GB 1:38 left 1.0 MB/s");
    bar.done();
    expect(await details(terminal)).toBe("90% 0.9/1.0 GB in 0:02 1.0 MB/s");
  });

  it("follow the last few seconds", async () => {
    const terminal = tty();
    const bar = download(terminal);
    bar.advance(900 * MB);
    move(bar, 6, MB);
    expect(await details(terminal)).toContain("1:34 left 1.0 MB/s");
    move(bar, 6, 4 * MB);
    expect(await details(terminal)).toContain("0:18 left 4.0 MB/s");
    bar.advance(-500 * MB);
    move(bar, 1, 2 * MB);
    expect(await details(terminal)).toContain(" 2.0 MB/s");
  });

  it("are still known when items take longer than that", async () => {
    const terminal = tty();
    const bar = progress(terminal, { label: "slow", total: 10 });
    for (let item = 0; item < 3; item++) {
      vi.advanceTimersByTime(10_000);
      bar.advance();
    }
    expect(await details(terminal)).toBe("30% 3/10 1:10 left 0.1/s");
  });
});

it("starts its plain lines from the initial count", () => {
  const terminal = new TestTerminal();
  expect([...track(terminal, ["c", "d"], { label: "go", initial: 2 })]).toEqual(["c", "d"]);
  expect(terminal.errorOutput).toBe("go: 50% (2/4)\ngo: 75% (3/4)\ngo: 100% (4/4)\n");
  expect(() => progress(terminal, { label: "x", initial: -1 })).toThrow("initial count");
});

it("counts the bars that do not fit", async () => {
  const terminal = tty({ height: 4 });
  const bars = Array.from({ length: 1000 }, (_, index) => progress(terminal, { label: `#${index}`, total: 1 }));
  vi.advanceTimersByTime(80);
  expect((await terminal.screen()).map((line) => line.replace(/ +░.*/, ""))).toEqual([
    "#0",
    "#1",
    "#2",
    "… and 997 more",
  ]);
  for (const bar of bars) bar.done();
});

it("tracks a loop of either kind, and ends the bar with it", async () => {
  const terminal = new TestTerminal();
  for (const item of track(terminal, new Set("abcd"), { label: "set" })) if (item === "b") break;
  const chunks = (async function* () {
    yield* [Buffer.alloc(1000), "春"];
  })();
  const seen = [];
  for await (const chunk of track(terminal, chunks, { label: "read", unit: "bytes" })) seen.push(chunk.length);
  expect([seen, terminal.errorOutput]).toEqual([
    [1000, 1],
    "set: 0% (0/4)\nset: 25% (1/4)\nset: 25% (1/4)\nread...\nread: done (1.0 kB)\n",
  ]);
});

it("redraws a widget as it changes, and leaves all of it", async () => {
  const terminal = tty({ height: 4 });
  const jobs = table().border("none").addColumns("Job").addRow("a");
  const view = live(terminal, jobs);
  expect(await terminal.screen()).toEqual(["Job", "a"]);
  jobs.addRows([["b"], ["c"], ["d"]]);
  vi.advanceTimersByTime(80);
  expect(await terminal.screen()).toEqual(["Job", "a", "b", "… and 2 more"]);
  view.done();
  expect(await terminal.screen()).toEqual(["b", "c", "d"]);

  const piped = new TestTerminal();
  const text = live(piped, "first");
  text.update("last");
  text.done();
  expect([piped.errorOutput, piped.output]).toEqual(["last\n", ""]);
});

it("steps aside for work, in which a question can still be asked", async () => {
  const terminal = tty().queueLine("me");
  const screens = await spinner(terminal, "wait", async () => {
    const inside = await handOver(terminal, async () => {
      await ask(terminal, "Who?");
      vi.advanceTimersByTime(160);
      return terminal.screen();
    });
    return [inside, await terminal.screen()];
  });
  expect(screens).toEqual([["✓ Who? › me"], ["✓ Who? › me", "⠹ wait"]]);
});
