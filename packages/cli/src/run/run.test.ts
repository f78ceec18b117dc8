import { PassThrough, Readable, Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { CliError, createApp, UsageError } from "njia";
import { createTerminal, panel, progress } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it, vi } from "vitest";

const appWith = (handler, pattern = "x") => createApp({ name: "app" }).map(pattern).withHandler(handler).done();
const failing = (error) => appWith(() => Promise.reject(error));

describe("builders", () => {
  it("work as one chain, through nested groups, and pass options down", async () => {
    const app = createApp()
      .withOption("--a")
      .group("db")
      .withOption("--b")
      .withAlias("d")
      .group("user admin")
      .map("add <name>")
      .withOption("--c")
      .withAlias("new")
      .withHandler((args) => args)
      .done()
      .done()
      .map("")
      .withHandler(() => "group")
      .done()
      .done()
      .build();
    expect((await runCli(app, "--b d user admin new x --c")).value).toEqual({ name: "x", a: false, b: true, c: true });
    expect((await runCli(app, "db")).value).toBe("group");
  });

  it("can go on after a run", async () => {
    const app = appWith((args) => args);
    await runCli(app, "x");
    app
      .withOption("--late")
      .map("y")
      .withHandler(() => "y");
    expect((await runCli(app, "x --late")).value).toEqual({ late: true });
    expect((await runCli(app, "y")).value).toBe("y");
  });

  it("imports a lazy handler only when it runs", async () => {
    const load = vi.fn(async () => ({ default: ({ n }) => n * 2 }));
    const app = createApp().map("x <n:int>").withLazyHandler(load).done();
    await runCli(app, "x --help");
    await runCli(app, "x two");
    expect(load).not.toHaveBeenCalled();
    expect((await runCli(app, "x 2")).stdout).toBe("4\n");
  });

  it("does not start a lazy handler after the run was aborted while it loaded", async () => {
    const [controller, handler] = [new AbortController(), vi.fn()];
    const load = async () => controller.abort() ?? { default: handler };
    const app = createApp().map("x").withLazyHandler(load).done();
    expect((await runCli(app, "x", { signal: controller.signal })).exitCode).toBe(130);
    expect(handler).not.toHaveBeenCalled();
  });
});

it("gives the handler its context", async () => {
  const app = createApp();
  app
    .map("x --force,-f --quiet")
    .asQuery()
    .withMetadata({ role: "admin" })
    .withHandler((_args, context) => {
      const { argv, args, env, route, hasOption, correlationId } = context;
      context.exitCode = 4;
      return {
        argv,
        args,
        env,
        route: [route.pattern, route.kind, route.metadata],
        has: ["--force", "--quiet", "--no"].map(hasOption),
        correlationId,
      };
    });
  const [first, second] = [await runCli(app, "x -f", { env: { A: "1" } }), await runCli(app, "x")];
  expect(first.exitCode).toBe(4);
  expect(first.value).toEqual({
    argv: ["x", "-f"],
    args: { force: true, quiet: false },
    env: { A: "1" },
    route: ["x --force,-f --quiet", "query", { role: "admin" }],
    has: [true, false, false],
    correlationId: expect.stringMatching(/^[\da-f-]{36}$/),
  });
  expect(second.value.correlationId).not.toBe(first.value.correlationId);
});

describe("results", () => {
  it.each([
    ["undefined", () => undefined, ""],
    ["the terminal", (_args, { terminal }) => terminal.write("a"), "a"],
    ["a number", () => 3, "3\n"],
    ["false", () => false, "false\n"],
    ["a bigint", async () => 10n ** 20n, "100000000000000000000\n"],
    ["null", () => null, "null\n"],
    ["a widget", () => panel("a").width(5), "╭───╮\n│ a │\n╰───╯\n"],
    ["an object", () => ({ n: 1n }), '{\n  "n": "1"\n}\n'],
    ["a Map and a Set", () => new Map([["a", new Set([1])]]), '{\n  "a": [\n    1\n  ]\n}\n'],
    ["a stream", () => Readable.from(["a", { b: new Map([[{}, "\x9b"]]) }, 2]), 'a\n{"b":[[{},"\\u009b"]]}\n2\n'],
  ])("prints %s", async (_name, handler, stdout) => {
    expect(await runCli(appWith(handler), "x")).toMatchObject({ exitCode: 0, stdout, stderr: "" });
  });

  it("pulls from a stream no faster than the output is read", async () => {
    let pulled = 0;
    let ahead = 0;
    let written = 0;
    const stdout = new Writable({
      highWaterMark: 1,
      write(chunk, _encoding, done) {
        ahead = Math.max(ahead, pulled - written);
        if (chunk.length > 0) written++;
        setImmediate(done);
      },
    });
    const app = appWith(async function* () {
      while (pulled < 200) yield ++pulled;
    });
    await app.run(["x"], { terminal: createTerminal({ stdout }) });
    expect([written, ahead]).toEqual([200, 1]);
  });

  it("fails on a result that refers to itself", async () => {
    const loop = new Map();
    loop.set("self", loop);
    expect(
      (
        await runCli(
          appWith(() => loop),
          "x",
        )
      ).stderr,
    ).toContain("circular");
  });
});

