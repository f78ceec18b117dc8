import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { CliError, createApp } from "njia";
import { retry, timeout } from "njia/behaviors";
import { exec } from "njia/exec";
import { logger } from "njia/log";
import { ask, form, StepsError, steps } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { projectWith, start } from "../../../../tests/support/processes.js";

const ok = (label, ...needs) => ({ label, needs, run: () => label });
const bad = (label, error = new Error(`no ${label}`)) => ({ label, run: () => Promise.reject(error) });
const thrown = (list, options, terminal = new TestTerminal()) =>
  steps(terminal, list, { keepGoing: true, ...options }).then(
    () => expect.unreachable(),
    (error) => error,
  );
function ran(work, line, options, behavior = (_context, next) => next()) {
  const app = createApp({ json: true }).use(logger()).addBehavior(behavior);
  app.map("--token? <token>").withHandler((args, { terminal }) => work(terminal, args));
  return runCli(app, line, options);
}

describe("keepGoing", () => {
  it("runs all that can run, and throws every result", async () => {
    const [first, second] = [new Error("fetch failed", { cause: new Error("refused") }), "plain text"];
    const late = { label: "b", run: () => nextTurn().then(() => Promise.reject(first)) };
    const error = await thrown([ok("a"), late, bad("c", second), { ...ok("d"), skip: true }, ok("e", "c")], {
      concurrent: 2,
    });
    expect(error).toBeInstanceOf(StepsError);
    expect([error.message, error.errors]).toEqual([
      "2 of 5 steps failed\n  b: fetch failed: refused\n  c: plain text",
      [first, second],
    ]);
    const duration = expect.any(Number);
    expect(error.results).toStrictEqual([
      { label: "a", status: "done", value: "a", error: undefined, duration },
      { label: "b", status: "failed", value: undefined, error: first, duration },
      { label: "c", status: "failed", value: undefined, error: second, duration },
      { label: "d", status: "skipped", value: undefined, error: undefined, duration: undefined },
      { label: "e", status: "skipped", value: undefined, error: undefined, duration: undefined },
    ]);
    expect(await steps(new TestTerminal(), [ok("a"), ok("b")], { keepGoing: true })).toEqual(["a", "b"]);
  });

  it("names 20 failures, and counts the rest", async () => {
    const error = await thrown(Array.from({ length: 23 }, (_, at) => bad(`#${at}`)));
    expect([error.message.split("\n").slice(-2), error.errors.length]).toEqual([
      ["  #19: no #19", "  … and 3 more"],
      23,
    ]);
  });

  it("keeps a hint, a child's last lines and the failures of an inner list", async () => {
    const terminal = new TestTerminal({ programs: { npm: () => ({ stderr: "oops\n", exitCode: 2 }) } });
    const inner = [
      { label: "test", run: () => exec(terminal, ["npm"]) },
      bad("lint", new CliError("no", { hint: "Try again." })),
    ];
    const web = { label: "web", run: (under) => steps(terminal, inner, { under, keepGoing: true }) };
    expect((await thrown([web, ok("api")], {}, terminal)).message.split("\n")).toEqual([
      ...["1 of 2 steps failed", "  web: 2 of 2 steps failed", "    test: npm failed with exit code 2", "      oops"],
      ...["    lint: no", "      Try again."],
    ]);
  });

  it("is reported as a CliError is, masked, and as JSON", async () => {
    const work = (terminal, { token }) => steps(terminal, [bad("a", new Error(`bad ${token}`))], { keepGoing: true });
    const message = "1 of 1 steps failed\n  a: bad ***";
    expect(await ran(work, "--token hunter2 -q")).toMatchObject({ exitCode: 1, stderr: `error: ${message}\n` });
    const { stdout, stderr } = await ran(work, "--token hunter2 -q --json");
    expect([stdout, JSON.parse(stderr)]).toEqual(["", { code: "steps_failed", message, exitCode: 1 }]);
  });

  it("stops at an abort, and still tells of the failures before it", async () => {
    const work = (terminal, { token }) =>
      steps(
        terminal,
        [bad("a", new Error(`bad ${token}`)), { label: "b", run: () => exec(terminal, ["hangs"]) }, ok("c")],
        { keepGoing: true },
      );
    const programs = { hangs: () => new Promise(() => {}) };
    const { exitCode, stderr } = await ran(work, "--token hunter2", { programs }, timeout(20));
    expect([exitCode, stderr.split("\n").slice(0, 5)]).toEqual([
      124,
      ["a...", "a: failed", "b...", "a failed: bad ***", "b: interrupted"],
    ]);
    expect(stderr).not.toContain("c...");
  });

  it("throws the reason of its signal, whatever the last step has thrown", async () => {
    const [terminal, controller] = [new TestTerminal(), new AbortController()];
    const last = { label: "a", run: () => controller.abort("enough") ?? Promise.reject(new Error("no rollback")) };
    expect(await thrown([last], { signal: controller.signal }, terminal)).toBe("enough");
    expect(terminal.errorOutput).toContain("a failed: no rollback");
  });

  it("is retried, unless a question had no answer", async () => {
    const attemptsOf = async (run) => {
      const app = createApp().addBehavior(retry({ attempts: 2, delay: 0 }));
      app
        .map("")
        .asQuery()
        .withHandler((_args, { terminal }) =>
          steps(terminal, [{ label: "a", run: () => run(terminal) }], { keepGoing: true }),
        );
      return (await runCli(app, [])).stderr.match(/a: failed/g).length;
    };
    expect([await attemptsOf(bad("a").run), await attemptsOf((terminal) => ask(terminal, "A?"))]).toEqual([2, 1]);
  });

  it("stops at Escape in a question, and at going back in a form", async () => {
    const list = (terminal, calls) => [
      { label: "a", run: () => ask(terminal, "A?") },
      { label: "b", run: () => calls.push("b") },
    ];
    const [escaping, calls] = [new TestTerminal({ interactive: true }).queueKey("escape"), []];
    expect([await thrown(list(escaping, calls), {}, escaping), calls]).toMatchObject([{ key: "escape" }, []]);
    const terminal = new TestTerminal({ interactive: true, input: "1\r\x1b[Z\r2\r" });
    const fields = form(terminal, "Form").field("first", () => ask(terminal, "First?"));
    const answers = await fields
      .field("second", () => steps(terminal, list(terminal, calls), { keepGoing: true }))
      .run();
    expect(answers).toEqual({ first: "1", second: ["2", 1] });
  });
});

