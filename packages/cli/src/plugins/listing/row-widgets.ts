import { type Renderable, rows, sanitize, truncate, visibleWidth, wrapText } from "@njia/terminal";
import { toData } from "@njia/terminal/text";
import { cellText, isRenderable, labelledDetails, paintColor } from "../../plugin-host.js";
import type { Field } from "./columns.js";
import type { Request } from "./options.js";

/** A value that is cut keeps this much, even if it must then go below its label. */
const LEAST_CUT = 12;

export function cellOf(shown: unknown): string | Renderable {
  return isRenderable(shown) ? shown : cellText(shown);
}

/** What people see of one row, as details. Without a header, it is the values alone. */
export function rowDetails(
  values: readonly unknown[],
  fields: readonly Field[],
  { noHeader }: Request,
  row?: unknown,
): Renderable {
  const members = fields.map(({ key, header, color }, at): [string, unknown] => {
    // An object keeps its nesting, and does without the colour.
    const isText = noHeader || (color && [toData(values[at])].flat().every((item) => Object(item) !== item));
    const value = isText ? cellOf(values[at]) : values[at];
    return [header || key, typeof value === "string" ? paintColor(value, color) : value];
  });
  return noHeader ? rows(members.map(([, value]) => value)) : labelledDetails(members, row ?? values);
}

/** The values as their columns' `truncate` and `maxWidth` want them, for details of this width. */
export function limited(
  values: readonly unknown[],
  fields: readonly Field[],
  { noHeader }: Request,
  width: number,
): unknown[] {
  const labelled = noHeader ? [] : fields;
  const room =
    width - labelled.reduce((most, { key, header }) => Math.max(most, visibleWidth(`${header || key}:  `)), 0);
  return fields.map(({ truncate: mode, maxWidth = Infinity }, at) => {
    const value = values[at];
    if (isRenderable(value) || !(mode || maxWidth < width)) return value;
    const text = sanitize(cellText(value));
    // Beside its label it is wrapped in less than `maxWidth` anyway, and wrapping twice would leave ragged lines.
    const isBeside = room >= LEAST_CUT && text.split(/[ \n]/).every((word) => visibleWidth(word) <= room);
    if (!mode && maxWidth > room && isBeside) return value;
    const lines = wrapText(text, mode ? Infinity : maxWidth);
    const most = Math.min(maxWidth, Math.max(LEAST_CUT, room));
    return lines.map((line) => (mode ? truncate(line, most, mode === true ? "end" : mode) : line)).join("\n");
  });
}
