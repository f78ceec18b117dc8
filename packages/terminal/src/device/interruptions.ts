import type { Device } from "./device.js";

/** Ctrl+C, a signal or a closed pipe, as the run that heard it has dealt with it. */
export interface Interruption {
  readonly reason: unknown;
  /** Whether the run has stopped waiting for the handler, and is cleaning up without it. */
  readonly isAbandoned: boolean;
}

/** Keyed by the overlay list, which all devices of one screen share. */
const latest: WeakMap<object, Interruption> = new WeakMap();

export function noteInterruption({ overlays }: Device, interruption: Interruption): void {
  latest.set(overlays, interruption);
}

export function latestInterruption({ overlays }: Device): Interruption | undefined {
  return latest.get(overlays);
}
