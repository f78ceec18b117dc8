import { InterruptError } from "@njia/terminal/errors";
import { CliError, UsageError } from "../../errors.js";
import { ProcessFailure } from "../own-process.js";
import { type Command, createCommand, type Failing } from "./command.js";
import { CommandContext } from "./command-context.js";
import { CommandHost } from "./host.js";

/** The error to report. */
export interface Replaced {
  readonly error: unknown;
  /** What an `onError` function was looking at when it threw what may be a fault of its own. */
  readonly cause?: unknown;
}

function isCommand(failing: Failing): failing is Command {
  return failing.route !== undefined;
}

/** The command that failed. Before any has run, as at the REPL's first prompt, it is one without a route of its own. */
function commandOf(failing: Failing): Command {
  const { run, terminal, cancellation } = failing;
  if (isCommand(failing)) return failing;
  const bare = { route: run.app.table.bare(), texts: new Map() };
  return createCommand(run, bare, { argv: [], claimed: run.claimed }, terminal, cancellation);
}

/** An error from another realm, as under jest, is no instance of our `Error`. */
function isReplacement(value: unknown): boolean {
  if (typeof value === "string") return value !== "";
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

/** What the app's `onError` functions make of an error. One that throws has given its replacement that way. */
export async function replaceError(error: unknown, failing: Failing): Promise<Replaced> {
  const { run, cancellation } = failing;
  let current: Replaced = { error };
  for (const replace of run.app.errorHandlers) {
    if ([UsageError, InterruptError, ProcessFailure].some((type) => current.error instanceof type)) break;
    // The handler is over. Kept alive for it, Node would never find that this function cannot settle.
    cancellation.stopWaiting();
    const context = new CommandContext(new CommandHost(commandOf(failing)));
    try {
      const given = await cancellation.guard(Promise.resolve(replace(current.error, context)), false);
      if (isReplacement(given) && given !== current.error) current = { error: given };
    } catch (thrown) {
      if (isReplacement(thrown) && thrown !== current.error && !(thrown instanceof ProcessFailure))
        current = { error: thrown, cause: thrown instanceof CliError ? undefined : (current.cause ?? current.error) };
    }
  }
  return current;
}
