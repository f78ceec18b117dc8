import type { Device, Release } from "./device.js";

/** Notes the state of the screen. The release closes what has been left drawing since, and leaves raw mode. */
export function checkpoint({ overlays, input }: Device): Release {
  const count = overlays.length;
  const wasRaw = input.raw.isOn;
  return () => {
    while (overlays.length > count) overlays.at(-1)?.close();
    if (input.raw.isOn && !wasRaw) input.raw.releaseAll();
  };
}
