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

/** The same for the screens at which nobody may be kept waiting. */
const unattended: object[] = [];

/** Makes questions fail at once, and keeps a pager from starting, until the release. */
export function forbidQuestions({ overlays }: Device): Release {
  return enlist(unattended, overlays);
}

export function isUnattended({ overlays }: Device): boolean {
  return unattended.includes(overlays);
}
