import { type Renderable, sanitize, truncate, visibleWidth, wrapText } from "@njia/terminal";
import { cellText, isRenderable, labelledDetails } from "../../plugin-host.js";
import { type Field, shownValue } from "./columns.js";

export type Cell = string | Renderable;

/** A value that is cut keeps this much, even if it must then go below its label. */
const LEAST_CUT = 12;

export function cellsOf(row: unknown, fields: readonly Field[]): Cell[] {
  return fields.map((field) => {
    const shown = shownValue(field, row);
    return isRenderable(shown) ? shown : cellText(shown);
  });
}

/** One object, whole. */
export function objectDetails(row: unknown, fields: readonly Field[]): Renderable {
  return labelledDetails(
    fields.map((field) => [field.header, shownValue(field, row)]),
    row,
  );
}

/** A cell as its column's `truncate` and `maxWidth` want it. */
function limited(cell: Cell, { truncate: mode, maxWidth }: Field, room: number): Cell {
  if (typeof cell !== "string") return cell;
  if (!mode) return maxWidth === undefined ? cell : wrapText(sanitize(cell), maxWidth).join("\n");
  const width = Math.min(maxWidth ?? Infinity, Math.max(LEAST_CUT, room));
  return wrapText(sanitize(cell), Infinity)
    .map((line) => truncate(line, width, mode === true ? "end" : mode))
    .join("\n");
}

/** The cells of a row that no table of this width can hold. */
export function rowDetails(cells: readonly Cell[], fields: readonly Field[], width: number): Renderable {
  const labels = fields.reduce((most, { header }) => Math.max(most, visibleWidth(`${header}:  `)), 0);
  return labelledDetails(
    fields.map((field, index) => [field.header, limited(cells[index] ?? "", field, width - labels)]),
    cells,
  );
}
