import type { ITerminal } from "@njia/terminal";
import { RouteError } from "../../errors.js";
import { print } from "../../plugin-host.js";
import type { PrinterChoice } from "../../routing/routes/printer.js";
import { declaredFields, type ListingColumn, type StatedColumn } from "./columns.js";
import { listingOptions, requestOf } from "./options.js";
import { listingPrinter } from "./printer.js";

export type { ListingColumn } from "./columns.js";

const OPTION_NAMES = /^--?[\p{L}\d][\p{L}\d-]*(?:,--?[\p{L}\d][\p{L}\d-]*)*$/u;

/** The settings of a listing. */
export interface ListingOptions {
  /** Shows a table that is taller than the window in the user's pager. @default false */
  readonly paged?: boolean;
  /** The names of the option that chooses the format, such as `"--output,-o"`. @default "--format" */
  readonly formatOption?: string;
}

/**
 * A view for one object, or for those in an array, an iterator or an async iterable. It gives the route `--fields`, `--sort`,
 * `--format` and `--no-header`. Without columns, they are the keys of the rows.
 *
 * @example
 * app.map("issue list").withHandler(fetchIssues).withView(listing(["number", "title", { key: "body", hidden: true }]));
 */
export function listing<Row extends object>(
  columns?: readonly ListingColumn<NoInfer<Row>>[],
  options: ListingOptions = {},
): (
  rows: readonly Row[] | ReadonlySet<Row> | IterableIterator<Row> | Iterable<NoInfer<Row>> | Row | null,
  terminal: ITerminal,
) => Promise<void> {
  // The compiler has held the columns against the rows that they will get.
  const declared = columns && declaredFields(columns as readonly StatedColumn[]);
  const { paged = false, formatOption = "--format" } = options;
  if (!OPTION_NAMES.test(formatOption))
    throw new RouteError(`formatOption must be names such as '--output,-o', not '${formatOption}'`);
  const taken = formatOption.split(",").find((name) => /^--(?:json|fields|sort|no-header)$/.test(name));
  if (taken) throw new RouteError(`formatOption cannot be '${taken}', which a listing has already`);
  const stated = { declared, isPaged: paged, formatOption };
  const printers: PrinterChoice = {
    options: () => Object.values(listingOptions(stated)),
    choose: (read) => listingPrinter(stated, requestOf(stated, read)),
  };
  const draw = async (rows: unknown, terminal: ITerminal): Promise<void> =>
    void (await print(listingPrinter(stated, { format: "table" }), rows, { terminal }));
  return Object.assign(draw, { printers });
}
