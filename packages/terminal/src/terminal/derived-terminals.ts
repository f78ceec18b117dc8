import type { ProgressListener } from "../device/device.js";
import { memoryDevice, memoryOutput } from "../device/memory-device.js";
import { BaseTerminal } from "./base-terminal.js";
import { deviceOf } from "./device-of.js";
import type { ITerminal } from "./interfaces.js";

/** The same terminal, with its ordinary output sent to stderr too. */
export function divertToStderr(terminal: ITerminal): ITerminal {
  const device = deviceOf(terminal);
  return new BaseTerminal({ ...device, out: device.err });
}

/** A terminal that hands both streams to `write` without colours, and whose input has ended. */
export function recordingTerminal(write: (text: string) => void, onProgress?: ProgressListener): ITerminal {
  const output = memoryOutput(write);
  return new BaseTerminal({ ...memoryDevice(output, output), isRecording: true, onProgress });
}
