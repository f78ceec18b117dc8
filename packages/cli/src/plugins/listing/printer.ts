import { toData } from "@njia/terminal/text";
import { isIterable, isRenderable, JSON_PRINTER, mayPage, printItems } from "../../plugin-host.js";
import type { Arrival, Destination, Printer, Printout } from "../../routing/routes/printer.js";
import { checkedFields } from "./checked.js";
import type { Listing } from "./columns.js";
import { openDelimited } from "./delimited.js";
import { openRunningTable, printObject, printTable } from "./drawn.js";
import { isDrawn, type Request } from "./options.js";
import { Selection } from "./selection.js";
import { sortRows } from "./sort.js";
import { YAML_PRINTER } from "./yaml-printer.js";

/** The formats that print data as it is, and know no columns. */
const DATA_PRINTERS: Partial<Record<Request["format"], Printer>> = { json: JSON_PRINTER, yaml: YAML_PRINTER };

/** Prints rows as they come. */
function openWriter(selection: Selection, request: Request, to: Destination): Printout {
  const items = DATA_PRINTERS[request.format]?.open("stream", to);
  if (items) return { add: (row) => items.add(selection.dataOf(row)) };
  return (isDrawn(request) ? openRunningTable : openDelimited)(selection.shown, request, to);
}

/** Picks and sorts the rows, of which one object is the only one. A stream's go out as they come, unless something needs them all. */
function openRows(listing: Listing, request: Request, arrival: Arrival, to: Destination): Printout {
  const selection = new Selection(listing.declared, request, arrival, to);
  const isPaged = listing.isPaged && isDrawn(request) && mayPage(to.terminal);
  const isHeld = arrival !== "stream" || request.sort?.length || isPaged || to.caller?.checks;
  const held: unknown[] = [];
  /** A schema is written for the rows as the handler gave them. */
  const originals = to.caller?.checks ? new Map<unknown, unknown>() : undefined;
  const resultOf = (rows: readonly unknown[]): unknown => {
    const items = rows.map((row) => originals?.get(row) ?? selection.dataOf(row));
    return arrival === "value" ? items[0] : items;
  };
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
      const accepted = await to.caller?.accept(resultOf(rows));
      if (to.caller?.checks) {
        const checked = arrival === "value" && accepted ? [accepted] : accepted;
        // What a schema has reshaped is no list of these rows.
        if (!Array.isArray(checked) || checked.length !== rows.length) return;
        [fields, rows] = [checkedFields(fields, rows, checked), checked];
      }
      const data = arrival === "stream" ? undefined : DATA_PRINTERS[request.format];
      if (data) await data.open("value", to).add(resultOf(rows));
      else if (!isDrawn(request)) await printItems(openWriter(selection, request, to), rows, to);
      else if (arrival === "value") await printObject(fields, rows[0], request, to, isPaged);
      else await printTable(fields, rows, request, to, isPaged);
    },
    close: () => writer?.close?.(),
  };
}

/** Prints a result that is no list: one object, or nothing. */
function openValue(listing: Listing, request: Request, to: Destination): Printout {
  let value: unknown;
  return {
    add(given) {
      value = given;
    },
    async end() {
      if (value === undefined || value === null) {
        await to.caller?.accept(value);
        return DATA_PRINTERS[request.format]?.open("value", to).add(value);
      }
      if (typeof value !== "object" || isRenderable(value))
        throw new TypeError("listing() needs a result that is an object, or an array or an async iterable of objects");
      // Columns and a schema are written for the object itself. Without them, its `toJSON` may say that it is a list.
      const data = listing.declared || to.caller?.checks ? undefined : toData(value);
      const isList = Array.isArray(data) && data.every((row) => Object(row) === row);
      await printItems(openRows(listing, request, isList ? "list" : "value", to), isList ? data : [value], to);
    },
  };
}

export function listingPrinter(listing: Listing, request: Request): Printer {
  const data = DATA_PRINTERS[request.format];
  if (data && !request.fields && !request.sort) return data;
  return {
    ownsStdout: !isDrawn(request),
    isJson: request.format === "json",
    rowsOf(result) {
      if (!isIterable(result)) return undefined;
      const own = !listing.declared && "toJSON" in result ? toData(result) : undefined;
      return Array.isArray(own) ? own : result;
    },
    open: (arrival, to) =>
      arrival === "value" ? openValue(listing, request, to) : openRows(listing, request, arrival, to),
  };
}
