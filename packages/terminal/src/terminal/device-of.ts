import { DEVICE, type Device } from "../device/device.js";
import { pipedInput } from "../device/lazy-input.js";
import { memoryDevice, memoryOutput } from "../device/memory-device.js";
import type { ITerminal } from "./interfaces.js";

const adapted: WeakMap<ITerminal, Device> = new WeakMap();

/** A user's own `ITerminal` is driven through its public members, a line at a time. */
function adapt(terminal: ITerminal): Device {
  const traits = {
    columns: terminal.windowWidth,
    rows: terminal.windowHeight,
    colorLevel: terminal.supportsColor ? 3 : 0,
  } as const;
  const input = pipedInput(async (signal) => {
    try {
      return (await terminal.readLine({ signal }))?.concat("\n");
    } catch (error) {
      if (signal.aborted) return "";
      throw error;
    }
  });
  const out = memoryOutput((text) => terminal.write(text), traits);
  const err = memoryOutput((text) => terminal.writeError(text), traits);
  return { ...memoryDevice(out, err), input };
}

export function deviceOf(terminal: ITerminal & { readonly [DEVICE]?: Device }): Device {
  const known = terminal[DEVICE] ?? adapted.get(terminal);
  if (known) return known;
  const device = adapt(terminal);
  adapted.set(terminal, device);
  return device;
}
