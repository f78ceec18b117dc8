import { setTimeout as sleep } from "node:timers/promises";
import { createApp, RouteError } from "njia";
import { ask, Terminal } from "njia/terminal";
import { runCli, TestClock, TestConsole, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";

const app = createApp();
app.map("echo <*words>").withHandler(({ words }, { env }) => ({ words, env }));
app
  .map("greet")
  .withHandler(async (_args, { terminal }) => `hi ${await ask(terminal, "First?")} ${await ask(terminal, "Last?")}`);
app.map("noisy <id:int>").withHandler(async ({ id }) => {
  console.log("log %d", id);
  await sleep(id % 7);
  Terminal.writeLine(`static ${id}`);
  await sleep(id % 3);
  console.warn(`warn ${id}`);
});

it("splits a line as a shell would, with an empty environment", async () => {
  expect((await runCli(app, `echo 'a b' "" c\\ d`)).value).toEqual({ words: ["a b", "", "c d"], env: {} });
  await expect(runCli(app, "echo 'a")).rejects.toThrow("never closed");
});

it("checks every route, not only the one that runs", async () => {
  const broken = createApp()
    .map("good")
    .withHandler(() => {})
    .done()
    .map("bad <")
    .withHandler(() => {})
    .done();
  await expect(runCli(broken, "good")).rejects.toThrow(RouteError);
});

it("never mixes the output of 200 runs at once, and puts the console back", async () => {
  const originals = [console.log, process.stdout.write];
  const ids = Array.from({ length: 200 }, (_, id) => id);
  const results = await Promise.all(ids.map((id) => runCli(app, `noisy ${id}`)));
  expect(results).toMatchObject(ids.map((id) => ({ stdout: `log ${id}\nstatic ${id}\n`, stderr: `warn ${id}\n` })));
  expect([console.log, process.stdout.write, process.exitCode]).toEqual([...originals, undefined]);
});

it("gives each run on a shared terminal its own output", async () => {
  const terminal = new TestTerminal();
  await runCli(app, "noisy 1", { terminal });
  expect((await runCli(app, "noisy 2", { terminal })).stdout).toBe("log 2\nstatic 2\n");
  expect(terminal.allOutput).toBe("log 1\nstatic 1\nwarn 1\nlog 2\nstatic 2\nwarn 2\n");
  expect([terminal.clearOutput().allOutput, terminal.outputLines]).toEqual(["", []]);
});

it("drives a running program step by step", async () => {
  const terminal = new TestTerminal().keepInputOpen();
  const running = runCli(app, "greet", { terminal });
  await terminal.waitForOutput("First?");
  expect(terminal.errorOutput).not.toContain("Last?");
  await terminal.queueLine("a").waitForOutput(/Last/);
  terminal.endInput();
  expect((await running).stderr).toContain('no answer to "Last?"');
});

it("shows the screen after redraws and a resize, with emoji in their cells", async () => {
  const terminal = new TestTerminal({ width: 8, interactive: true }).write("old\rnew\n👨‍👩‍👧‍👦🇰🇪❤️abcd\n");
  expect(await terminal.screen()).toEqual(["new", "👨‍👩‍👧‍👦🇰🇪❤️ab", "cd"]);
  expect(await terminal.resize(20, 5).screen()).toEqual(["new", "👨‍👩‍👧‍👦🇰🇪❤️abcd"]);
  expect([terminal.windowWidth, terminal.windowHeight]).toEqual([20, 5]);
});

it("queues keys by name", async () => {
  const terminal = new TestTerminal();
  const keys = {
    up: { name: "up" },
    "Ctrl+R": { name: "r", ctrl: true },
    "shift+tab": { name: "tab", shift: true },
    "alt+delete": { name: "delete", alt: true },
    escape: { name: "escape" },
    A: { text: "A" },
    "+": { text: "+" },
  };
  for (const chord of Object.keys(keys)) terminal.queueKey(chord);
  for (const key of Object.values(keys)) expect(await terminal.readKey()).toMatchObject(key);
  expect(await terminal.readKey()).toBeUndefined();
  expect(() => terminal.queueKey("upp")).toThrow('no key "upp"');
});

it("has a console that records and reads", async () => {
  const io = new TestConsole("a\n").queueLine("b").writeLine("out", { color: "red" }).writeError("err");
  expect([await io.readLine(), await io.readLine(), await io.readLine()]).toEqual(["a", "b", undefined]);
  expect([io.output, io.errorOutput, io.allOutput, io.outputLines]).toEqual(["out\n", "err", "out\nerr", ["out"]]);
  expect(io.clearOutput().allOutput).toBe("");
});

it("has a clock that moves only when told", () => {
  const clock = new TestClock("2030-01-01T00:00:00Z").advance(1500);
  const first = clock.nextUtcNow();
  expect([clock.utcNow().toISOString(), first]).toEqual(["2030-01-01T00:00:01.500Z", 1_893_456_001_500_000_000n]);
  expect([clock.set(0).utcNow(), clock.nextUtcNow()]).toEqual([new Date(0), first + 1n]);
  expect(() => clock.set("soon")).toThrow('"soon" is not a valid time');
});