describe.each([true, false])("with keepGoing: %s", (keepGoing) => {
  it("a stop prints the failures so far, also for a handler that is not waited for", async () => {
    const list = [bad("a"), { label: "b", run: () => new Promise(() => {}) }, bad("c")];
    const { exitCode, stderr } = await ran(
      (terminal) => steps(terminal, list, { keepGoing, concurrent: true }),
      "-q",
      {},
      timeout(20),
    );
    expect([exitCode, stderr]).toEqual([
      124,
      "a failed: no a\nc failed: no c\nerror: the command timed out after 20 ms\n",
    ]);
  });

  it.each(["SIGINT", "SIGTERM"])("so does %s, in an app and in a script", async (signal) => {
    const work = `() => steps(Terminal, [{ label: "a", run() { throw new Error("no a"); } },
      { label: "b", run: () => new Promise((done) => { setTimeout(done, 50_000); setTimeout(console.log, 20, "ready"); }) }],
      { keepGoing: ${keepGoing}, concurrent: true })`;
    const head = 'import { createApp } from "njia"; import { steps, Terminal } from "njia/terminal";';
    const cwd = projectWith({
      "script.js": `${head} await (${work})();`,
      "app.js": `${head} const app = createApp(); app.map("").withHandler(${work}); await app.run();`,
    });
    for (const file of ["script.js", "app.js"]) {
      const { child, printed, ended } = start([file], { cwd });
      await printed("ready");
      child.kill(signal);
      expect(await ended).toMatchObject({ signal, stderr: "a...\nb...\na: failed\na failed: no a\n" });
    }
  });

  it("a failure in an inner list is named by its path", async () => {
    const terminal = new TestTerminal();
    const group = (label, list) => ({ label, run: (under) => steps(terminal, list, { under, concurrent: true }) });
    const list = [bad("first"), group("web", [group("ci", [bad("lint"), bad("test")])])];
    const { message } = await thrown(list, { keepGoing, concurrent: true }, terminal);
    expect(terminal.errorOutput).toContain("web › ci › test failed: no test\n");
    expect(keepGoing ? message : terminal.errorOutput).toMatch(/web › ci › lint( failed)?: no lint/);
  });
});

