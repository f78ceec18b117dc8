// What the test kit builds on. None of it is part of the published interface.

export { splitLine } from "./routing/shell/split-line.js";
export { exitSoon } from "./run/process-boundary.js";
export type { TestRunOptions } from "./run/run-options.js";
