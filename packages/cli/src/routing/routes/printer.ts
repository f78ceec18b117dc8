import type { ITerminal } from "@njia/terminal";
import type { AddedOption } from "./added-options.js";
import type { Context } from "./context.js";

/** How a result arrives: as one value, or as the items of a list or of a stream. */
export type Arrival = "value" | "list" | "stream";

/** Prints a command's result. One is chosen before the handler runs. */
export interface Printer {
  /**
   * What it takes, where that is no stream.
   * - `"result"`: what the handler gave, as an author's view expects it.
   * - `"data"`: the same, with an iterator read into an array.
   * - `"rows"`: the items of anything that is iterable, one by one.
   */
  readonly takes: "result" | "data" | "rows";
  /** Whether a program reads stdout, so that every other write goes to stderr. */
  readonly ownsStdout?: boolean;
  /** Whether failures and log lines are JSON too. */
  readonly isJson?: boolean;
  open(arrival: Arrival, to: Destination): Printout;
}

export interface Destination {
  /** The one with the real stdout. */
  readonly terminal: ITerminal;
  /** Absent where an author calls a listing as a function. */
  readonly context?: Context;
  /** Set if a caller gets the value that `end` gives. One that has been through the output schema must go on fitting it. */
  readonly answer?: { readonly isChecked: boolean };
}

/** The printing of one result. */
export interface Printout {
  add(item: unknown): Promise<void> | void;
  /** Prints what it has held back, unless something has failed. If it has changed the result, it gives that as printed. */
  end?(): unknown;
  /** Called last, in any case. */
  close?(): void;
}

/** What a view of Njia's own has in place of being called. */
export interface PrinterChoice {
  options(): readonly AddedOption[];
  /** `read` gives the value of one of those options, or of `--json`. */
  choose(read: (option: AddedOption) => unknown): Printer;
}
