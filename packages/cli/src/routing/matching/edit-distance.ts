/** The insertions, deletions, replacements and swaps of neighbours between two words. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? 0) + 1 : Infinity;
      row.push(Math.min(replaced, swapped, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    older = previous;
    previous = row;
  }
  return previous[b.length] ?? 0;
}

/** How far `typed` is from `known` if it could be a slip for it; otherwise `Infinity`. */
export function slipDistance(typed: string, known: string): number {
  const [a = "", b = ""] = [typed, known].map((word) =>
    word
      .normalize()
      .replace(/^[-\u2013\u2014]+/, "")
      .toLowerCase(),
  );
  const longest = Math.max(a.length, b.length);
  const allowed = longest < 2 ? 0 : longest < 6 ? 1 : 2;
  if (Math.abs(a.length - b.length) > allowed) return Infinity;
  const distance = editDistance(a, b);
  return distance <= allowed ? distance : Infinity;
}
