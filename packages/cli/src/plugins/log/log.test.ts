import { Writable } from "node:stream";
import { createApp } from "njia";
import { logger } from "njia/log";
import { progress, spinner, steps, Terminal, track } from "njia/terminal";
import { runCli, TestClock } from "njia/testing";
import pino from "pino";
import { expect, it } from "vitest";

function app(options, made = createApp()) {
  const logged = made.use(logger(options));
  logged
    .map("go --token? <token>")
    .withHandler(({ token }, { services: { log } }) => {
      log.debug("looking");
      log.info(`using ${token}`, { files: 3, where: "a b", db: { password: "SEKRET" }, level: "mine" });
      log.warn("a\x1b[2Jb");
      log.error(new Error("failed"));
      return 1;
    })
    .withView(String);
  logged
    .map("spin")
    .withHandler((_args, { terminal, services }) => spinner(terminal, "wait", async () => services.log.info("said")));
  return logged;
}
const INFO = 'using *** files=3 where="a b" db={"password":"***"} level=mine';

it.each([
  ["", {}, [INFO, "warning: ab", "error: failed"]],
  ["-v", {}, ["debug: looking", INFO, "warning: ab", "error: failed"]],
  ["-v", { level: "error" }, ["warning: ab", "error: failed"]],
  ["-q", {}, ["error: failed"]],
])("with %j and %j says %j", async (flags, options, lines) => {
  expect(await runCli(app(options), `go --token SEKRET ${flags}`)).toMatchObject({
    stdout: "1\n",
    stderr: `${lines.join("\n")}\n`,
  });
});

it("writes JSON lines under --json", async () => {
  const { stderr } = await runCli(app(), "go --json", { services: { clock: new TestClock("2030-01-01T00:00:00Z") } });
  expect(
    stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { time: "2030-01-01T00:00:00.000Z", level: "info", message: "using undefined", files: 3 },
    { level: "warn" },
    { level: "error", message: "failed" },
  ]);
});

it("stays above live output", async () => {
  expect(await (await runCli(app(), "spin", { interactive: true })).terminal.screen()).toEqual(["said", "✓ wait"]);
});

it("follows an app's own --verbose", async () => {
  expect((await runCli(app({}, createApp().withOption("--verbose,-V")), "go -V")).stderr).toContain("looking");
});

it("hands over to pino", async () => {
  const lines = [];
  const to = pino(
    { level: "debug" },
    new Writable({ write: (line, _encoding, done) => done(null, lines.push(JSON.parse(line))) }),
  );
  expect((await runCli(app({ to }), "go")).stderr).toBe("");
  expect(lines).toMatchObject([
    { msg: "using undefined", files: 3, db: { password: "***" } },
    { level: 40 },
    { msg: "failed" },
  ]);
});

function logging(work, options) {
  const logged = createApp().use(logger(options));
  logged
    .map("--input-tokens? <input-tokens:int>")
    .withOption("--pin? <pin:int>", { secret: true })
    .withHandler((args, context) => work(context.services.log, args, context))
    .withView(String);
  return logged;
}

it("keeps an error's causes and inner errors, as a thrown one does", async () => {
  const error = new AggregateError([new Error("a", { cause: "pin 4321" }), new Error("b")]);
  const [logs, throws] = [logging((log) => log.error(error)), logging(() => Promise.reject(error))];
  const { stderr } = await runCli(logs, "--pin 4321");
  expect(stderr).toBe("error: AggregateError\n  caused by: a\n  caused by: b\n  caused by: pin ***\n");
  expect((await runCli(throws, "--pin 4321")).stderr).toContain(stderr);
  const causes = ["a", "b", "pin ***"];
  expect(JSON.parse((await runCli(logs, "--pin 4321 --json")).stderr)).toMatchObject({ causes });

  const passed = [];
  await runCli(
    logging((log) => log.error(error), { to: { error: (...args) => passed.push(args) } }),
    "--pin 4321",
  );
  expect(passed).toEqual([[{ causes }, "AggregateError"]]);
  expect(
    (
      await runCli(
        logging((log) => log.warn("no", { error })),
        "",
      )
    ).stderr,
  ).toContain('"errors":[{"name":"Error","message":"a"');
});

it.each([
  ["text", { toJSON: () => "12 EUR" }],
  [
    "a class",
    new (class {
      #cents = 5;
      toJSON() {
        return { cents: this.#cents };
      }
    })(),
  ],
  ["nested", [{ hash: "x", toJSON: () => ({ inner: { toJSON: () => 1 } }) }]],
  ["an error", Object.assign(new Error("a"), { toJSON: () => ({ status: 500 }) })],
  ["a buffer", Buffer.from("a")],
  [
    "a map with objects for keys",
    new Map([
      [{ a: 1 }, 1],
      [{ a: 2 }, 2],
    ]),
  ],
])("logs a field as --json prints it: %s", async (_name, money) => {
  const logs = logging((log) => log.info("paid", { money }) ?? money);
  const { stdout, stderr } = await runCli(logs, "--json");
  expect(JSON.parse(stderr).money).toEqual(JSON.parse(stdout));
  expect((await runCli(logs, "")).stderr).toBe(`paid money=${JSON.stringify(JSON.parse(stdout))}\n`);
});

it("masks what toJSON gives, and outlives one that fails or goes round", async () => {
  const round = { toJSON: () => ({ round }) };
  const broken = { toJSON: () => JSON.parse("{") };
  const fields = { a: { toJSON: () => ({ password: "x", note: "pin 4321" }) }, round, broken };
  expect(
    (
      await runCli(
        logging((log) => log.info("m", fields)),
        "--pin 4321",
      )
    ).stderr,
  ).toMatch(/^m a={"password":"\*+","note":"pin \*+"} round={"round":"\[circular\]"} broken="\[.*JSON.*\]"\n$/);
});

it("ends a toJSON that never would", async () => {
  const endless = () => ({ toJSON: () => ({ inner: endless() }) });
  expect(
    await runCli(
      logging((log) => log.info("m", endless())),
      "",
    ),
  ).toMatchObject({ exitCode: 0, stderr: expect.stringContaining("[circular]") });
});

it("shows a count, and masks a number that is a secret", async () => {
  const counts = { token_count: 7n, authTimeout: 30 };
  const secrets = { token: 123456, password: 1, tokens: "a b" };
  const logs = logging((log, args) => log.info("used", { ...counts, ...secrets, ...args, code: args.pin }));
  expect((await runCli(logs, "--pin 4321 --input-tokens 4200")).stderr).toMatch(
    /^used token_count="7" authTimeout=30 token=\*+ password=\*+ tokens=\*+ inputTokens=4200 pin=\*+ .*code=\*+\n$/,
  );
  expect((await runCli(logs, "--pin 12")).stderr).toContain("pin=***");
});

it.each([true, false])(
  "silences spinners and bars under --quiet, for that command alone (interactive: %s)",
  async (interactive) => {
    const busy = logging(async (_log, _args, { terminal }) => {
      progress(terminal, { label: "bar", total: 1 }).done();
      await steps(terminal, [{ label: "step", run() {} }]);
      return spinner(Terminal, "wait", () => [...track(terminal, [1, 2], { label: "each" })].length);
    });
    const { stdout, stderr, terminal } = await runCli(busy, "-q", { interactive });
    expect([stdout, stderr]).toEqual(["2\n", ""]);
    expect((await runCli(busy, "", { terminal })).stderr).toMatch(/bar.*step.*wait/s);
  },
);
