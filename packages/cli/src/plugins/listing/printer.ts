import { toData } from "@njia/terminal/text";
import { isIterable, JSON_PRINTER, mayPage, printItems } from "../../plugin-host.js";
import type { Arrival, Destination, Printer, Printout } from "../../routing/routes/printer.js";
import { checkedFields } from "./checked.js";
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
  const isHeld = arrival === "list" || sort?.length || isPaged || to.caller?.checks;
  const held: unknown[] = [];
  /** A schema is written for the rows as the handler gave them. */
  const originals = to.caller?.checks ? new Map<unknown, unknown>() : undefined;
  let writer: Printout | undefined;
  return {
    add(given) {
      const row = selection.see(given);
      originals?.set(row, given);
      if (isHeld) return void held.push(row);
      writer ??= openWriter(selection, request, to);
      return writer.add(row);
    },
    async end() {
      await selection.check();
      if (writer) return;
      let rows = sortRows(held, selection.orders);
      let fields = selection.shown;
      const accepted = await to.caller?.accept(rows.map((row) => originals?.get(row) ?? selection.dataOf(row)));
      if (to.caller?.checks) {
        // What a schema has reshaped is no list of these rows.
        if (!Array.isArray(accepted) || accepted.length !== rows.length) return;
        [fields, rows] = [checkedFields(fields, rows, accepted), accepted];
      }
      if (format === "table") await printTable(fields, rows, request, to, isPaged);
      else if (format === "json" && arrival === "list")
        JSON_PRINTER.open("value", to).add(rows.map((row) => selection.dataOf(row)));
      else await printItems(openWriter(selection, request, to), rows, to);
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
      end: async () => void (await to.caller?.accept(undefined)),
    };
  };
  const rowsOf = (result: unknown): Iterable<unknown> | undefined => {
    if (!isIterable(result)) return undefined;
    const data = !listing.declared && "toJSON" in result ? toData(result) : undefined;
    return Array.isArray(data) ? data : result;
  };
  return { rowsOf, ownsStdout: format !== "table", isJson, open };
}
