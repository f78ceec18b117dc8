import { type Device, doNothing, type Output } from "./device.js";
import { pipedInput } from "./lazy-input.js";

/** An output that hands its text to a function. It is a plain pipe unless `traits` say otherwise. */
export function memoryOutput(write: (text: string) => void, traits: Partial<Output> = {}): Output {
  const pipe = { isTty: false, columns: undefined, rows: undefined, hasLinks: false };
  return { ...pipe, colorLevel: 0, drain: () => undefined, ...traits, write };
}

/** A device with two outputs, and an input that has ended. */
export function memoryDevice(out: Output, err: Output): Device {
  const input = pipedInput(async () => undefined);
  return { out, err, input, overlays: [], onResize: () => doNothing, onInterrupt: () => doNothing };
}
