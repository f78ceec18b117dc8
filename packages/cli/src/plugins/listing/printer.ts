import { JSON_PRINTER, mayPage, printItems } from "../../plugin-host.js";
import type { Arrival, Destination, Printer, Printout } from "../../routing/routes/printer.js";
import type { Listing } from "./columns.js";
import { openDelimited } from "./delimited.js";
import type { Request } from "./options.js";
import { Selection } from "./selection.js";
import { sortRows } from "./sort.js";
import { openRunningTable, printTable } from "./table.js";

/** Prints rows as they come. */
function openWriter(selection: Selection, request: Request, to: Destination): Printout {
  if (request.format === "table") return openRunningTable(selection.shown, request, to);
  if (request.format !== "json") return openDelimited(selection.shown, request, to);
  const lines = JSON_PRINTER.open("stream", to);
  return { add: (row) => lines.add(selection.dataOf(row)) };
}

/** Picks and sorts the rows. Those of a stream go out as they come, unless something needs them all. */
function openRows(listing: Listing, request: Request, arrival: Arrival, to: Destination): Printout {
  const { format, sort } = request;
  const selection = new Selection(listing.declared, request, to);
  const isPaged = listing.isPaged && format === "table" && mayPage(to.terminal);
  const isHeld = arrival === "list" || sort?.length || isPaged || to.answer?.isChecked;
  const held: unknown[] = [];
  let writer: Printout | undefined;
  return {
    add(given) {
      const row = selection.see(given);
      if (isHeld) return void held.push(row);
      writer ??= openWriter(selection, request, to);
      return writer.add(row);
    },
    async end() {
      await selection.check();
      if (writer) return undefined;
      const rows = sortRows(held, selection.orders);
      const data = (): unknown[] => rows.map((row) => selection.dataOf(row));
      if (format === "table") await printTable(selection.shownFor(rows), rows, request, to, isPaged);
      else if (format === "json" && arrival === "list") JSON_PRINTER.open("value", to).add(data());
      else await printItems(openWriter(selection, request, to), rows, to);
      return to.answer && data();
    },
    close: () => writer?.close?.(),
  };
}

export function listingPrinter(listing: Listing, request: Request): Printer {
  const { format, fields, sort } = request;
  const isJson = format === "json";
  if (isJson && !fields && !sort) return JSON_PRINTER;
  const open: Printer["open"] = (arrival, to) => {
    if (arrival !== "value") return openRows(listing, request, arrival, to);
    return {
      add(value) {
        if (value !== undefined)
          throw new TypeError("listing() needs a result that is an array or an async iterable of objects");
        if (isJson) JSON_PRINTER.open(arrival, to).add(value);
      },
    };
  };
  return { takes: "rows", ownsStdout: format !== "table", isJson, open };
}
