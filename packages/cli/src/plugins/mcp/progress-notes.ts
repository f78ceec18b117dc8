import { stripAnsi } from "@njia/terminal/text";
import type { ProgressListener } from "../../plugin-host.js";
import type { Call } from "./sdk.js";

/** The least time between two notifications, in ms, but for the end of a bar. */
const INTERVAL = 100;

/** Tells the client how far a call's bars are, all added up, since the protocol wants one number that only grows. */
export function progressNotes({ progressToken, notify }: Call): ProgressListener | undefined {
  if (progressToken === undefined) return undefined;
  const bars: Map<object, { count: number; total: number | undefined }> = new Map();
  const sums = { count: 0, total: 0, unknown: 0 };
  const add = ({ count, total }: { count: number; total: number | undefined }, sign: number): void => {
    sums.count += sign * count;
    sums.total += sign * (total ?? 0);
    sums.unknown += sign * Number(total === undefined);
  };
  let sent = { progress: -1, at: -Infinity };
  return (bar) => {
    const total = bar.total ?? (bar.isDone ? bar.count : undefined);
    const state = { count: Math.min(bar.count, total ?? Infinity), total };
    add(bars.get(bar) ?? { count: 0, total: 0 }, -1);
    add(state, 1);
    bars.set(bar, state);
    if (sums.count <= sent.progress || (!bar.isDone && performance.now() - sent.at < INTERVAL)) return;
    sent = { progress: sums.count, at: performance.now() };
    const params = { progressToken, progress: sums.count, message: stripAnsi(bar.label) };
    notify({
      method: "notifications/progress",
      params: sums.unknown > 0 ? params : { ...params, total: sums.total },
    }).catch(() => undefined);
  };
}
