import type { CheckedOption, Flat, OwnArgs } from "../../routing/pattern/pattern-types.js";
import type { Context, Handler } from "../../routing/routes/context.js";
import type { Route } from "../../routing/routes/route.js";
import type { SchemaOutput, StandardSchema } from "../../routing/values/standard-schema.js";
import type { UnknownCommandHandler } from "../../run/app-definition.js";
import type { ReplOptions } from "../../run/repl-options.js";
import type { RunOptions } from "../../run/run.js";
import type { ServiceOptions } from "../../run/services/service-resolver.js";
import type { Endpoint } from "../endpoints/endpoint.js";
import type { RouteScope } from "./builder-types.js";
import type { CheckedOptions } from "./option-sets.js";
import type { Noted, NotedSet, SetArgs, SettingsOf, SettledArgs } from "./settings-types.js";

/** What any app offers, whatever has been added to it. */
export interface RunnableApp<Services = object> {
  readonly name: string;
  /** For an app without a `name`: its script's name, if the `bin` of its package gives it another. Look there for older data. */
  readonly formerName?: string | undefined;
  readonly version: string | undefined;
  readonly description: string | undefined;
  /** Checks every route now, and throws a `RouteError` at the first mistake. */
  build(): this;
  /** Runs a command line, by default the process's, and resolves to the exit code. */
  run(argv?: readonly string[], options?: RunOptions<Services>): Promise<number>;
  /** Starts the REPL, and resolves to the exit code. */
  runRepl(options?: RunOptions<Services>): Promise<number>;
  /** The route table, checked, with every discovered endpoint loaded. */
  routes(): Promise<readonly Route[]>;
}

/** A CLI. Methods that add types return the same object under a wider type, so chain them. */
export interface App<Options = object, Services = object, Types = object>
  extends RouteScope<Options, Services, Types>,
    RunnableApp<Services> {
  /** Adds a typed option to every route. */
  withOption<Spec extends string, const Default = never, const Arity = never>(
    spec: CheckedOption<Spec, Types, keyof Options>,
    settings?: string | (SettingsOf<Spec, Types, Arity> & Noted<Default, Arity>),
  ): App<SettledArgs<OwnArgs<Spec, Types, object>, Default, Arity> & Options, Services, Types>;
  /** Adds typed options to every route. */
  withOptions<Spec extends string, const Defaults = object, const Arities = object>(
    options: CheckedOptions<Spec, Types, keyof Options, Arities> & NotedSet<Defaults, Arities>,
  ): App<SetArgs<Spec, Types, Defaults, Arities> & Options, Services, Types>;
  /** Adds a value type from a Standard Schema, which is given the word as a string, and if it refuses that as a number or the like. */
  addType<Name extends string, Schema extends StandardSchema>(
    name: Name,
    schema: Schema,
  ): App<Options, Services, Types & Record<Lowercase<Name>, SchemaOutput<Schema>>>;
  /** Adds a value type from a function, which throws to refuse a word. */
  addType<Name extends string, Value>(
    name: Name,
    parse: (text: string) => Value,
  ): App<Options, Services, Types & Record<Lowercase<Name>, Awaited<Value>>>;
  /**
   * Adds a service, which is built when `context.services` is first asked for it.
   *
   * @example
   * app.addService("db", ({ env }) => openDatabase(env.DB_URL), { dispose: (db) => db.close() });
   */
  addService<Name extends string, Service>(
    name: Name,
    create: (context: Context<Options, Services>) => Service,
    options?: ServiceOptions<Service>,
  ): App<Options, Flat<Omit<Services, Name> & Record<Name, Service>>, Types>;
  /** Adds a command line to the app's help. The program's name is put before it. */
  withExample(line: string, description?: string): this;
  addEndpoint(endpoint: Endpoint): this;
  /** Adds the endpoints in a folder and those below it. A run imports only the files it needs. */
  discoverEndpoints(folder: string | URL): this;
  /** Makes `-i` and `--interactive` start the REPL. */
  addRepl(options?: ReplOptions): this;
  /** On an interactive terminal, asks for a required value that is missing, instead of failing. */
  askForMissing(): this;
  /**
   * Gives the error to report in place of one that a handler, a behavior, a view, a service or a stray promise threw.
   * `undefined` keeps the error. It may be async, and sees no usage error or interrupt.
   *
   * @example
   * app.onError((error) => (isUnauthorized(error) ? new CliError("not logged in", { exitCode: 4 }) : undefined));
   */
  onError(replace: (error: unknown, context: Context<Options, Services>) => unknown): this;
  /**
   * Decides what a first command word means that names nothing. It gives other words to run, a function to run as a
   * handler, or `undefined` for the usual error.
   *
   * @example
   * app.onUnknownCommand(([word, ...rest]) => (word === "co" ? ["issue", "checkout", ...rest] : undefined));
   */
  onUnknownCommand(handler: UnknownCommandHandler<Options, Services>): this;
  /** Applies a plugin. The app gets the types of the app that the plugin returns. */
  use<Returned>(
    plugin: ((app: App) => Returned) & Called<Returned>,
  ): Extended<Returned, this, Options, Services, Types>;
  /** Adds words such as `--version`, which act when one is the whole command line and no route takes it. */
  addBuiltIn(words: string | readonly string[], description: string, handler: Handler<object, Services>): this;
  /** Takes the words before `--` that pass `test` out of matching, and lists them in `context.claimed`. */
  claimArguments(test: (word: string) => boolean): this;
}

/** What gives a plugin is not one itself. */
type Called<Returned> = 0 extends 1 & Returned
  ? unknown
  : [Returned] extends [never]
    ? unknown
    : [Returned] extends [(app: infer Taken) => unknown]
      ? [Taken] extends [{ readonly addRepl: unknown }]
        ? "Plugin error: call it first, as in use(completion())"
        : unknown
      : unknown;

type Extended<Returned, Same, Options, Services, Types> =
  Returned extends App<infer MoreOptions, infer MoreServices, infer MoreTypes>
    ? App<Flat<Options & MoreOptions>, Flat<Services & MoreServices>, Types & MoreTypes>
    : Same;

/**
 * A function that adds to an app, and returns it if it has added options, services or types.
 *
 * @example
 * const verbose: Plugin<{ verbose: boolean }> = (app) => app.withOption("--verbose,-v");
 */
export type Plugin<Options = object, Services = object, Types = object> = (
  app: App,
) => keyof (Options & Services & Types) extends never ? unknown : App<Options, Services, Types>;
