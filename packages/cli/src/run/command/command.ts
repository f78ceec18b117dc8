import type { ITerminal } from "@njia/terminal";
import type { Args } from "../../routing/matching/bind-args.js";
import { type GivenOptions, givenOptions } from "../../routing/matching/given-options.js";
import type { Texts } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import type { CommandFiles } from "../files/command-files.js";
import type { Cancellation } from "../process/cancellation.js";
import type { ExitCodeWatch } from "../process/exit-code-watch.js";
import type { Run } from "../run.js";
import type { ServiceScope } from "../services/service-scope.js";

/** One run of one route. It is filled in as it goes. */
export interface Command {
  readonly run: Run;
  readonly route: CompiledRoute;
  readonly texts: Texts;
  /** Absent for a call with values. */
  readonly reading?: Reading | undefined;
  readonly argv: readonly string[];
  readonly claimed: readonly string[];
  readonly options: GivenOptions;
  readonly cancellation: Cancellation;
  terminal: ITerminal;
  /** Under `--json`, where the result goes; `terminal` then writes to stderr alone. */
  jsonTerminal?: ITerminal;
  files?: CommandFiles;
  args: Args;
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
  { route, texts, reading }: Pick<Command, "route" | "texts" | "reading">,
  { argv, claimed }: Pick<Command, "argv" | "claimed">,
  terminal: ITerminal,
  cancellation: Cancellation,
): Command {
  const options = givenOptions(route, texts, run.env);
  return { run, route, texts, reading, argv, claimed, options, cancellation, terminal, args: {}, exitCode: 0 };
}
