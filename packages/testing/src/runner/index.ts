export { runIfMain } from "./run-if-main.js";
export { clearRegisteredTests, type RunTestsOptions, registerTests, runAllTests, runTests } from "./run-tests.js";
export {
  nullSink,
  type SuiteSummary,
  type TestResult,
  type TestSink,
  type TestSummary,
  terminalSink,
} from "./sinks.js";
export type { Suite, TestIdentity, TestOptions } from "./suite.js";