describe("without keepGoing", () => {
  it("a `skip` that throws after another step has failed is printed", async () => {
    const terminal = new TestTerminal();
    const late = { ...ok("b"), skip: () => sleep(5).then(() => Promise.reject("")) };
    await thrown([bad("a"), late], { keepGoing: false, concurrent: 2 }, terminal);
    expect(terminal.errorOutput).toContain("b failed: failed");
  });

  it.each(["", "--quiet"])("a second failure is printed, masked, and the first is thrown %s", async (quiet) => {
    const work = (terminal, { token }) => {
      const slow = { label: "slow", run: () => sleep(5).then(() => Promise.reject(new Error(`bad ${token}\x1b[2J`))) };
      return steps(terminal, [slow, bad("quick", new CliError("first", { exitCode: 3 }))], { concurrent: true });
    };
    const { exitCode, stderr } = await ran(work, `--token hunter2 ${quiet}`);
    expect([exitCode, stderr.split("\n").slice(-3)]).toEqual([3, ["slow failed: bad ***", "error: first", ""]]);
  });

  it("one error that two steps have met is told once", async () => {
    const [terminal, error] = [new TestTerminal(), new Error("offline")];
    expect(await thrown([bad("a", error), bad("b", error)], { keepGoing: false, concurrent: 2 }, terminal)).toBe(error);
    expect(terminal.errorOutput).not.toContain("offline");
  });
});

describe("needs", () => {
  it("put steps in order, and else the list does", async () => {
    const terminal = new TestTerminal();
    const list = [ok("web", "ui", "core", "ui"), ok("ui", "core"), { ...ok("core"), skip: true }, ok("docs")];
    expect(await steps(terminal, list)).toEqual(["web", "ui", undefined, "docs"]);
    expect(terminal.errorOutput.match(/^\w+(?=:)/gm)).toEqual(["core", "ui", "web", "docs"]);
  });

  it("take no lane while they wait, and do not spin", async () => {
    const terminal = new TestTerminal({ interactive: true });
    const look = terminal
      .waitForOutput("docs")
      .then(() => nextTurn())
      .then(() => terminal.screen());
    const [, , screen] = await steps(
      terminal,
      [{ label: "core", run: () => look }, ok("web", "core"), { label: "docs", run: () => look }],
      { concurrent: 2 },
    );
    expect(screen.map((line) => line.replace(/[⠀-⣿]/, "*"))).toEqual(["* core", "○ web", "* docs"]);
  });

  it.each([true, false])("that have failed skip a step, which says why (keepGoing: %s)", async (keepGoing) => {
    const terminal = new TestTerminal({ interactive: true });
    await thrown([bad("core"), ok("ui", "core"), ok("web", "ui")], { keepGoing }, terminal);
    expect(await terminal.screen()).toEqual([
      "✗ core",
      "- ui: skipped (core failed)",
      "- web: skipped (needs ui, and core failed)",
    ]);
  });

  it.each([
    [
      [ok("a", "x", "y")],
      'the step "a" needs "x", but no step has that label\nthe step "a" needs "y", but no step has that label',
    ],
    [[ok("a"), ok("a"), ok("b", "a")], 'the step "b" needs "a", but several steps have that label'],
    [[ok("a", "a")], 'steps need each other in a circle: "a" needs "a"'],
    [
      [ok("z", "a"), ok("a", "y", "b"), ok("y"), ok("b", "a")],
      'steps need each other in a circle: "a" needs "b" needs "a"',
    ],
    [[{ ...ok("a"), needs: "b" }, ok("b")], 'the needs of the step "a" are no array of labels'],
  ])("that cannot be met throw before anything starts (%#)", async (list, message) => {
    const terminal = new TestTerminal({ interactive: true });
    const { message: said } = await thrown([ok("first"), ...list], {}, terminal);
    expect([said, terminal.errorOutput]).toEqual([message, ""]);
  });

  it("skip a step once, though two of them fail", async () => {
    const terminal = new TestTerminal();
    await thrown([bad("a"), bad("b"), ok("c", "a", "b")], {}, terminal);
    expect(terminal.errorOutput.match(/^c.*/gm)).toEqual(["c: skipped (a failed)"]);
  });

  it("may form a chain of any length", async () => {
    const chain = Array.from({ length: 20_000 }, (_, at) => ok(`#${at}`, `#${at + 1}`));
    expect((await thrown([...chain, bad("#20000")])).results[0].status).toBe("skipped");
    expect((await thrown([...chain, ok("#20000", "#19999")])).message).toMatch(
      /circle: "#19999" needs "#20000" needs "#19999"$/,
    );
  });

  it("hold in any graph: no step before its needs, never more than the lanes, and each at most once", async () => {
    const kind = fc.constantFrom("ok", "ok", "ok", "skip", "fail");
    const node = fc.record({ kind, picks: fc.array(fc.nat(), { maxLength: 3 }), turns: fc.nat(20), place: fc.nat() });
    const holds = async (nodes, lanes, keepGoing) => {
      const needsOf = (at) => (at === 0 ? [] : nodes[at].picks.map((pick) => pick % at));
      const [started, ended, faults] = [[], new Set(), []];
      const isMet = (at) =>
        nodes[at].kind === "skip" ? needsOf(at).every(isMet) : nodes[at].kind === "ok" && ended.has(at);
      const stepOf = ({ kind, turns }, at) => ({
        label: `${at}`,
        needs: needsOf(at).map(String),
        skip: kind === "skip",
        async run() {
          if (started.includes(at) || !needsOf(at).every(isMet) || started.push(at) - ended.size > lanes)
            faults.push(at);
          for (let turn = 0; turn < turns; turn++) await null;
          ended.add(at);
          if (kind === "fail") throw new Error("no");
        },
      });
      const list = nodes.map(stepOf).sort((a, b) => nodes[a.label].place - nodes[b.label].place);
      const error = await steps(new TestTerminal(), list, { concurrent: lanes, keepGoing }).then(
        () => undefined,
        (thrown) => thrown,
      );

      const canRun = nodes.flatMap(({ kind }, at) => (kind !== "skip" && needsOf(at).every(isMet) ? [at] : []));
      const hasFailed = started.some((at) => nodes[at].kind === "fail");
      expect([faults, ended.size, error !== undefined]).toEqual([[], started.length, hasFailed]);
      if (keepGoing || !hasFailed) expect(started.toSorted((a, b) => a - b)).toEqual(canRun);
      const statusOf = (at) => (ended.has(at) ? { ok: "done", fail: "failed" }[nodes[at].kind] : "skipped");
      if (keepGoing && hasFailed)
        expect(error.results.map(({ status }) => status)).toEqual(list.map(({ label }) => statusOf(Number(label))));
    };
    const property = fc.asyncProperty(
      fc.array(node, { maxLength: 25, size: "max" }),
      fc.integer({ min: 1, max: 5 }),
      fc.boolean(),
      holds,
    );
    await fc.assert(property, { seed: 40, numRuns: 300 });
  });
});

