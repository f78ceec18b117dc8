import { type ITerminal, Terminal } from "@njia/terminal";
import { safeMessage, style } from "@njia/terminal/text";
import { indent, locationIn, show } from "../assertions/show.js";
import type { TestIdentity } from "./suite.js";

/** How one test went. */
export interface TestResult extends TestIdentity {
  readonly status: "passed" | "failed" | "skipped";
  /** In milliseconds. */
  readonly duration: number;
  /** What a failed test threw. */
  readonly error?: unknown;
  /** Present if it failed because it, or a hook, took too long. */
  readonly timedOut?: true;
  /** Why a test was skipped. */
  readonly reason?: string;
}

/** How a run of tests went. */
export interface TestSummary {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** In milliseconds. */
  readonly duration: number;
  /** Whether no test failed. */
  readonly success: boolean;
  readonly results: readonly TestResult[];
  /** The same, for each suite that had a test selected. */
  readonly suites: readonly SuiteSummary[];
}

/** How one suite went. */
export interface SuiteSummary extends Omit<TestSummary, "suites"> {
  readonly name: string;
}

/** Hears how a run of tests goes. Each method may be async. */
export interface TestSink {
  onRunStart?(tests: readonly TestIdentity[]): unknown;
  onTestStart?(test: TestIdentity): unknown;
  onTestComplete?(result: TestResult): unknown;
  onRunComplete?(summary: TestSummary): unknown;
}

/** A sink that prints nothing. */
export function nullSink(): TestSink {
  return {};
}

function describeFailure({ suite, name, error }: TestResult): string {
  const place = error instanceof Error ? locationIn(error.stack?.replace(error.message, "")) : undefined;
  const text = [
    error instanceof Error ? error.message : `threw ${show(error)}`,
    ...(place ? [style.dim(`at ${place}`)] : []),
  ];
  return safeMessage(`\n${style.red.bold(`${suite}.${name}`)}\n  ${indent(text.join("\n"), "  ")}`);
}

/** A sink that prints a table of the results, then each failure, then the counts. */
export function terminalSink(terminal: ITerminal = Terminal): TestSink {
  const colors = { passed: style.green, failed: style.red, skipped: style.yellow };
  return {
    onRunComplete({ results, passed, failed, skipped, suites = [] }) {
      const rows = results.map(({ suite, name, status, duration, reason, timedOut }) => [
        `${suite}.${name}`,
        colors[status](status),
        reason ?? `${duration.toFixed(0)} ms${timedOut ? ", timed out" : ""}`,
      ]);
      if (rows.length > 0)
        terminal.writeTable((table) => table.addColumn("Test").addColumn("Result").addColumn("Note").addRows(rows));
      for (const result of results) if (result.status === "failed") terminal.writeLine(describeFailure(result));
      if (suites.length > 1)
        terminal
          .writeLine()
          .writeTable(
            suites.map((one) => ({ Suite: one.name, Passed: one.passed, Failed: one.failed, Skipped: one.skipped })),
          );
      if (passed + failed === 0) terminal.writeLine("No test ran.");
      terminal.writeLine(`\n${passed} passed, ${failed} failed, ${skipped} skipped`);
    },
  };
}
