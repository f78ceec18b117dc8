import type { Env, ITerminal } from "@njia/terminal";
import { type Args, readAdded } from "../../routing/matching/bind-args.js";
import { optionsNamed } from "../../routing/matching/given-options.js";
import { type AddedOption, isOwnKey } from "../../routing/routes/added-options.js";
import type { Clock, Context, Folders, Session, ValueSource } from "../../routing/routes/context.js";
import { literalsOf, parametersOf, type Route } from "../../routing/routes/route.js";
import { exitCodeOf, isExitCode } from "../process/exit-code.js";
import { platform } from "../process/surroundings.js";
import { appFolders } from "../process/user-folders.js";
import type { Run } from "../run.js";
import { systemClock } from "../services/clock.js";
import { type Building, createServices } from "../services/service-resolver.js";
import { ServiceScope } from "../services/service-scope.js";
import type { Command } from "./command.js";
import { printResult } from "./print-result.js";

/** A signal that a behavior has passed to `next`, and whether anything inside has read it. */
export interface Limit {
  readonly signal: AbortSignal;
  isWatched: boolean;
}

/** A command as users see it. What costs anything is made when it is first read. */
export class CommandContext implements Context {
  readonly terminal: ITerminal;
  readonly env: Env;
  readonly argv: readonly string[];
  readonly claimed: readonly string[];
  readonly args: Args;
  readonly route: Route;
  readonly #command: Command;
  readonly #limits: readonly Limit[];
  readonly #building: readonly Building[];
  #signal: AbortSignal | undefined;
  #tokens: Context["tokens"] | undefined;
  #services: Record<string, unknown> | undefined;

  constructor(command: Command, limits: readonly Limit[] = [], building: readonly Building[] = []) {
    this.terminal = command.terminal;
    this.env = command.run.env;
    this.argv = command.argv;
    this.claimed = command.claimed;
    this.args = command.args;
    this.route = command.route;
    this.#command = command;
    this.#limits = limits;
    this.#building = building;
  }

  /** The context for the inside of a behavior that passed a signal to `next`. */
  static limit(context: CommandContext, limit: Limit): CommandContext {
    return new CommandContext(context.#command, [...context.#limits, limit]);
  }

  /** The context's signal, without the effect that reading `signal` has on Ctrl+C. */
  static quietSignal(context: Context<unknown, unknown>): AbortSignal {
    return #command in context ? context.#joined(context.#command.cancellation.quietSignal) : context.signal;
  }

  /** Whether the code inside has read its signal, in time for whatever has aborted it. */
  static isWatched(context: CommandContext): boolean {
    const limit = context.#limits.find(({ signal }) => signal.aborted);
    return (limit ?? context.#command.cancellation).isWatched;
  }

  /** Whether data has flowed that running the handler again would repeat or miss. */
  static hasStreamed(context: Context<unknown, unknown>): boolean {
    return #command in context && Boolean(context.#command.streamed || context.#command.files?.isSpent);
  }

  /** The run behind a context that Njia has made. */
  static runOf(context: Context<unknown, unknown>): Run {
    if (#command in context) return context.#command.run;
    throw new TypeError("this needs the context that a handler or a behavior is given");
  }

  /** Prints a value as the command's result would be, for a handler that will then fail. */
  static async print(context: Context<object, object>, value: unknown): Promise<void> {
    if (#command in context) await printResult(context.#command, context, value);
  }

  static exitCodeFor(context: Context<unknown, unknown>, error: unknown): number {
    return exitCodeOf(error, #command in context ? context.#command.run.app.usageExitCode : 2);
  }

  static option(context: Context<unknown, unknown>, added: AddedOption): unknown {
    if (#command in context) return readAdded(context.#command, added, context.#command.run);
    return Object(context.args)[added.name.slice(2)];
  }

  static isJson(context: Context<unknown, unknown>): boolean {
    return #command in context && context.#command.printer.isJson === true;
  }

  static throwIfStopped(context: CommandContext): void {
    context.#command.cancellation.throwIfStopped();
    for (const { signal } of context.#limits) signal.throwIfAborted();
  }

  #joined(signal: AbortSignal): AbortSignal {
    this.#signal ??=
      this.#limits.length > 0 ? AbortSignal.any([signal, ...this.#limits.map((limit) => limit.signal)]) : signal;
    return this.#signal;
  }

  get signal(): AbortSignal {
    for (const limit of this.#limits) limit.isWatched ||= !limit.signal.aborted;
    return this.#joined(this.#command.cancellation.signal);
  }

  get services(): Record<string, unknown> {
    const command = this.#command;
    const { run } = command;
    run.singletons ??= new ServiceScope();
    command.scoped ??= new ServiceScope(run.singletons);
    this.#services ??= createServices(
      {
        definitions: run.app.services,
        overrides: run.options.services ?? {},
        singletons: run.singletons,
        scoped: command.scoped,
        contextFor: (building) =>
          building.some((link) => link.lifetime === "singleton")
            ? new CommandContext(
                { ...command, terminal: run.lastingTerminal, cancellation: run.cancellation },
                [],
                building,
              )
            : new CommandContext(command, this.#limits, building),
        onDisposable: () => command.cancellation.arm(),
      },
      this.#building,
    );
    return this.#services;
  }

  get clock(): Clock {
    // By the contract of `addService`, the service of this name is a clock.
    return (this.services.clock as Clock | undefined) ?? systemClock;
  }

  get cwd(): string {
    return this.#command.run.cwd;
  }

  get folders(): Folders {
    return appFolders(this.#command.run.app.name, this.env, platform());
  }

  get session(): Session {
    return this.#command.run.session;
  }

  get correlationId(): string {
    this.#command.correlationId ??= process.getBuiltinModule("node:crypto").randomUUID();
    return this.#command.correlationId;
  }

  get tokens(): Context["tokens"] {
    const { reading, texts } = this.#command;
    this.#tokens ??= (
      reading?.entries() ?? [...texts].flatMap(([target, words]) => words.map((text) => ({ target, text })))
    )
      .filter(({ target }) => !isOwnKey(target.key))
      .map(({ target, text }) => ({ key: target.key, text }));
    return this.#tokens;
  }

  get exitCode(): number {
    return this.#command.exitCode || (this.#command.processExitCode?.code ?? 0);
  }

  set exitCode(code: number) {
    if (!isExitCode(code)) throw new RangeError(`an exit code is an integer from 0 to 255, not ${code}`);
    this.#command.exitCode = code;
  }

  // Getters, so that they still work when a handler destructures them.
  get hasOption(): (name: string) => boolean {
    const { route, options } = this.#command;
    return (name) =>
      optionsNamed(route, [name]).some(
        (option) => options.get(option)?.source === "argv" && !options.get(option)?.impliedBy,
      );
  }

  get showHelp(): Context["showHelp"] {
    const command = this.#command;
    const { run, route } = command;
    return async ({ stderr = false } = {}) => {
      const loading = Promise.all([
        import("../../explain/help/show-help.js"),
        run.app.endpoints?.loadAll(),
        command.helping,
      ]);
      command.helping = loading.then(([help]) => help.showHelp(run, literalsOf(route), this.terminal, stderr));
      await command.helping;
    };
  }

  get sourceOf(): (key: string) => ValueSource {
    const { route, texts, options } = this.#command;
    return (key) => {
      const isTyped = parametersOf(route).some((parameter) => parameter.key === key && texts.get(parameter)?.length);
      return isTyped ? "argv" : ([...options].find(([option]) => option.key === key)?.[1].source ?? "default");
    };
  }
}
