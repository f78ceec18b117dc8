import { currentCommand, deviceOf, inCommand, type Release } from "@njia/terminal/internal";
import { applyBehavior, type Next } from "../../routing/routes/behavior.js";
import { isPromise } from "../../routing/values/is-promise.js";
import { isStream, isTerminal } from "../printing/results.js";
import { Children } from "../process/children.js";
import type { Command } from "./command.js";
import { CommandContext } from "./command-context.js";
import { CommandHost, type Limit } from "./host.js";
import { printResult, printStream } from "./print-result.js";

/** Runs a command and prints its result. It gives a promise only if something in it is async. */
export function runPipeline(command: Command): unknown {
  const host = new CommandHost(command);
  const context = new CommandContext(host);
  const print = (value: unknown): unknown => {
    const { helping } = command;
    command.helping = undefined;
    if (helping) return helping.then(() => print(value));
    if (value === undefined && command.streamed !== undefined) return value;
    return printResult(command, context, value);
  };
  const result = dispatch(host, context, 0);
  return result instanceof Promise ? result.then(print) : print(result);
}

/** Runs the behaviors from `index` inwards, then the handler. */
function dispatch(host: CommandHost, context: CommandContext, index: number): unknown {
  const { command } = host;
  host.throwIfStopped();
  const behavior = command.route.behaviors[index];
  if (!behavior) {
    command.files?.beginAttempt();
    return settle(host, context, command.route.handler(command.args, context));
  }

  let inner: unknown;
  const next: Next = async (options) => {
    const signal = options?.signal;
    inner = await (signal ? dispatchUntil(signal, host, index + 1) : dispatch(host, context, index + 1));
    return inner;
  };
  // The behavior is started a moment later, so that the guards of `next` are inside its own.
  const result = Promise.resolve().then(() => applyBehavior(behavior, context, next));
  return Promise.resolve(settle(host, context, result)).then((value) => (value === undefined ? inner : value));
}

/** The same, under a behavior's signal. When that aborts, work that has not read its signal is left behind. */
async function dispatchUntil(signal: AbortSignal, { command, limits }: CommandHost, index: number): Promise<unknown> {
  const limit: Limit = { signal, isWatched: false };
  const onAbort = (): void => {
    if (!limit.isWatched) command.cancellation.abandon(signal.reason);
  };
  signal.addEventListener("abort", onAbort);
  const inner = new CommandHost(command, [...limits, limit]);
  const device = deviceOf(command.terminal);
  const outer = currentCommand(device) ?? { signal: command.cancellation, place: command.run };
  const processes = new Children();
  const limited = {
    quietSignal: inner.quietSignal,
    get isWatched(): boolean {
      return inner.isWatched;
    },
    get isEnding(): boolean {
      return command.cancellation.isEnding;
    },
    get isOver(): boolean {
      return command.cancellation.isOver;
    },
    adopt(dismiss: () => void): Release {
      const releases = [outer.signal.adopt(dismiss), processes.add(dismiss)];
      return () => {
        for (const release of releases) release();
      };
    },
  };
  try {
    return await inCommand(device, { ...outer, signal: limited }, () =>
      dispatch(inner, new CommandContext(inner), index),
    );
  } finally {
    signal.removeEventListener("abort", onAbort);
    // Or a retry would start its children beside those that are still being stopped.
    if (signal.aborted) await processes.end();
  }
}

/** Awaits what a handler or behavior returned, and prints it at once if it is a stream. */
function settle(host: CommandHost, context: CommandContext, result: unknown): unknown {
  const { cancellation } = host.command;
  if (isPromise(result)) return cancellation.guard(result).then((value) => settle(host, context, value));
  if (!isStream(result)) return isTerminal(result) ? undefined : result;
  // The stream is started a moment later, so that its own guards are inside this one.
  const print = (): Promise<void> => printStream(host.command, context, result, () => host.throwIfStopped());
  return cancellation.guard(Promise.resolve().then(print), false);
}
