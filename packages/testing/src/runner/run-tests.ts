import { attempt } from "../assertions/expect-error.js";
import { type SuiteSummary, type TestResult, type TestSink, type TestSummary, terminalSink } from "./sinks.js";
import {
  casesOf,
  runSuiteHook,
  type Selection,
  type Suite,
  type TestCase,
  type TestIdentity,
  TimeoutError,
} from "./suite.js";

/** The settings of a run of tests. */
export interface RunTestsOptions extends Selection {
  /** @default terminalSink() */
  readonly sink?: TestSink;
}

const registered: Set<Suite> = new Set();

function identityOf({ suite, name, tags }: TestCase): TestIdentity {
  return { suite, name, tags };
}

function isTimeout(error: unknown): boolean {
  return error instanceof TimeoutError || (error instanceof AggregateError && error.errors.some(isTimeout));
}

async function runCase(test: TestCase): Promise<TestResult> {
  if (test.skip !== undefined) return { ...identityOf(test), status: "skipped", duration: 0, reason: test.skip };
  const startedAt = performance.now();
  const ended = await attempt(test.run);
  const result = { ...identityOf(test), duration: performance.now() - startedAt };
  if (!ended.threw) return { ...result, status: "passed" };
  return { ...result, status: "failed", error: ended.error, ...(isTimeout(ended.error) && { timedOut: true }) };
}

function countsOf(results: readonly TestResult[], startedAt: number): Omit<SuiteSummary, "name"> {
  const count = (status: TestResult["status"]): number => results.filter((result) => result.status === status).length;
  const [passed, failed, skipped] = [count("passed"), count("failed"), count("skipped")];
  return { passed, failed, skipped, duration: performance.now() - startedAt, success: failed === 0, results };
}

/** A failed `beforeAll` fails each test in its place, and a failed `afterAll` counts as a test of its own. */
async function runSuite(suite: Suite, tests: readonly TestCase[], sink: TestSink): Promise<SuiteSummary> {
  const startedAt = performance.now();
  const results: TestResult[] = [];
  const hasWork = tests.some(({ skip }) => skip === undefined);
  const opened = await attempt(() => hasWork && runSuiteHook(suite, "beforeAll"));
  const report = async (test: TestCase): Promise<void> => {
    await sink.onTestStart?.(identityOf(test));
    const result = await runCase(test);
    results.push(result);
    await sink.onTestComplete?.(result);
  };
  for (const test of tests) await report(opened.threw ? { ...test, run: () => Promise.reject(opened.error) } : test);
  const closed = await attempt(() => hasWork && runSuiteHook(suite, "afterAll"));
  if (closed.threw)
    await report({
      suite: suite.name,
      name: "afterAll",
      tags: [],
      skip: undefined,
      run: () => Promise.reject(closed.error),
    });
  return { name: suite.name, ...countsOf(results, startedAt) };
}

async function runSuites(all: readonly Suite[], options: RunTestsOptions): Promise<TestSummary> {
  const { sink = terminalSink() } = options;
  const selected = all
    .map((suite) => ({ suite, tests: casesOf(suite, options) }))
    .filter(({ tests }) => tests.length > 0);
  const startedAt = performance.now();
  await sink.onRunStart?.(selected.flatMap(({ tests }) => tests.map(identityOf)));
  const suites: SuiteSummary[] = [];
  for (const { suite, tests } of selected) suites.push(await runSuite(suite, tests, sink));
  const summary = {
    ...countsOf(
      suites.flatMap(({ results }) => results),
      startedAt,
    ),
    suites,
  };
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

/** Forgets the registered suites. */
export function clearRegisteredTests(): void {
  registered.clear();
}

export function registeredCases(selection: Selection): TestCase[] {
  return [...registered].flatMap((suite) => casesOf(suite, selection));
}

/** Runs the registered suites, and resolves to an exit code: 1 if a test failed or none ran. */
export async function runAllTests(options: RunTestsOptions = {}): Promise<number> {
  const { success, passed } = await runSuites([...registered], options);
  return success && passed > 0 ? 0 : 1;
}
