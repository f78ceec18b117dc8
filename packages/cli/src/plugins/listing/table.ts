import type { StreamTableOptions } from "@njia/terminal";
import { deviceOf, isNumeric, isRenderable, RunningTable, tableWriter } from "@njia/terminal/internal";
import { cellText, isMissing } from "./cells.js";
import type { Field } from "./columns.js";
import type { RowWriter } from "./delimited.js";
import type { Request } from "./options.js";

function cellsOf(row: unknown, fields: readonly Field[]): unknown[] {
  return fields.map((field) => {
    const value = field.value(row);
    const shown = field.format && !isMissing(value) ? field.format(value, row) : value;
    return isRenderable(shown) ? shown : cellText(shown);
  });
}

/** Columns of numbers are right-aligned. A table whose columns have no keys has no header. */
function designOf(fields: readonly Field[], rows: readonly unknown[], { noHeader }: Request): StreamTableOptions {
  const columns = fields.map((field) => {
    const values = field.align ? [] : rows.map((row) => field.value(row)).filter((value) => !isMissing(value));
    const align = field.align ?? (values.length > 0 && values.every(isNumeric) ? "right" : "left");
    return noHeader ? { ...field, align, key: "", header: "" } : { ...field, align };
  });
  return { columns, border: "none" };
}

function textOf(lines: readonly string[]): string {
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

/** The table of a whole list. */
export function tableText(fields: readonly Field[], rows: readonly unknown[], request: Request): string {
  const { columns = Infinity, colorLevel } = deviceOf(request.terminal).out;
  const table = new RunningTable(designOf(fields, rows, request), columns, colorLevel > 0);
  for (const row of rows) table.add(cellsOf(row, fields));
  return textOf(table.finish());
}

/** The table of a stream that starts with the row `first`. */
export function runningTable(fields: readonly Field[], first: unknown, request: Request): RowWriter {
  const { terminal } = request;
  const table = tableWriter(deviceOf(terminal).out, designOf(fields, [first], request), (lines) =>
    terminal.write(textOf(lines)),
  );
  return { add: (row) => table.add(cellsOf(row, fields)), finish: table.finish };
}
