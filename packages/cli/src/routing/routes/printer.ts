import type { ITerminal } from "@njia/terminal";
import type { AddedOption } from "./added-options.js";
import type { Context } from "./context.js";

/** How a result arrives: as one value, or as the items of a list or of a stream. */
export type Arrival = "value" | "list" | "stream";

/** Prints a command's result. One is chosen before the handler runs. */
export interface Printer {
  /** Whether it is an author's view, which gets the result as it is. Others get an iterator's items in an array. */
  readonly isView?: boolean;
  /** Present if it takes a list row by row. It gives the rows, if the result is one. */
  rowsOf?(result: unknown): Iterable<unknown> | undefined;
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
  /** Set if a caller gets the result as a value too. */
  readonly caller?: Caller;
}

export interface Caller {
  /** Whether it holds the value against the route's output schema. Nothing but what that gives may then be printed. */
  readonly checks: boolean;
  /** Takes the value, which one who takes rows must hand over once they are in order. It gives what may be printed. */
  accept(value: unknown): Promise<unknown>;
}

/** The printing of one result. */
export interface Printout {
  add(item: unknown): Promise<void> | void;
  /** Prints what it has held back, unless something has failed. */
  end?(): Promise<void>;
  /** Called last, in any case. */
  close?(): void;
}

/** What a view of Njia's own has in place of being called. */
export interface PrinterChoice {
  options(): readonly AddedOption[];
  /** `read` gives the value of one of those options, or of `--json`. */
  choose(read: (option: AddedOption) => unknown): Printer;
}
