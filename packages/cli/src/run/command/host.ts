import { readAdded } from "../../routing/matching/bind-args.js";
import type { AddedOption } from "../../routing/routes/added-options.js";
import type { Context } from "../../routing/routes/context.js";
import { secretsIn } from "../../routing/routes/route-secrets.js";
import { maskerOf } from "../../routing/values/secrets.js";
import { exitCodeOf } from "../process/exit-code.js";
import type { Command } from "./command.js";
import { maskFor } from "./mask-for.js";
import { printResult } from "./print-result.js";

/** What Njia's own plugins may ask of a running command, beyond its context. */
export interface Host {
  /** The context's signal, without the effect that reading `signal` has on Ctrl+C. */
  readonly quietSignal: AbortSignal;
  /** Whether failures and log lines are to be JSON. */
  readonly isJson?: boolean | undefined;
  /** Whether data has flowed that running the handler again would repeat or miss. */
  readonly hasStreamed?: boolean;
  /** Whether the lines of stdin are commands. */
  readonly isInRepl?: boolean;
  /** The value of an option that the plugin has added, or of the route's own of that name. */
  option(added: AddedOption): unknown;
  exitCodeOf(error: unknown): number;
  /** Masks the secrets that are known by now, in a text that tells of the command. */
  masker(): (text: string) => string;
  /** Prints a value as the command's result would be, for a handler that will then fail. */
  print?(context: Context, value: unknown): unknown;
}

/** The key under which a context has its host. */
export const HOST: unique symbol = Symbol("host");

/** A context that Njia has not made, as in an author's unit test of a behavior, answers as far as it can. */
export function hostOf(context: Context<unknown, unknown> & { readonly [HOST]?: Host | undefined }): Host {
  return (
    context[HOST] ?? {
      get quietSignal(): AbortSignal {
        return context.signal;
      },
      option: ({ name }) => Object(context.args)[name.slice(2)],
      exitCodeOf: (error) => exitCodeOf(error, 2),
      masker: () => maskerOf(secretsIn(context.route, Object(context.args))),
    }
  );
}

/** A signal that a behavior has passed to `next`, and whether anything inside has read it. */
export interface Limit {
  readonly signal: AbortSignal;
  isWatched: boolean;
}

/** A command, seen from inside the behaviors that have set these limits. */
export class CommandHost implements Host {
  readonly command: Command;
  readonly limits: readonly Limit[];
  #signal: AbortSignal | undefined;

  constructor(command: Command, limits: readonly Limit[] = []) {
    this.command = command;
    this.limits = limits;
  }

  get quietSignal(): AbortSignal {
    const own = this.command.cancellation.quietSignal;
    this.#signal ??= this.limits.length > 0 ? AbortSignal.any([own, ...this.limits.map(({ signal }) => signal)]) : own;
    return this.#signal;
  }

  /** The signal, for users. Whoever reads it is trusted to end when it aborts. */
  get signal(): AbortSignal {
    for (const limit of this.limits) limit.isWatched ||= !limit.signal.aborted;
    void this.command.cancellation.signal;
    return this.quietSignal;
  }

  /** Whether the code inside has read its signal, in time for whatever has aborted it. */
  get isWatched(): boolean {
    return (this.limits.find(({ signal }) => signal.aborted) ?? this.command.cancellation).isWatched;
  }

  get isJson(): boolean | undefined {
    return this.command.printer.isJson;
  }

  get hasStreamed(): boolean {
    return Boolean(this.command.streamed || this.command.files?.isSpent);
  }

  get isInRepl(): boolean {
    return this.command.run.isInRepl;
  }

  throwIfStopped(): void {
    this.command.cancellation.throwIfStopped();
    for (const { signal } of this.limits) signal.throwIfAborted();
  }

  option(added: AddedOption): unknown {
    return readAdded(this.command, added, this.command.run);
  }

  exitCodeOf(error: unknown): number {
    return exitCodeOf(error, this.command.run.app.usageExitCode);
  }

  masker(): (text: string) => string {
    return maskFor(this.command);
  }

  print(context: Context, value: unknown): unknown {
    return printResult(this.command, context, value);
  }
}
