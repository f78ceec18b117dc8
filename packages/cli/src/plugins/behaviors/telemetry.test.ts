import { basename } from "node:path";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { createApp } from "njia";
import { telemetry } from "njia/behaviors";
import { runCli, TestClock } from "njia/testing";
import { expect, it } from "vitest";

it("follows the conventions for CLIs, and records a count and a duration", async () => {
  const spans = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }).getTracer("test");
  const reader = new PeriodicExportingMetricReader({
    exporter: new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE),
  });
  const clock = new TestClock("2030-01-01T00:00:00Z");
  const app = createApp().addBehavior(
    telemetry(tracer, { meter: new MeterProvider({ readers: [reader] }).getMeter("test") }),
  );
  app.map("<code:int>").withHandler(({ code }, context) => {
    clock.advance(1500);
    context.exitCode = code;
  });
  for (const line of ["0", "0", "3"]) await runCli(app, line, { services: { clock } });

  const [good, , bad] = spans.getFinishedSpans().map(({ attributes }) => attributes);
  expect(good).toMatchObject({ "process.pid": process.pid, "process.executable.name": basename(process.execPath) });
  expect([good["error.type"], bad["error.type"]]).toEqual([undefined, "_OTHER"]);
  const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0];
  expect(
    metrics.map(({ descriptor, dataPoints }) => [
      descriptor.name,
      ...dataPoints.map(({ value }) => value.sum ?? value),
    ]),
  ).toEqual([
    ["cli.command.count", 2, 1],
    ["cli.command.duration", 3, 1.5],
  ]);
  const { boundaries, counts } = metrics[1].dataPoints[0].value.buckets;
  expect(boundaries.slice(counts.indexOf(2) - 1, counts.indexOf(2) + 1)).toEqual([1, 2.5]);
  await reader.shutdown();
});
