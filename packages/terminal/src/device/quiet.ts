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

/** The same for the screens at which nobody may be kept waiting, each with the variable that has said so, if one has. */
const unattended: { readonly overlays: object; readonly variable: string | undefined }[] = [];

/** Makes questions fail at once, and keeps a pager from starting, until the release. */
export function forbidQuestions({ overlays }: Device, variable?: string): Release {
  return enlist(unattended, { overlays, variable });
}

export function banOnQuestions({ overlays }: Device): { readonly variable: string | undefined } | undefined {
  return unattended.findLast((ban) => ban.overlays === overlays);
}
