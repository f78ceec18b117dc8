// Draws a program's real output as an SVG, read cell by cell from a terminal emulator.

import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

/** @typedef {import("@xterm/headless").IBufferCell} Cell */

export const COLUMNS = 84;
const [WIDTH, HEIGHT, MARGIN] = [9, 20, 16];
const [INK, PAPER] = ["#d7dae0", "#1b1e25"];
const PALETTE = ["#1b1e25", "#f07178", "#98d982", "#f2cc60", "#79b8ff", "#d2a8ff", "#5fd7d7", "#d7dae0", "#7d8590"];

/** Fonts differ in how their box characters join, so those are drawn as lines, by the arms they have. */
const ARMS = Object.entries({ l: "─━═┐┓╮┘┛╯┤┬┴┼", r: "─━═┌┏╭└┗╰├┬┴┼", u: "│┃└┗╰┘┛╯├┤┴┼", d: "│┃┌┏╭┐┓╮├┤┬┼" });

/**
 * @param {string} glyph
 * @param {number} x
 * @param {number} y
 * @returns {string}
 */
function boxPath(glyph, x, y) {
  const [midX, midY] = [x + WIDTH / 2, y + HEIGHT / 2];
  /** @type {Record<string, string>} */
  const ends = { l: `${x} ${midY}`, r: `${x + WIDTH} ${midY}`, u: `${midX} ${y}`, d: `${midX} ${y + HEIGHT}` };
  const arms = ARMS.filter(([, glyphs]) => glyphs.includes(glyph)).map(([arm]) => ends[arm]);
  if (glyph === "═") return `M${x} ${midY - 2}h${WIDTH}M${x} ${midY + 2}h${WIDTH}`;
  if ("╭╮╰╯".includes(glyph)) return `M${arms[0]}Q${midX} ${midY} ${arms[1]}`;
  return arms.length === 2 && "─━│┃".includes(glyph)
    ? `M${arms.join("L")}`
    : arms.map((end) => `M${midX} ${midY}L${end}`).join("");
}

/**
 * @param {Cell} cell
 * @returns {[ink: string, paper: string]}
 */
function colorsOf(cell) {
  const rgb = `#${cell.getFgColor().toString(16).padStart(6, "0")}`;
  const ink = cell.isFgRGB() ? rgb : (PALETTE[cell.getFgColor()] ?? INK);
  const paper = PALETTE[cell.getBgColor()] ?? PAPER;
  return cell.isInverse() ? [paper, ink] : [ink, paper];
}

/**
 * @param {Cell} cell
 * @param {string} ink
 * @returns {string}
 */
function textStyle(cell, ink) {
  return [
    `fill="${ink}"`,
    cell.isBold() && 'font-weight="bold"',
    cell.isItalic() && 'font-style="italic"',
    cell.isDim() && 'opacity="0.55"',
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {string} output What a terminal was sent. It ends with a line break.
 * @param {string} title
 * @returns {Promise<string>}
 */
export async function screenSvg(output, title) {
  const emulator = new xterm.Terminal({ cols: COLUMNS, rows: 200, convertEol: true, allowProposedApi: true });
  emulator.loadAddon(new Unicode11Addon());
  emulator.unicode.activeVersion = "11";
  await new Promise((resolve) => emulator.write(output, () => resolve(undefined)));
  const rows = emulator.buffer.active.cursorY;

  /**
   * The contents of the elements, by their opening tag, so that cells of one style share an element.
   * @type {Record<"fills" | "lines" | "texts", Map<string, string>>}
   */
  const layers = { fills: new Map(), lines: new Map(), texts: new Map() };
  /** @type {(layer: Map<string, string>, style: string, content: string) => unknown} */
  const add = (layer, style, content) => layer.set(style, (layer.get(style) ?? "") + content);

  for (let index = 0; index < rows * COLUMNS; index++) {
    const [row, column] = [Math.floor(index / COLUMNS), index % COLUMNS];
    const cell = emulator.buffer.active.getLine(row)?.getCell(column);
    if (!cell?.getChars()) continue;
    const [glyph, x, y] = [cell.getChars(), MARGIN + column * WIDTH, MARGIN + row * HEIGHT];
    const [ink, paper] = colorsOf(cell);
    if (paper !== PAPER) add(layers.fills, `fill="${paper}"`, `M${x} ${y}h${WIDTH}v${HEIGHT}h-${WIDTH}z`);
    if (cell.isUnderline() || cell.isStrikethrough())
      add(layers.lines, `stroke="${ink}"`, `M${x} ${y + (cell.isUnderline() ? 17 : 10)}h${WIDTH}`);
    if (ARMS.some(([, glyphs]) => glyphs.includes(glyph))) {
      add(
        layers.lines,
        `stroke="${ink}"${"━┃┏┓┗┛".includes(glyph) ? ' stroke-width="2.5"' : ""}`,
        boxPath(glyph, x, y),
      );
    } else if (glyph !== " ") {
      const text = glyph.replace(/[<>&]/g, (special) => `&#${special.charCodeAt(0)};`);
      add(
        layers.texts,
        textStyle(cell, ink),
        `<text x="${x + (WIDTH * cell.getWidth()) / 2}" y="${y + 15}">${text}</text>`,
      );
    }
  }

  const size = `width="${COLUMNS * WIDTH + 2 * MARGIN}" height="${rows * HEIGHT + 2 * MARGIN}"`;
  const elements = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15" text-anchor="middle">`,
    `<title>${title}</title>`,
    `<rect ${size} rx="8" fill="${PAPER}"/>`,
    ...Array.from(layers.fills, ([style, path]) => `<path ${style} d="${path}"/>`),
    ...Array.from(layers.lines, ([style, path]) => `<path ${style} fill="none" stroke-linecap="square" d="${path}"/>`),
    ...Array.from(layers.texts, ([style, texts]) => `<g ${style}>${texts}</g>`),
    "</svg>",
  ];
  return elements.join("\n");
}
