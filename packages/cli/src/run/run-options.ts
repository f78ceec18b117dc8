import type { Env, ITerminal } from "@njia/terminal";
import type { Clock, Outcome } from "../routing/routes/context.js";

/** What a run uses in place of the process's own. */
export interface RunOptions<Services = object> {
  readonly terminal?: ITerminal;
  readonly env?: Env;
  /** The folder that relative paths and config files are looked up in. */
  readonly cwd?: string;
  /** Aborts `context.signal`. The run then ends with 130. */
  readonly signal?: AbortSignal;
  /** Instances that stand in for services. They are not disposed. */
  readonly services?: Partial<Services> & { readonly clock?: Clock };
}

/** What the test kit adds to the options of a run. */
export interface TestRunOptions<Services = object> extends RunOptions<Services> {
  /** Hears how the run ended. Its presence also keeps the REPL from using a history file by default. */
  readonly onOutcome?: (outcome: Outcome) => void;
}
