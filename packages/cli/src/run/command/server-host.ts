import { captureOutput, divertToStderr, type ProgressListener, recordingTerminal } from "@njia/terminal/internal";
import type { HeldOptions } from "../../routing/matching/line.js";
import type { CallValues, Context } from "../../routing/routes/context.js";
import type { Route } from "../../routing/routes/route.js";
import type { Command } from "./command.js";
import { CommandHost, hostOf } from "./host.js";
import { callRoute } from "./perform-inside.js";
import { reportFailure } from "./report-failure.js";

/** Who gets what a call prints, as plain text. */
interface Caller {
  write(text: string): void;
  readonly onProgress?: ProgressListener | undefined;
  readonly signal?: AbortSignal;
  readonly aroundPrinter?: Command["aroundPrinter"];
  readonly sent?: Command["sent"];
}

/** What a command that serves others may ask of its run. */
export interface ServerHost {
  /** The app's options that hold for every call. */
  readonly held: HeldOptions | undefined;
  /** Keeps stdout for the protocol: whatever the work writes goes to stderr. */
  ownStdout(work: () => Promise<void>): Promise<void>;
  /** Runs a route on a terminal of its own that has no input, and gives its exit code. */
  call(route: Route, values: CallValues, caller: Caller): Promise<number>;
  /** Tells a caller of an error, as a command would. */
  report(error: unknown, caller: Caller): void;
  /** Says that the server no longer waits for a signal. */
  stopWaiting(): void;
}

export function serverHostOf(context: Context<unknown, unknown>): ServerHost {
  const host = hostOf(context);
  if (!(host instanceof CommandHost))
    throw new TypeError("this needs the context that a handler or a behavior is given");
  const { run } = host.command;
  return {
    held: run.held,
    ownStdout: (work) => captureOutput(divertToStderr(context.terminal), work),
    async call(route, values, { write, onProgress, signal, ...fromServer }) {
      const terminal = recordingTerminal(write, onProgress);
      return (await captureOutput(terminal, () => callRoute(run, route, values, { terminal, signal }, fromServer)))
        .exitCode;
    },
    report: (error, { write }) => reportFailure(error, { run, terminal: recordingTerminal(write) }),
    stopWaiting: () => run.cancellation.stopWaiting(),
  };
}
