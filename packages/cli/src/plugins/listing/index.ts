import type { ITerminal } from "@njia/terminal";
import { print } from "../../plugin-host.js";
import type { PrinterChoice } from "../../routing/routes/printer.js";
import { declaredFields, type ListingColumn, type StatedColumn } from "./columns.js";
import { listingOptions, requestOf } from "./options.js";
import { listingPrinter } from "./printer.js";

export type { ListingColumn } from "./columns.js";

/** The settings of a listing. */
export interface ListingOptions {
  /** Shows a table that is taller than the window in the user's pager. @default false */
  readonly paged?: boolean;
}

/**
 * A view for objects in an array, an iterator or an async iterable. It gives the route `--fields`, `--sort`, `--format` and
 * `--no-header`. Without columns, they are the keys of the rows.
 *
 * @example
 * app.map("issue list").withHandler(fetchIssues).withView(listing(["number", "title", { key: "body", hidden: true }]));
 */
export function listing<Row extends object>(
  columns?: readonly ListingColumn<NoInfer<Row>>[],
  options: ListingOptions = {},
): (
  rows: readonly Row[] | ReadonlySet<Row> | IterableIterator<Row> | Iterable<NoInfer<Row>> | Row,
  terminal: ITerminal,
) => Promise<void> {
  // The compiler has held the columns against the rows that they will get.
  const declared = columns && declaredFields(columns as readonly StatedColumn[]);
  const stated = { declared, isPaged: options.paged ?? false };
  const keys = declared?.map(({ key }) => key);
  const printers: PrinterChoice = {
    options: () => Object.values(listingOptions(keys)),
    choose: (read) => listingPrinter(stated, requestOf(listingOptions(keys), read)),
  };
  const draw = async (rows: unknown, terminal: ITerminal): Promise<void> =>
    void (await print(listingPrinter(stated, { format: "table" }), rows, { terminal }));
  return Object.assign(draw, { printers });
}
