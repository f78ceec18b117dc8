import type { Env, ITerminal } from "@njia/terminal";
import type { Args } from "../../routing/matching/bind-args.js";
import { optionsNamed } from "../../routing/matching/given-options.js";
import { isOwnKey } from "../../routing/routes/added-options.js";
import type { Clock, Context, Folders, Session, ValueSource } from "../../routing/routes/context.js";
import { literalsOf, parametersOf, type Route } from "../../routing/routes/route.js";
import { isExitCode } from "../process/exit-code.js";
import { platform } from "../process/surroundings.js";
import { appFolders } from "../process/user-folders.js";
import { systemClock } from "../services/clock.js";
import { type Building, createServices } from "../services/service-resolver.js";
import { ServiceScope } from "../services/service-scope.js";
import type { Command } from "./command.js";
import { CommandHost, HOST } from "./host.js";

/** A command as users see it. What costs anything is made when it is first read. */
export class CommandContext implements Context {
  readonly terminal: ITerminal;
  readonly env: Env;
  readonly argv: readonly string[];
  readonly claimed: readonly string[];
  readonly args: Args;
  readonly route: Route;
  readonly #command: Command;
  readonly #host: CommandHost;
  readonly #building: readonly Building[];
  #tokens: Context["tokens"] | undefined;
  #services: Record<string, unknown> | undefined;

  constructor(host: CommandHost, building: readonly Building[] = []) {
    const { command } = host;
    this.terminal = command.terminal;
    this.env = command.run.env;
    this.argv = command.argv;
    this.claimed = command.claimed;
    this.args = command.args;
    this.route = command.route;
    this.#command = command;
    this.#host = host;
    this.#building = building;
  }

  get [HOST](): CommandHost | undefined {
    // An object that inherits from a context has none.
    return #host in this ? this.#host : undefined;
  }

  get signal(): AbortSignal {
    return this.#host.signal;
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
        contextFor: (building) => {
          const isLasting = building.some((link) => link.lifetime === "singleton");
          const host = isLasting
            ? new CommandHost({ ...command, terminal: run.lastingTerminal, cancellation: run.cancellation })
            : this.#host;
          return new CommandContext(host, building);
        },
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
