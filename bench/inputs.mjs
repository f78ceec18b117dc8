// Inputs for the layout benchmarks. They depend on their size alone, so every run gets the same.

const WORDS = ["deploy", "north", "cache", "invoice", "worker", "queue", "schema", "report", "gateway"];
const WIDE = ["東京の倉庫", "서울 지점", "ready 🚀", "👨‍👩‍👧‍👦 family", "上海 🇨🇳"];

/**
 * Rows of five cells. In mixed rows, every third is coloured and every fifth has CJK and emoji.
 * @param {number} count
 * @param {boolean} isMixed
 * @returns {string[][]}
 */
export function tableRows(count, isMixed) {
  return Array.from({ length: count }, (_, row) => {
    const cells = [
      `${row}`,
      `${WORDS[row % 9]}-${(row * 7) % 1000}`,
      `${WORDS[row % 7]} ${WORDS[row % 4]}`,
      `${(row * 37) % 9973} ms`,
      "ok",
    ];
    if (isMixed && row % 5 === 0)
      cells.splice(1, 2, `${WIDE[row % 2]} ${row % 1000}`, `${WIDE[2 + (row % 3)]} ${row % 97}`);
    return isMixed && row % 3 === 0
      ? cells.map((cell, column) => (column % 2 ? `\x1b[3${1 + (row % 5)}m${cell}\x1b[39m` : cell))
      : cells;
  });
}

/**
 * @param {number} length
 * @param {"words" | "cjk"} kind
 * @returns {string}
 */
export function prose(length, kind) {
  const piece = (/** @type {number} */ index) =>
    kind === "cjk" ? String.fromCharCode(0x4e00 + ((index * 31) % 20_000)) : `${WORDS[(index * index) % 9]} `;
  return Array.from({ length }, (_, index) => piece(index))
    .join("")
    .slice(0, length)
    .trimEnd();
}