describe("failures", () => {
  it.each([
    [new CliError("no", { exitCode: 3, hint: "Try yes." }), 3, "error: no\nTry yes.\n"],
    [new CliError("no", { exitCode: 256 }), 1, "error: no\n"],
    [new UsageError("no"), 2, "error: no\nusage: app x\n"],
    [
      new Error("outer", { cause: new TypeError("inner", { cause: "root" }) }),
      1,
      "error: outer\n  caused by: inner\n  caused by: root\n",
    ],
    [new AggregateError([new Error("a"), new Error("b")], "both"), 1, "error: both\n  caused by: a\n  caused by: b\n"],
    [new Error("a\x1b[2Jb"), 1, "error: ab\n"],
    ["text", 1, "error: text\n"],
    [undefined, 1, "error: undefined\n"],
    [Object.create(null), 1, "error: [Object: null prototype] {}\n"],
  ])("reports %s", async (error, exitCode, told) => {
    const stderr = told + (error instanceof CliError ? "" : "Run it again with NJIA_DEBUG=1 to see the stack trace.\n");
    expect(await runCli(failing(error), "x")).toMatchObject({ exitCode, stdout: "", stderr, error });
  });

  it("shows the stack under NJIA_DEBUG=1", async () => {
    expect((await runCli(failing(new Error("no")), "x", { env: { NJIA_DEBUG: "1" } })).stderr).toContain("run.test.ts");
  });

  it("ends quietly with 130 when the caller's signal aborts", async () => {
    const controller = new AbortController();
    const app = appWith((_args, { signal }) => {
      setImmediate(() => controller.abort());
      return sleep(60_000, undefined, { signal });
    });
    expect(await runCli(app, "x", { signal: controller.signal })).toMatchObject({ exitCode: 130, stderr: "" });
  });

  it.each([["x"], [["x", 1]]])("refuses %j in place of an array of strings", async (argv) => {
    await expect(failing("no").run(argv)).rejects.toThrow("array of strings");
  });

  it("leaves process.exitCode alone on another terminal", async () => {
    expect(await failing("no").run(["x"], { terminal: new TestTerminal() })).toBe(1);
    expect(process.exitCode).toBeUndefined();
  });
});

it("takes down a bar and leaves raw mode when a handler has not", async () => {
  const modes = [];
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: (isRaw) => modes.push(isRaw) });
  await appWith((_args, { terminal }) => void terminal.streams.input.setRawMode(true)).run(["x"], {
    terminal: createTerminal({ stdin, stdout: new PassThrough() }),
  });
  expect(modes).toEqual([true, false]);

  const app = appWith((_args, { terminal }) => progress(terminal, { label: "bar", total: 2 }) && Promise.reject("no"));
  const terminal = new TestTerminal({ interactive: true });
  for (const _run of [1, 2]) {
    const { stderr } = await runCli(app, "x", { terminal });
    expect(stderr).toContain("bar ");
  }
  expect((await terminal.screen()).join()).not.toContain("bar ");
});

describe("behaviors", () => {
  const tracing =
    (name) =>
    async ({ terminal }, next) => {
      terminal.write(`${name}(`);
      await next();
      terminal.write(")");
    };

  it("wrap from the app inwards, and the result is printed once, after them", async () => {
    const app = createApp().addBehavior(tracing("first"));
    app
      .group("g")
      .addBehavior(tracing("group"))
      .map("x")
      .addBehavior({ handle: tracing("route") })
      .withHandler(() => "result");
    app.addBehavior(tracing("second"));
    expect((await runCli(app, "g x")).stdout).toBe("first(second(group(route())))result\n");
  });

  it.each([
    ["skip next", () => "skipped", "skipped\n"],
    ["call it again", async (_context, next) => [await next(), await next()].join(), "1,2\n"],
    ["keep the result", async (_context, next) => void (await next()), "1\n"],
  ])("may %s", async (_name, behavior, stdout) => {
    let calls = 0;
    expect((await runCli(appWith(() => ++calls).addBehavior(behavior), "x")).stdout).toBe(stdout);
  });

  it("may catch, also a synchronous throw", async () => {
    const app = appWith(() => JSON.parse("{")).addBehavior((_context, next) => next().catch(() => "caught"));
    expect(await runCli(app, "x")).toMatchObject({ exitCode: 0, stdout: "caught\n" });
  });

  it("span the whole life of a stream", async () => {
    const app = appWith(() => Readable.from(["a", "b"])).addBehavior(tracing("around"));
    expect((await runCli(app, "x")).stdout).toBe("around(a\nb\n)");
  });

  it("bring their options, and give way to the route's own", async () => {
    const behavior = { options: ["--yes,-y|Do not ask"], handle: ({ args }) => args };
    expect((await runCli(appWith(() => {}).addBehavior(behavior), "x -y")).value).toEqual({ yes: true });
    expect((await runCli(appWith(() => {}, "x -y <year>").addBehavior(behavior), "x -y 1 --yes")).value).toEqual({
      year: "1",
      yes: true,
    });
  });
});

describe("plugins", () => {
  it("add built-in words, claim arguments and read the table", async () => {
    const plugin = (app) =>
      app
        .claimArguments((word) => word.startsWith("+"))
        .addBuiltIn("--count", "Count the routes", async () => (await app.routes()).length);
    const app = appWith((args, { claimed }) => ({ args, claimed }), "x <a?>").use(plugin);
    expect((await runCli(app, "+1 x +2 -- +3")).value).toEqual({ args: { a: "+3" }, claimed: ["+1", "+2"] });
    expect((await runCli(app, "--count")).stdout).toBe("1\n");
    expect((await runCli(app, "--help")).stdout).toMatch(/--count +Count the routes/);
  });

  it("can add a route that the app's options and behaviors do not reach", async () => {
    const app = createApp()
      .withOption("--token <token>")
      .addBehavior(() => "blocked")
      .use((inner) =>
        inner
          .map("about")
          .standalone()
          .withHandler((_args, { route }) => route.fromPlugin),
      );
    expect((await runCli(app, "about")).stdout).toBe("true\n");
  });
});
