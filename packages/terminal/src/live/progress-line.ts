import { progressText } from "../messages/progress.js";
import { style } from "../text/style/style.js";
import { truncate } from "../text/truncate.js";
import { alignTo, visibleWidth } from "../text/width.js";
import { GLYPHS } from "./glyphs.js";
import type { RecentRate } from "./recent-rate.js";
import { FRAME_INTERVAL } from "./task-list.js";

/** How far a piece of work is. */
export interface Tally {
  label: string;
  count: number;
  total: number | undefined;
  isDone: boolean;
  wasInterrupted: boolean;
  readonly isBytes: boolean;
  readonly startedAt: number;
  readonly initial: number;
  readonly recent: RecentRate;
}

const LEAST_BAR = 8;
const WIDEST_BAR = 30;
const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB", "PB"];
/** Room for the share, the count, the time and the rate, so that a bar keeps its length as they change. */
const RESERVED = [4, 0, 9, 5];

function clock(seconds: number): string {
  const whole = Math.ceil(seconds);
  const pad = (value: number): string => String(value).padStart(2, "0");
  const minutes = Math.floor(whole / 60);
  const head = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${pad(minutes % 60)}`;
  return `${head}:${pad(whole % 60)}`;
}

/** Amounts of bytes in the unit of the last. */
function inBytes(...amounts: number[]): string {
  const largest = amounts.at(-1) ?? 0;
  const power = BYTE_UNITS.findLastIndex((_unit, index) => index === 0 || largest >= 999.95 * 1000 ** (index - 1));
  return `${amounts.map((amount) => (amount / 1000 ** power).toFixed(power === 0 ? 0 : 1)).join("/")} ${BYTE_UNITS[power]}`;
}

export function shareOf({ count, total }: Tally): number | undefined {
  return total === undefined ? undefined : total === 0 ? 1 : Math.min(1, count / total);
}

export function percentOf(tally: Tally): string {
  return tally.total === undefined ? "" : `${Math.floor((shareOf(tally) ?? 0) * 100)}%`;
}

export function countOf({ count, total, isBytes }: Tally): string {
  const amounts = total === undefined ? [count] : [Math.min(count, total), total];
  return isBytes ? inBytes(...amounts) : [Math.floor(amounts[0] ?? 0), ...amounts.slice(1)].join("/");
}

function detailsOf(tally: Tally): string[] {
  const { total, isDone, isBytes } = tally;
  const count = Math.min(tally.count, total ?? Infinity);
  const seconds = (Date.now() - tally.startedAt) / 1000;
  const average = seconds > 0 ? (count - tally.initial) / seconds : 0;
  const rate = isDone ? average : tally.recent.perSecond(count);
  const time = isDone
    ? progressText("took", { time: clock(seconds) })
    : total === undefined
      ? clock(seconds)
      : progressText("left", { time: clock((total - count) / rate) });
  const speed = `${isBytes ? inBytes(rate) : rate.toFixed(rate < 10 ? 1 : 0)}/s`;
  return [percentOf(tally), countOf(tally), ...(rate > 0 ? [time, speed] : ["", ""])];
}

/** Widens the shared columns to what this work will need: its label, then its details. */
export function reserveColumns(tally: Tally, columns: number[], details: string[] = detailsOf(tally)): void {
  const complete = countOf({ ...tally, count: tally.total ?? tally.count }).length;
  const needed = details.map((text, index) => Math.max(text.length, RESERVED[index] || complete));
  for (const [index, cells] of [visibleWidth(tally.label), ...needed].entries())
    columns[index] = Math.max(columns[index] ?? 0, cells);
}

function drawBar(tally: Tally, cells: number): string {
  const share = shareOf(tally) ?? (tally.isDone && !tally.wasInterrupted ? 1 : undefined);
  const filled = Math.floor(cells * (share ?? 0.25));
  // Without a total, a block goes to and fro.
  const room = cells - filled;
  const before =
    share === undefined && room > 0 ? Math.abs((Math.floor(Date.now() / FRAME_INTERVAL) % (2 * room)) - room) : 0;
  const left = (count: number): string => style.dim(GLYPHS.barLeft.repeat(count));
  return (
    left(before) +
    (tally.isDone && share === 1 ? style.green : style.cyan)(GLYPHS.barDone.repeat(filled)) +
    left(room - before)
  );
}

/** Lays a bar out in the shared columns. In a narrow window the details give way from the right, then the label. */
export function progressLine(tally: Tally, columns: number[], width: number): string {
  const details = detailsOf(tally);
  reserveColumns(tally, columns, details);
  const [labelWidth = 0, ...kept] = columns;
  const textWidth = (): number => kept.reduce((sum, cells) => sum + cells + 1, 1);
  const least = tally.total === undefined ? 2 : 1;
  while (kept.length > least && Math.min(labelWidth, width >> 1) + LEAST_BAR + textWidth() > width) kept.pop();
  const titleWidth = Math.min(labelWidth, Math.max(1, width - LEAST_BAR - textWidth()));
  return [
    alignTo(truncate(tally.label, titleWidth), titleWidth, "left"),
    drawBar(tally, Math.max(0, Math.min(WIDEST_BAR, width - titleWidth - textWidth()))),
    ...kept.map((cells, index) => (details[index] ?? "").padStart(cells)),
  ]
    .join(" ")
    .trimEnd();
}
