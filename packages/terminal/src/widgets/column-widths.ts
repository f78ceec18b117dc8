export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Gives `room` to columns: the widest narrow first, and none goes below its least width. */
export function narrowToFit(least: readonly number[], natural: readonly number[], room: number): number[] {
  const cappedAt = (cap: number): number[] =>
    natural.map((cells, index) => Math.max(least[index] ?? 0, Math.min(cells, cap)));
  const whole = cappedAt(Infinity);
  if (sum(whole) <= room) return whole;

  let low = 0;
  let high = whole.reduce((most, width) => Math.max(most, width), 0);
  while (high - low > 1) {
    const cap = (low + high) >> 1;
    if (sum(cappedAt(cap)) <= room) low = cap;
    else high = cap;
  }
  const widths = cappedAt(low);
  let spare = room - sum(widths);
  return widths.map((width, index) => {
    const canGrow = width === low && width < (whole[index] ?? 0);
    return canGrow && spare-- > 0 ? width + 1 : width;
  });
}

/** Shares the unused part of `room` evenly among columns, up to each one's limit. */
export function widenToFill(widths: readonly number[], limits: readonly number[], room: number): number[] {
  let result = [...widths];
  for (let spare = room - sum(result); spare > 0; ) {
    const growing = result.filter((width, index) => width < (limits[index] ?? 0)).length;
    if (growing === 0) break;
    const share = Math.max(1, Math.floor(spare / growing));
    result = result.map((width, index) => {
      const extra = Math.max(0, Math.min(share, spare, (limits[index] ?? 0) - width));
      spare -= extra;
      return width + extra;
    });
  }
  return result;
}

/** The largest of the values that are at most `limit`, or 0. */
export function largest(values: readonly number[], limit = Infinity): number {
  return values.reduce((most, value) => (value <= limit ? Math.max(most, value) : most), 0);
}
