// A command stops through its signal, so all that aborts the signal stops the same things.

import { setTimeout as sleep } from "node:timers/promises";
import { createApp } from "njia";
import { timeout } from "njia/behaviors";
import { progress, spinner, steps, Terminal, track } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";

/** Each runs a handler, and gives it a function that stops the command. */
const STOPS = {
  "the caller"(handler) {
    const controller = new AbortController();
    const app = createApp();
    app.map("").withHandler((_args, context) => handler(context, async () => controller.abort()));
    return runCli(app, [], { signal: controller.signal });
  },
  timeout(handler) {
    const app = createApp().addBehavior(timeout(100));
    app.map("").withHandler((_args, context) => handler(context, () => sleep(150)));
    return runCli(app, []);
  },
  "a call's signal"(handler) {
    const [app, controller] = [createApp(), new AbortController()];
    app.map("inner").withHandler((_args, context) => handler(context, async () => controller.abort()));
    app.map("").withHandler(async (_args, context) => {
      context.exitCode = (await context.session.call((await app.routes())[0], {}, controller)).exitCode;
    });
    return runCli(app, []);
  },
};

describe.each(Object.keys(STOPS))("after a stop by %s", (way) => {
  async function stopped(handler) {
    const done = [];
    let ended = Promise.resolve();
    const result = await STOPS[way]((context, stop) => {
      ended = handler(context, stop, (name) => done.push(name));
      return ended;
    });
    await Promise.allSettled([ended]);
    expect(result.exitCode).toBe(way === "timeout" ? 124 : 130);
    return { done, shown: result.terminal.errorOutput.replace(/^error: .*\n/m, "") };
  }

  it.each([true, false])("no further step starts (the signal was read: %s)", async (isRead) => {
    const result = await stopped(async (context, stop, note) => {
      if (isRead) void context.signal;
      await steps(Terminal, [
        { label: "One", run: stop },
        { label: "Two", run: () => note("two") },
      ]);
      note("after");
    });
    expect(result).toEqual({ done: [], shown: "One...\nOne: interrupted\n" });
  });

  it.each([true, false])("only a handler that has read its signal goes on after a spinner (%s)", async (isRead) => {
    const result = await stopped(async (context, stop, note) => {
      if (isRead) void context.signal;
      await spinner(context.terminal, "One", stop);
      note("after");
    });
    expect(result).toEqual({ done: isRead ? ["after"] : [], shown: "One...\nOne: interrupted\n" });
  });

  it("a tracked loop ends, and a bar is not called done", async () => {
    const { done, shown } = await stopped(async ({ terminal }, stop, note) => {
      const bar = progress(terminal, { label: "Bar" });
      try {
        for await (const item of track(terminal, [1, 2], { label: "Loop" })) await stop().then(() => note(item));
      } finally {
        bar.done();
      }
    });
    expect([done, shown]).toEqual([[1], expect.stringContaining("Bar: interrupted")]);
  });

  it("steps that begin later are clean-up, and run", async () => {
    const result = await stopped(async ({ terminal, signal }, stop, note) => {
      await stop();
      await steps(terminal, [{ label: "Undo", run: () => note(signal.aborted) }]);
    });
    expect(result).toEqual({ done: [true], shown: "Undo...\nUndo: done\n" });
  });
});

it.each([0, 1])("stopping run %d of two on one terminal leaves the steps of the other alone", async (index) => {
  const [app, terminal, done] = [createApp(), new TestTerminal(), []];
  app.map("<name>").withHandler(async ({ name }) => {
    await sleep(1);
    await steps(terminal, [
      { label: "One", run: () => sleep(20).then(() => controllers[index].abort()) },
      { label: "Two", run: () => done.push(Number(name)) },
    ]);
  });
  const controllers = [new AbortController(), new AbortController()];
  await Promise.all(controllers.map(({ signal }, at) => app.run([String(at)], { terminal, signal })));
  expect(done).toEqual([1 - index]);
});

it("steps takes a signal of its own, for use without an app", async () => {
  const [terminal, controller, reason] = [
    new TestTerminal({ interactive: true }),
    new AbortController(),
    new Error("no"),
  ];
  const list = [
    { label: "One", run: () => controller.abort(reason) },
    { label: "Two", run: () => expect.unreachable() },
  ];
  await expect(steps(terminal, list, controller)).rejects.toBe(reason);
  await expect(steps(terminal, list, controller)).rejects.toBe(reason);
  expect(await terminal.screen()).toEqual(["■ One", "○ Two", "○ One", "○ Two"]);
});

const never = () => new Promise(() => {});
it.each([
  ["waits", never],
  ["returns", () => "done"],
  ["returns a silent stream", async () => ({ [Symbol.asyncIterator]: () => ({ next: never }) })],
])("a handler that aborts its behavior's signal at once, and then %s, ends the command", async (_name, finish) => {
  const controller = new AbortController();
  const app = createApp().addBehavior((_context, next) => next(controller));
  app.map("").withHandler(() => {
    controller.abort("the quota");
    return finish();
  });
  expect(await runCli(app, [])).toMatchObject({
    exitCode: 1,
    stdout: "",
    stderr: expect.stringMatching(/^error: the quota\n/),
  });
});