describe("check: false", () => {
  const list = () => [ok("a"), bad("b"), ok("c", "b"), { ...ok("d"), skip: true }, ok("e")];
  const statuses = (results) => results.map(({ status }) => status);

  it.each([
    [true, ["done", "failed", "skipped", "skipped", "done"]],
    [false, ["done", "failed", "skipped", "skipped", "skipped"]],
  ])("runs and shows what a checked list does, with keepGoing: %s", async (keepGoing, expected) => {
    const [checked, unchecked] = [new TestTerminal(), new TestTerminal()];
    await thrown(list(), { keepGoing }, checked);
    const results = await steps(unchecked, list(), { keepGoing, check: false });
    expect([statuses(results), results[1].error.message]).toEqual([expected, "no b"]);
    expect(unchecked.errorOutput).toBe(checked.errorOutput);
  });

  it("gives how long each step ran", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const taking = (ms, { label, run }) => ({ label, run: () => vi.setSystemTime(Date.now() + ms) && run() });
    const results = await steps(new TestTerminal(), [taking(30, ok("a")), taking(500, bad("b"))], { check: false });
    expect(results.map(({ duration }) => duration)).toEqual([30, 500]);
  });

  it.each([true, false])(
    "throws a stop that follows a failure, and prints that, with keepGoing: %s",
    async (keepGoing) => {
      const slow = { label: "slow", run: () => sleep(100) };
      const work = (terminal) => steps(terminal, [bad("a"), slow], { concurrent: 2, keepGoing, check: false });
      const { exitCode, stderr, stdout } = await ran(work, "", {}, timeout(20));
      expect([exitCode, stdout]).toEqual([124, ""]);
      expect(stderr).toContain("a failed: no a");
    },
  );

  it.each([true, false])(
    "throws its signal's reason for a step that is left, with keepGoing: %s",
    async (keepGoing) => {
      const stop = new AbortController();
      const stopping = { label: "stopping", run: () => nextTurn().then(() => stop.abort("enough")) };
      const options = { concurrent: 2, keepGoing, check: false, signal: stop.signal };
      expect(await thrown([bad("a"), stopping, ok("left", "stopping")], options)).toBe("enough");
    },
  );
});
