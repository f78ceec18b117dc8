export { type CliResult, type RunCliOptions, runCli } from "./run-cli.js";
export { TestConsole } from "./terminal/test-console.js";
export type { TestTerminalOptions } from "./terminal/test-device.js";
export { TestTerminal } from "./terminal/test-terminal.js";
