import { createStreamDevice, type TerminalOptions } from "../device/stream-device.js";
import { BaseConsole } from "./base-console.js";
import { BaseTerminal } from "./base-terminal.js";
import type { IConsole, ITerminal } from "./interfaces.js";

/** Makes a terminal on real streams, by default the process's. */
export function createTerminal(options: TerminalOptions = {}): ITerminal {
  return new BaseTerminal(createStreamDevice(options));
}

/** Makes a console, which has lines but no keys, cursor or widgets, on real streams. */
export function createConsole(options: TerminalOptions = {}): IConsole {
  return new BaseConsole(createStreamDevice(options));
}
