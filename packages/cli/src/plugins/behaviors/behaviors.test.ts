import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { context as otelContext, SpanStatusCode } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { CliError, createApp, UsageError } from "njia";
import { confirmation, logging, requireConfirmation, retry, telemetry, timeout, timing, when } from "njia/behaviors";
import { runCli, TestClock } from "njia/testing";
import { describe, expect, it, vi } from "vitest";

function run(behaviors, handler, { line = "go s3cret", kind = "asQuery", ...options } = {}) {
  const route = createApp().map("go <key>")[kind]().withHandler(handler);
  for (const behavior of [behaviors].flat()) route.addBehavior(behavior);
  return runCli(route.done(), line, { services: { clock: new TestClock() }, ...options });
}
const taking =
  (milliseconds) =>
  (_args, { clock }) =>
    clock.advance(milliseconds) && "ok";
const failing = (error = new Error("no")) => vi.fn(() => Promise.reject(error));

describe("logging", () => {
  it("writes to stderr, without values", async () => {
    const { stdout, stderr } = await run(logging(), taking(5));
    expect(stdout).toBe("ok\n");
    expect(stderr).toMatch(/^(\[\w{8}\]) started 'go <key>'\n\1 finished 'go <key>' in 5 ms\n$/);
  });

  it("gives a logger fields and a message", async () => {
    const logger = { info: vi.fn(), error: vi.fn() };
    const err = new Error("no");
    expect((await run(logging(logger), failing(err))).error).toBe(err);
    expect(logger.error.mock.calls).toEqual([
      [{ route: "go <key>", correlationId: expect.any(String), duration: 0, err }, "failed 'go <key>' after 0 ms: no"],
    ]);
    expect((await run(logging(console), taking(1))).stdout).toContain("finished 'go <key>' in 1 ms");
  });
});

it.each([
  [undefined, 7, "'go <key>' took 7 ms\n"],
  [500, 500, ""],
  [500, 501, "warning: 'go <key>' took 501 ms, more than 500 ms\n"],
])("timing with warnAfter %s reports %d ms as %j", async (warnAfter, duration, stderr) => {
  expect(await run(timing({ warnAfter }), taking(duration))).toMatchObject({ stdout: "ok\n", stderr });
});

describe("retry", () => {
  it("tries until it works, waiting as told", async () => {
    const delay = vi.fn(() => 1);
    const handler = vi.fn().mockRejectedValueOnce("a").mockRejectedValueOnce("b").mockReturnValue("ok");
    expect(await run(retry({ delay }), handler, { kind: "asIdempotentCommand" })).toMatchObject({
      exitCode: 0,
      stdout: "ok\n",
    });
    expect(delay.mock.calls).toEqual([[1], [2]]);
  });

  it.each([
    ["a query", failing(), "asQuery", 4],
    ["a command", failing(), "asCommand", 1],
    ["a usage error", failing(new UsageError("no")), "asQuery", 1],
    [
      "a stream that has printed",
      vi.fn(async function* () {
        yield "item";
        throw new Error("no");
      }),
      "asQuery",
      1,
    ],
  ])("tries %s as often as is safe", async (_name, handler, kind, times) => {
    expect((await run(retry({ attempts: 4, delay: 0 }), handler, { kind })).stderr).toMatch(
      /^error: no\n(?:.*NJIA_DEBUG.*\n|usage: .*\n)?$/,
    );
    expect(handler).toHaveBeenCalledTimes(times);
  });

  it.each(["n\ny\n", ""])("asks for a confirmation once, given %j", async (input) => {
    const handler = vi.fn((_args, context) => requireConfirmation(context, "Apply?"));
    expect((await run(retry({ delay: 0 }), handler, { input })).exitCode).toBe(1);
    expect(handler).toHaveBeenCalledOnce();
    const question = vi.fn(() => "Apply?");
    await run([retry({ delay: 0 }), confirmation(question)], () => "done", { input });
    expect(question).toHaveBeenCalledOnce();
  });

  it("stops waiting when the run is aborted", async () => {
    const handler = failing();
    const controller = new AbortController();
    const delay = () => setImmediate(() => controller.abort()) && 600_000;
    expect((await run(retry({ delay }), handler, { signal: controller.signal })).exitCode).toBe(130);
    expect(handler).toHaveBeenCalledOnce();
  });
});

describe("timeout", () => {
  const timedOut = { exitCode: 124, stderr: "error: 'go <key>' timed out after 5 ms\n" };

  it("aborts the signal, and waits for a handler that listens", async () => {
    const handler = (_args, { signal, terminal }) =>
      once(signal, "abort")
        .then(() => sleep(10))
        .then(() => terminal.write("cleaned"));
    expect(await run(timeout(5), handler)).toMatchObject({ ...timedOut, stdout: "cleaned" });
  });

  it("leaves behind a handler that does not", async () => {
    expect(await run(timeout(5), () => new Promise(() => {}))).toMatchObject(timedOut);
  });

  it("gives each attempt of retry a fresh signal", async () => {
    let attempt = 0;
    const handler = (_args, { signal }) => (++attempt < 3 ? sleep(600_000, "late", { signal }) : signal.aborted);
    expect((await run([retry({ delay: 0 }), timeout(5)], handler)).stdout).toBe("false\n");
  });

  it("refuses a time that a timer cannot hold", () => expect(() => timeout(2 ** 31)).toThrow(RangeError));
});

it.each([
  [{ line: "go a --yes" }, undefined],
  [{ line: "go a -y" }, undefined],
  [{ input: "y\n" }, undefined],
  [{ input: "\n", interactive: true }, "not_confirmed"],
  [{ line: "go a --no-yes" }, "confirmation_required"],
  [{ interactive: true }, "confirmation_required"],
])("confirmation with %j ends in %s", async (options, code) => {
  const { error, stdout } = await run(confirmation("Go?"), () => "ran", options);
  expect([error?.code, stdout]).toEqual([code, code ? "" : "ran\n"]);
});

it("when applies a behavior, with its options, only where the test passes", async () => {
  const guarded = when(async ({ args }) => args.key === "prod", confirmation());
  const codes = await Promise.all(
    ["go dev", "go prod", "go prod -y"].map(async (line) => (await run(guarded, () => {}, { line })).exitCode),
  );
  expect(codes).toEqual([0, 1, 0]);
});

it("telemetry exports an active span for each run, through the OpenTelemetry SDK", async () => {
  otelContext.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer("test");
  const handler = async () => {
    await sleep(1);
    tracer.startSpan("inner").end();
    return "ok";
  };
  expect((await run(telemetry(tracer), handler)).stdout).toBe("ok\n");
  await run(telemetry(tracer), failing(new CliError("no", { exitCode: 3 })));
  otelContext.disable();

  const [inner, passed, failed] = exporter.getFinishedSpans();
  expect(inner.parentSpanContext.spanId).toBe(passed.spanContext().spanId);
  expect([passed.name, passed.status.code]).toEqual(["go <key>", SpanStatusCode.UNSET]);
  expect(passed.attributes).toEqual({
    "cli.route": "go <key>",
    "cli.kind": "query",
    "cli.correlation_id": expect.any(String),
    "process.exit.code": 0,
    "process.pid": process.pid,
    "process.executable.name": expect.any(String),
  });
  expect(failed).toMatchObject({
    status: { code: SpanStatusCode.ERROR, message: "no" },
    attributes: { "process.exit.code": 3 },
    events: [{ name: "exception" }],
  });
});
