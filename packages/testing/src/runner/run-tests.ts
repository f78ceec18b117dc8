import { attempt } from "../assertions/expect-error.js";
import { type TestResult, type TestSink, type TestSummary, terminalSink } from "./sinks.js";
import { casesOf, type Suite, type TestCase, type TestIdentity } from "./suite.js";

/** The settings of a run of tests. */
export interface RunTestsOptions {
  /** Runs only the tests that have this tag. */
  readonly tag?: string;
  /** @default terminalSink() */
  readonly sink?: TestSink;
}

const registered: Set<Suite> = new Set();

function identityOf({ suite, name, tags }: TestCase): TestIdentity {
  return { suite, name, tags };
}

async function runCase(test: TestCase): Promise<TestResult> {
  if (test.skip !== undefined) return { ...identityOf(test), status: "skipped", duration: 0, reason: test.skip };
  const startedAt = performance.now();
  const ended = await attempt(test.run);
  const result = { ...identityOf(test), duration: performance.now() - startedAt };
  return ended.threw ? { ...result, status: "failed", error: ended.error } : { ...result, status: "passed" };
}

async function runSuites(
  suites: readonly Suite[],
  { tag, sink = terminalSink() }: RunTestsOptions,
): Promise<TestSummary> {
  const tests = suites.flatMap((suite) => casesOf(suite, tag));
  const startedAt = performance.now();
  const results: TestResult[] = [];
  await sink.onRunStart?.(tests.map(identityOf));
  for (const test of tests) {
    await sink.onTestStart?.(identityOf(test));
    const result = await runCase(test);
    results.push(result);
    await sink.onTestComplete?.(result);
  }
  const count = (status: TestResult["status"]): number => results.filter((result) => result.status === status).length;
  const counts = { passed: count("passed"), failed: count("failed"), skipped: count("skipped") };
  const summary = { ...counts, duration: performance.now() - startedAt, success: counts.failed === 0, results };
  await sink.onRunComplete?.(summary);
  return summary;
}

/** Runs one suite, a test at a time. */
export function runTests(suite: Suite, options: RunTestsOptions = {}): Promise<TestSummary> {
  return runSuites([suite], options);
}

/** Adds suites to those that `runAllTests` runs. */
export function registerTests(...suites: Suite[]): void {
  for (const suite of suites) registered.add(suite);
}

/** Runs the registered suites, and resolves to an exit code: 1 if a test failed or none ran. */
export async function runAllTests(options: RunTestsOptions = {}): Promise<number> {
  const { success, passed } = await runSuites([...registered], options);
  return success && passed > 0 ? 0 : 1;
}
