import { setImmediate as nextTurn } from "node:timers/promises";
import { createApp, createClock, systemClock } from "njia";
import { runCli, TestClock, TestTerminal } from "njia/testing";
import { describe, expect, it, vi } from "vitest";

const using = (app, handler) =>
  app
    .map("x")
    .withHandler((_args, context) => handler(context.services, context))
    .done()
    .addRepl();

it.each([
  ["singleton", "1 1\n1 1\n"],
  ["scoped", "1 1\n2 2\n"],
  ["transient", "1 2\n3 4\n"],
])("builds a %s service as often as its lifetime says", async (lifetime, stdout) => {
  let count = 0;
  const app = using(
    createApp().addService("n", () => ++count, { lifetime }),
    (services) => `${services.n} ${services.n}`,
  );
  expect((await runCli(app, "-i", { input: "x\nx" })).stdout).toBe(stdout);
});

it("builds nothing that is unused or overridden, and disposes no override", async () => {
  const [create, dispose] = [vi.fn(), vi.fn()];
  const app = using(
    createApp()
      .addService("a", create)
      .addService("b", create)
      .addService("c", ({ services }) => services.a.name),
    ({ c }) => c,
  );
  expect((await runCli(app, "x", { services: { a: { name: "fake", [Symbol.dispose]: dispose } } })).stdout).toBe(
    "fake\n",
  );
  expect([create.mock.calls, dispose.mock.calls]).toEqual([[], []]);
});

it.each([
  [
    "sync",
    (name) =>
      ({ services }) =>
        services[name],
  ],
  [
    "async",
    (name) =>
      ({ services }) =>
        nextTurn().then(() => services[name]),
  ],
])("reports a %s cycle by name", async (_kind, needing) => {
  const app = using(
    createApp().addService("a", needing("b")).addService("b", needing("c")).addService("c", needing("a")),
    ({ a }) => a,
  );
  expect(await runCli(app, "x")).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("cycle: a -> b -> c -> a"),
  });
});

it("keeps a singleton from holding on to a scoped service", async () => {
  const app = createApp()
    .addService("short", () => 1, { lifetime: "scoped" })
    .addService("long", ({ services }) => services.short);
  expect(
    (
      await runCli(
        using(app, ({ long }) => long),
        "x",
      )
    ).stderr,
  ).toContain("'long' cannot use 'short'");
});

it("gives a singleton the signal of the run, which outlives an interrupted command", async () => {
  let calls = 0;
  const app = using(
    createApp().addService("life", ({ signal }) => signal),
    ({ life }) => (++calls === 1 ? new Promise(() => {}) : `aborted: ${life.aborted}`),
  );
  const terminal = new TestTerminal({ interactive: true }).queueLine("x").queueKey("ctrl+c").queueLine("x");
  expect((await runCli(app, "-i", { terminal })).stdout).toContain("aborted: false");
});

it("tries a failed async factory again in the next command", async () => {
  const create = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("up");
  expect(
    await runCli(
      using(createApp().addService("db", create), ({ db }) => db),
      "-i",
      { input: "x\nx" },
    ),
  ).toMatchObject({ stdout: "up\n", stderr: expect.stringMatching(/^error: down\n.*\nin line 1 of the script\n$/) });
});

describe("disposal", () => {
  function disposing(handler, failing) {
    const log = [];
    const note = (name) => () => {
      log.push(name);
      if (name === failing) throw new Error(`${name} broke`);
    };
    const app = createApp()
      .addService("first", () => ({ [Symbol.dispose]: note("first") }))
      .addService("alias", ({ services }) => services.first)
      .addService("second", async () => ({ [Symbol.asyncDispose]: () => nextTurn().then(note("second")) }))
      .addService("third", () => 3, { dispose: note("third") })
      .addService("scoped", () => ({ [Symbol.dispose]: note("scoped") }), { lifetime: "scoped" });
    return {
      log,
      app: using(
        app,
        async (services) => [services.alias, await services.second, services.third, services.scoped] && handler(),
      ),
    };
  }
  const reversed = ["scoped", "third", "second", "first"];

  it.each([
    ["success", () => {}, "", 0],
    ["a throw", () => Promise.reject(new Error("no")), "", 1],
    ["Ctrl+C", () => new Promise(() => {}), "\x03", 130],
  ])("runs once, in reverse, after %s", async (_name, handler, input, exitCode) => {
    const { app, log } = disposing(handler);
    expect([(await runCli(app, "x", { interactive: true, input })).exitCode, log]).toEqual([exitCode, reversed]);
  });

  it("ends scoped services with each command, and singletons on leaving the REPL", async () => {
    const { app, log } = disposing(() => {});
    await runCli(app, "-i", {
      terminal: new TestTerminal({ interactive: true }).queueLine("x").queueLine("x").queueLine("exit"),
    });
    expect(log).toEqual(["scoped", ...reversed]);
  });

  it("goes on after one fails, and hides no error of the handler", async () => {
    const error = new Error("handler broke");
    const { app, log } = disposing(() => Promise.reject(error), "third");
    const stderr = expect.stringMatching(
      /^error: handler broke\n.*\nerror: could not dispose the service 'third'\n {2}caused by: third broke\n$/,
    );
    expect(await runCli(app, "x")).toMatchObject({ exitCode: 1, error, stderr });
    expect(log).toEqual(reversed);
    expect((await runCli(disposing(() => {}, "scoped").app, "x")).exitCode).toBe(1);
  });
});

describe("the clock", () => {
  it("is the system's, unless a service or an override replaces it", async () => {
    const clockOf = async (app, options) =>
      (
        await runCli(
          using(app, (_services, { clock }) => ({ is: () => clock })),
          "x",
          options,
        )
      ).value.is();
    const clock = new TestClock();
    expect(await clockOf(createApp())).toBe(systemClock);
    expect(await clockOf(createApp().addService("clock", () => clock))).toBe(clock);
    expect(await clockOf(createApp(), { services: { clock } })).toBe(clock);
  });

  it("always increases, when the wall clock steps back too, and catches up with it", () => {
    const walls = [5, 5, 2, 9];
    const clock = createClock({ now: () => walls.shift() });
    expect([1, 2, 3, 4].map(() => clock.nextUtcNow())).toEqual([5_000_000n, 5_000_001n, 5_000_002n, 9_000_000n]);
  });
});
