// The formats for people.

import { page } from "@njia/terminal";
import { safeLine, style, visibleWidth } from "@njia/terminal/text";
import { listingText } from "../../messages/listing.js";
import { deviceOf, drawWidget, printItems, rowBatcher } from "../../plugin-host.js";
import type { Destination, Printout } from "../../routing/routes/printer.js";
import { type Field, shownValue } from "./columns.js";
import { FittedTable, windowOf } from "./fitted-table.js";
import type { Request } from "./options.js";
import { rowDetails } from "./row-widgets.js";

function textOf(lines: readonly string[]): string {
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

async function printParts(parts: Iterable<string[]>, to: Destination, isPaged: boolean): Promise<void> {
  if (isPaged) await page(to.terminal, Array.from(parts, textOf).join(""));
  else await printItems({ add: (lines: string[]) => void to.terminal.write(textOf(lines)) }, parts, to);
}

function tellLeftOut({ leftOut }: FittedTable, { formatName }: Request, { terminal }: Destination): void {
  if (leftOut.length === 0) return;
  const fields = safeLine(leftOut.map(({ key }) => key).join(", "));
  const note = listingText("leftOut", { fields });
  const whole = formatName ? `${note} ${listingText("seeWide", { option: `${formatName} wide` })}` : note;
  terminal.writeErrorLine(
    style.dim(visibleWidth(whole) <= (deviceOf(terminal).out.columns ?? Infinity) ? whole : note),
  );
}

/** Prints one object as details, or without a header its values alone. */
export function printObject(
  fields: readonly Field[],
  row: unknown,
  request: Request,
  to: Destination,
  isPaged: boolean,
): Promise<void> {
  const { width, hasColor } = windowOf(deviceOf(to.terminal).out, request);
  const widget = rowDetails(
    fields.map((field) => shownValue(field, row)),
    fields,
    request,
    row,
  );
  return printParts([drawWidget(widget, width, hasColor)], to, isPaged);
}

/** Prints the table of a whole list. */
export async function printTable(
  fields: readonly Field[],
  rows: readonly unknown[],
  request: Request,
  to: Destination,
  isPaged: boolean,
): Promise<void> {
  if (rows.length === 0) return void to.terminal.writeErrorLine(listingText("noRows"));
  const table = new FittedTable(fields, rows, request, deviceOf(to.terminal).out);
  for (const row of rows) table.add(row);
  await printParts(table.takeParts(), to, isPaged);
  tellLeftOut(table, request, to);
}

/** Prints the table of a stream. Its first row says which columns hold numbers. */
export function openRunningTable(fields: readonly Field[], request: Request, to: Destination): Printout {
  let table: FittedTable | undefined;
  const batcher = rowBatcher(() => {
    if (!table) return;
    const known = table.leftOut.length;
    const text = Array.from(table.takeParts(), textOf).join("");
    if (table.leftOut.length > known) tellLeftOut(table, request, to);
    to.terminal.write(text);
  });
  return {
    add(row) {
      table ??= new FittedTable(fields, [row], request, deviceOf(to.terminal).out);
      table.addStreamed(row);
      batcher.added();
    },
    close: batcher.flush,
  };
}
