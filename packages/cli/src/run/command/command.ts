import type { ITerminal } from "@njia/terminal";
import type { Args, Inputs } from "../../routing/matching/bind-args.js";
import { type GivenOptions, givenOptions } from "../../routing/matching/given-options.js";
import type { Texts } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import type { Printer } from "../../routing/routes/printer.js";
import type { CommandFiles } from "../files/command-files.js";
import { PLAIN_PRINTER } from "../printing/printers.js";
import type { Cancellation } from "../process/cancellation.js";
import type { ExitCodeWatch } from "../process/exit-code-watch.js";
import type { Run } from "../run.js";
import type { ServiceScope } from "../services/service-scope.js";

/** One run of one route. It is filled in as it goes. */
export interface Command extends Inputs {
  readonly run: Run;
  /** Both are renewed when a person gives what the line lacked. */
  texts: Texts;
  options: GivenOptions;
  /** Absent for a call with values. */
  readonly reading?: Reading | undefined;
  /** The usage error of a line that lacks values, which stands if they cannot be asked for after all. */
  readonly mismatch?: unknown;
  readonly argv: readonly string[];
  readonly claimed: readonly string[];
  readonly cancellation: Cancellation;
  /** Lets the caller of a route put a printer of its own around the chosen one. */
  readonly aroundPrinter?: ((chosen: Printer) => Printer) | undefined;
  /** Chosen once the options are known. */
  printer: Printer;
  /** Where the printer writes. */
  stdout: ITerminal;
  /** Where all else is written. If the printer owns stdout, it has stderr alone. */
  terminal: ITerminal;
  files?: CommandFiles;
  readonly args: Args;
  /** As the context has set it. */
  exitCode: number;
  processExitCode?: ExitCodeWatch;
  /** How many items of a stream have been printed, if there was one. */
  streamed?: number;
  /** Help that was asked for, whose code may still be loading. */
  helping?: Promise<unknown>;
  correlationId?: string;
  scoped?: ServiceScope;
}

/** As much of a command as a failure needs to be told. A usage error has no more. */
export type Failing = Pick<Command, "run" | "terminal" | "cancellation"> & Partial<Command>;

export function createCommand(
  run: Run,
  {
    route,
    texts,
    reading,
    mismatch,
    aroundPrinter,
    sent,
  }: Pick<Command, "route" | "texts" | "reading" | "mismatch" | "aroundPrinter" | "sent">,
  { argv, claimed }: Pick<Command, "argv" | "claimed">,
  terminal: ITerminal,
  cancellation: Cancellation,
): Command {
  const options = givenOptions(route, texts, run.env, run.held);
  return {
    run,
    route,
    texts,
    reading,
    mismatch,
    aroundPrinter,
    sent,
    argv,
    claimed,
    options,
    cancellation,
    printer: PLAIN_PRINTER,
    stdout: terminal,
    terminal,
    args: {},
    exitCode: 0,
  };
}
