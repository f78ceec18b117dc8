import { showControls } from "@njia/terminal/text";
import { stringify } from "csv-stringify/sync";
import { cellText, deviceOf } from "../../plugin-host.js";
import type { Destination, Printout } from "../../routing/routes/printer.js";
import { isNumeric } from "../../routing/values/secrets.js";
import type { Field } from "./columns.js";
import type { Request } from "./options.js";

const ROWS_PER_WRITE = 512;
/** What a spreadsheet may take for the start of a formula. Some skip spaces, and some read full-width signs. */
const FORMULA = /^(?:[\t\r]|\s*[-=+@\uff0d\uff1d\uff0b\uff20])/;
/** What a spreadsheet that splits at semicolons takes for a cell of its own, as it then sees no quotes around ours. */
const INNER_CELL = /(?<=[;\r\n])[^;\r\n]+/g;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;
const TSV_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };
/** All controls but those that the formats are made of. */
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

function guarded(text: string, start = text): string {
  return FORMULA.test(start) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

function csvCell(value: unknown, column: number, values: readonly unknown[]): string {
  const text = cellText(value);
  if (isNumeric(value)) return text;
  return guarded(text).replace(INNER_CELL, (inner: string, at: number, whole: string) => {
    // The last of them goes on into the next columns, which could make a call of a negative number.
    const later = at + inner.length === whole.length ? values.slice(column + 1) : [];
    if (NEGATIVE_NUMBER.test(inner) && later.some((next) => /[(|]/.test(cellText(next)))) return `'${inner}`;
    // A quote would only open such a cell.
    return guarded(inner, inner.replace(/^"+/, ""));
  });
}

function tsvCell(value: unknown): string {
  return cellText(value).replace(/[\t\n\r\\]/g, (found) => TSV_ESCAPES[found] ?? found);
}

function csvText(records: string[][]): string {
  // A lone empty cell needs its quotes, or readers skip the line.
  return stringify(records, {
    record_delimiter: "\r\n",
    quote_record_delimiter: true,
    quoted_empty: records[0]?.length === 1,
  });
}

function tsvText(records: string[][]): string {
  return records.map((cells) => `${cells.join("\t")}\n`).join("");
}

/** Writes CSV or TSV. The rows that come in one turn of the event loop go out together. */
export function openDelimited(
  fields: readonly Field[],
  { format, noHeader }: Request,
  { terminal }: Destination,
): Printout {
  const [cellOf, textOf] = format === "csv" ? [csvCell, csvText] : [tsvCell, tsvText];
  const { out } = deviceOf(terminal);
  const waiting = noHeader || fields.length === 0 ? [] : [fields.map(({ header }) => header).map(cellOf)];
  let later: NodeJS.Immediate | undefined;
  const flush = (): void => {
    clearImmediate(later);
    later = undefined;
    if (waiting.length === 0) return;
    const text = textOf(waiting.splice(0));
    // A pipe gets the data as it is: `terminal.write` would take colours out of it.
    if (out.isTty || out.isDumb) terminal.write(text.replace(CONTROLS, showControls));
    else out.write(text);
  };
  return {
    add(row) {
      waiting.push(fields.map((field) => field.value(row)).map(cellOf));
      if (waiting.length >= ROWS_PER_WRITE) flush();
      else later ??= setImmediate(flush);
    },
    close: flush,
  };
}
