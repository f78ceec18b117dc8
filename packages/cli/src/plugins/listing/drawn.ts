import { page, type StreamTableOptions } from "@njia/terminal";
import { listingText } from "../../messages/listing.js";
import {
  cellText,
  deviceOf,
  isMissing,
  isRenderable,
  printItems,
  RunningTable,
  tableWriter,
} from "../../plugin-host.js";
import type { Destination, Printout } from "../../routing/routes/printer.js";
import { isNumeric } from "../../routing/values/secrets.js";
import { type Field, shownValue } from "./columns.js";
import type { Request } from "./options.js";

function cellsOf(row: unknown, fields: readonly Field[]): unknown[] {
  return fields.map((field) => {
    const shown = shownValue(field, row);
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

/** Prints the table of a whole list. */
export async function printTable(
  fields: readonly Field[],
  rows: readonly unknown[],
  request: Request,
  to: Destination,
  isPaged: boolean,
): Promise<void> {
  const { terminal } = to;
  if (rows.length === 0) return void terminal.writeErrorLine(listingText("noRows"));
  const { columns = Infinity, colorLevel } = deviceOf(terminal).out;
  const table = new RunningTable(designOf(fields, rows, request), columns, colorLevel > 0);
  for (const row of rows) table.add(cellsOf(row, fields));
  if (isPaged) await page(terminal, textOf(table.finish()));
  else await printItems({ add: (lines: string[]) => void terminal.write(textOf(lines)) }, table.takeParts(), to);
}

/** Prints the table of a stream. Its first row says which columns hold numbers. */
export function openRunningTable(fields: readonly Field[], request: Request, { terminal }: Destination): Printout {
  let table: ReturnType<typeof tableWriter> | undefined;
  return {
    add(row) {
      table ??= tableWriter(deviceOf(terminal).out, designOf(fields, [row], request), (lines) =>
        terminal.write(textOf(lines)),
      );
      table.add(cellsOf(row, fields));
    },
    close: () => table?.finish(),
  };
}
