import { type Device, enlist, type Release } from "./device.js";

/** The overlay lists of the screens that are quiet, once for each reason. */
const quiet: object[] = [];

/** Keeps spinners, bars and task lists that start before the release from showing anything. */
export function silenceProgress({ overlays }: Device): Release {
  return enlist(quiet, overlays);
}

export function isSilenced({ overlays }: Device): boolean {
  return quiet.includes(overlays);
}
