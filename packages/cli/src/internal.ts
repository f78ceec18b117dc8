// What the test kit builds on. None of it is part of the published interface.

export { exitSoon } from "./run/process-boundary.js";
export type { TestRunOptions } from "./run/run-options.js";
export { splitLine } from "./shell/split-line.js";
