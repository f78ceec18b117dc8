import { page } from "@njia/terminal";
import { deviceOf, mayPage } from "@njia/terminal/internal";
import { toJson } from "@njia/terminal/text";
import { listingText } from "../../messages/listing.js";
import type { RowSink } from "../../run/command/row-printer.js";
import type { Field } from "./columns.js";
import { delimitedWriter, type RowWriter } from "./delimited.js";
import type { Request } from "./options.js";
import { project, Selection } from "./selection.js";
import { sortRows } from "./sort.js";
import { runningTable, tableText } from "./table.js";

/** What the author has said of a listing. */
export interface Listing {
  readonly declared: readonly Field[] | undefined;
  readonly isPaged: boolean;
}

function rowsOf(result: unknown): unknown[] {
  if (typeof result === "object" && result !== null && Symbol.iterator in result) return [...Object(result)];
  throw new TypeError("listing() needs a result that is an array or an async iterable of objects");
}

/** Under `--json`, a stream has one item a line. */
function jsonLines(selection: Selection, { terminal, fields }: Request): RowWriter {
  return { add: (row) => terminal.writeLine(toJson(fields ? project(row, selection.shown) : row)), finish() {} };
}

/** Prints rows that are all at hand. Only a tool's caller is given them, as they were printed. */
async function printAll(
  { declared, isPaged }: Listing,
  request: Request,
  given: readonly unknown[],
  isStream: boolean,
): Promise<readonly unknown[] | undefined> {
  const { terminal, format, fields } = request;
  const selection = new Selection(declared, request);
  for (const row of given) selection.see(row);
  await selection.check();
  const rows = sortRows(given, selection.orders);
  const chosen = (): readonly unknown[] => (fields ? rows.map((row) => project(row, selection.shown)) : rows);
  if (format === "json" && !isStream) terminal.writeLine(toJson(chosen(), 2));
  else if (format !== "table") {
    const writer = format === "json" ? jsonLines(selection, request) : delimitedWriter(selection.shown, request);
    for (const row of rows) {
      writer.add(row);
      const behind = deviceOf(terminal).out.drain();
      if (behind) await behind;
    }
    writer.finish();
  } else if (rows.length === 0) terminal.writeErrorLine(listingText("noRows"));
  else if (isPaged) await page(terminal, tableText(selection.shown, rows, request));
  else terminal.write(tableText(selection.shown, rows, request));
  return deviceOf(terminal).isRecording ? chosen() : undefined;
}

/** Prints a list, and gives the rows as a tool's caller is to get them. */
export async function printList(
  listing: Listing,
  request: Request,
  result: unknown,
): Promise<readonly unknown[] | undefined> {
  return printAll(listing, request, rowsOf(result), false);
}

/** Prints the rows of a stream as they come, unless sorting or a pager needs them all. */
export function streamSink(listing: Listing, request: Request): RowSink {
  const { terminal, format, fields, sort } = request;
  const isHeld = Boolean(sort?.length) || (listing.isPaged && format === "table" && mayPage(terminal));
  const held: unknown[] = [];
  const selection = new Selection(listing.declared, request);
  const start = (first: unknown): RowWriter => {
    if (format === "json") return jsonLines(selection, request);
    return format === "table"
      ? runningTable(selection.shown, first, request)
      : delimitedWriter(selection.shown, request);
  };
  let writer: RowWriter | undefined;
  return {
    add(row) {
      if (isHeld) return void held.push(row);
      if (format !== "json" || fields) selection.see(row);
      writer ??= start(row);
      writer.add(row);
    },
    end: () => (writer ? selection.check() : printAll(listing, request, held, true)),
    close: () => writer?.finish(),
  };
}
