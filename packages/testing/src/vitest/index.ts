import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { casesOf, runSuiteHook, type Suite } from "../runner/suite.js";
import { MATCHERS } from "./matchers.js";

// vitest's own `Matchers` has other type parameters in each major version; this base of it has none.
declare global {
  namespace Chai {
    interface Assertion {
      /** The run ended with this exit code. */
      toExitWith(code: number): void;
      /** Stdout contains the text or matches the expression, with or without its colours. */
      toPrint(expected: string | RegExp): void;
      /** Stderr contains the text or matches the expression, with or without its colours. */
      toPrintError(expected: string | RegExp): void;
    }
  }
}

expect.extend(MATCHERS);

/** Runs a class suite of `njia/testing/runner` under vitest. With `tag`, only the tests that have it. */
export function describeSuite(suite: Suite, options: { readonly tag?: string } = {}): void {
  describe(suite.name, () => {
    const tests = casesOf(suite, options);
    // The suite's own time-outs apply, so vitest's are turned off.
    if (tests.some(({ skip }) => skip === undefined)) {
      beforeAll(() => runSuiteHook(suite, "beforeAll"), 0);
      afterAll(() => runSuiteHook(suite, "afterAll"), 0);
    }
    for (const test of tests) {
      it(test.name, { timeout: 0 }, (context) => (test.skip === undefined ? test.run() : context.skip(test.skip)));
    }
  });
}
