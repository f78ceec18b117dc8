import type { AnyView } from "../../routing/routes/definitions.js";
import type { Command } from "./command.js";

/** Takes the items of one stream. */
export interface RowSink {
  add(row: unknown): void;
  /** Called after the last item, if nothing has failed. */
  end(): Promise<unknown>;
  /** Called in any case, to print what is held back. */
  close(): void;
}

/** A view that prints a whole list, also under `--json`. Any other view draws a stream item by item. */
export interface RowPrinter extends AnyView {
  /** Gives the result as it was printed. */
  printRows(command: Command, result: unknown): Promise<unknown>;
  openStream(command: Command): Promise<RowSink>;
}

export function printsRows(view: AnyView | undefined): view is RowPrinter {
  return view !== undefined && "printRows" in view;
}
