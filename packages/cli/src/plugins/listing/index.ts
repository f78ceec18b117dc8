import type { ITerminal } from "@njia/terminal";
import { deviceOf } from "@njia/terminal/internal";
import { toJson } from "@njia/terminal/text";
import type { Command } from "../../run/command/command.js";
import type { RowPrinter } from "../../run/command/row-printer.js";
import { declaredFields, type ListingColumn, type StatedColumn } from "./columns.js";
import { listingOptions, requestOf } from "./options.js";
import { printList, streamSink } from "./print.js";

export type { ListingColumn } from "./columns.js";

/** The settings of a listing. */
export interface ListingOptions {
  /** Shows a table that is taller than the window in the user's pager. @default false */
  readonly paged?: boolean;
}

/**
 * A view for an array or an async iterable of objects. It gives the route `--fields`, `--sort`, `--format` and
 * `--no-header`. Without columns, they are the keys of the rows.
 *
 * @example
 * app.map("issue list").withHandler(fetchIssues).withView(listing(["number", "title", { key: "body", hidden: true }]));
 */
export function listing<Row extends object>(
  columns?: readonly ListingColumn<NoInfer<Row>>[],
  options: ListingOptions = {},
): (rows: readonly Row[] | Row, terminal: ITerminal) => Promise<void> {
  // The compiler has held the columns against the rows that they will get.
  const declared = columns && declaredFields(columns as readonly StatedColumn[]);
  const stated = { declared, isPaged: options.paged ?? false };
  const draw = async (rows: unknown, terminal: ITerminal): Promise<void> =>
    void (await printList(stated, { terminal, format: "table" }, rows));

  async function printRows(command: Command, result: unknown): Promise<unknown> {
    const request = await requestOf(command);
    const { terminal, format, fields, sort } = request;
    if (format === "json" && !fields && !sort) return void terminal.writeLine(toJson(result, 2));
    // A tool's result must fit its output schema, and so keeps all its fields.
    const isWhole = deviceOf(terminal).isRecording && command.route.output !== undefined;
    return printList(stated, isWhole ? { ...request, fields: undefined } : request, result);
  }

  const printer: Pick<RowPrinter, "printRows" | "openStream"> = {
    printRows,
    openStream: async (command) => streamSink(stated, await requestOf(command)),
  };
  const get = (): unknown => Object.values(listingOptions(declared?.map(({ key }) => key)));
  return Object.defineProperty(Object.assign(draw, printer), "options", { get });
}
