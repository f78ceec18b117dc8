import type { ITerminal } from "@njia/terminal";
import type { ArgumentSettings } from "../../routing/pattern/option-settings.js";
import type { Checked, CheckedOption, Flat, OwnArgs, PatternArgs } from "../../routing/pattern/pattern-types.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import type { CompletionSource } from "../../routing/routes/candidate.js";
import type { Context, Handler } from "../../routing/routes/context.js";
import type { SyntaxName } from "../../routing/routes/syntax.js";
import type { StandardSchema } from "../../routing/values/standard-schema.js";
import type { RunOptions } from "../../run/run.js";
import type { CheckedOptions } from "./option-sets.js";
import type { Noted, NotedSet, SetArgs, SettingsOf, SettledArgs } from "./settings-types.js";

type ViewedOf<Settled> = Settled extends AsyncIterable<infer Item> ? Item : Exclude<Settled, void>;

/** What a view is given: the result or, of a stream, each item. */
export type Viewed<Result> = ViewedOf<Awaited<Result>>;

/** Draws a result for people. It may write to the terminal, or return text or a widget. */
export type View<Result, Args = Record<string, unknown>, Services = object> = (
  result: Viewed<Result>,
  terminal: ITerminal,
  context: Context<Args, Services>,
) => unknown;

/** States one route. */
export interface RouteBuilder<Args, Services, Types, Parent, Result = unknown> {
  withHandler<Returned>(
    handler: Handler<Flat<Args>, Services, Returned>,
  ): RouteBuilder<Args, Services, Types, Parent, Returned>;
  /**
   * Takes the handler from a module's default export, which is imported only when the route runs.
   *
   * @example
   * app.map("build <dir>").withLazyHandler(() => import("./build.js"));
   */
  withLazyHandler<Returned>(
    load: () => Promise<{ default: Handler<Flat<Args>, Services, Returned> }>,
  ): RouteBuilder<Args, Services, Types, Parent, Returned>;
  /**
   * In place of a handler: reads a command line, by default the process's, and gives its values. After help, the version
   * or a usage error it has printed that and set the exit code, and gives `undefined`.
   *
   * @example
   * const args = await createApp().map("<n:int> --fix").parse();
   */
  parse(argv?: readonly string[], options?: RunOptions<Services>): Promise<Flat<Args> | undefined>;
  /** Draws the result for people, and gives the route `--json`, which prints the result alone. */
  withView(view: View<Result, Flat<Args>, Services>): this;
  /** Adds a typed option, spelled as in a pattern. */
  withOption<Spec extends string, const Default = never, const Arity = never>(
    spec: CheckedOption<Spec, Types, OwnKeys<Args, Parent>>,
    settings?: string | (SettingsOf<Spec, Types, Arity> & Noted<Default, Arity>),
  ): RouteBuilder<SettledArgs<OwnArgs<Spec, Types, object>, Default, Arity> & Args, Services, Types, Parent, Result>;
  /** Adds typed options, such as those of `defineOptions`. */
  withOptions<Spec extends string, const Defaults = object, const Arities = object>(
    options: CheckedOptions<Spec, Types, OwnKeys<Args, Parent>, Arities> & NotedSet<Defaults, Arities>,
  ): RouteBuilder<SetArgs<Spec, Types, Defaults, Arities> & Args, Services, Types, Parent, Result>;
  /**
   * Gives a positional argument its settings.
   *
   * @example
   * app.map("issue view <issueKey>").withArgument("issueKey", { description: "Such as HUB-12", secret: false });
   */
  withArgument(key: keyof Args & string, settings: ArgumentSettings): this;
  /**
   * Requires one of several options or positional arguments, and refuses two.
   *
   * @example
   * app.map("remove <id?> --all").requireExactlyOne("<id>", "--all");
   */
  requireExactlyOne(...members: string[]): this;
  /** Requires one or more of several options or positional arguments. */
  requireAtLeastOne(...members: string[]): this;
  addBehavior(behavior: Behavior<Args, Services>): this;
  withDescription(text: string): this;
  /** Lists the route under a title in help. */
  withSection(title: string): this;
  /** Ends the route's help with a text. */
  withFooter(text: string): this;
  /** States the shape of the result, for MCP clients and `--capabilities`. The schema must give a JSON Schema. */
  withOutput(schema: StandardSchema): this;
  /** Adds words that stand in for the last leading literal. */
  withAlias(...words: string[]): this;
  /** Adds former names. They still work, with a warning that names today's word. */
  withDeprecatedAlias(...words: string[]): this;
  /** Keeps the route working with a warning, and leaves it out of command lists, Tab and suggestions. */
  deprecated(advice?: string): this;
  /** Adds a command line to the route's help. The program's name is put before it. */
  withExample(line: string, description?: string): this;
  /** Attaches data of your own, which behaviors read as `context.route.metadata`. */
  withMetadata(metadata: Readonly<Record<string, unknown>>): this;
  /** Gives the candidates for one value, named by its key or its option. */
  withCompletion(name: (keyof Args & string) | `-${string}`, source: CompletionSource<Services>): this;
  /** Says that the route changes things. This is the default. */
  asCommand(): this;
  /** Says that the route only reads. */
  asQuery(): this;
  /** Says that the route changes things, and is safe to repeat. */
  asIdempotentCommand(): this;
  /** Leaves the route out of help, completion, docs and MCP. */
  hidden(): this;
  /** Hands the catch-all every word that is not a declared option, `--help` and `--` included. */
  passThrough(): this;
  /**
   * Ends the options at the first positional value. Every later word arrives unchanged, as a wrapped command needs.
   *
   * @example
   * app.map("run <image> <*command> --rm").optionsFirst();
   */
  optionsFirst(): this;
  /** Refuses an unknown option even where the catch-all would take it. `passThrough()` overrides this. */
  strict(): this;
  /** Reads its options as GNU getopt or Go does. That implies `strict()`. */
  withSyntax(name: SyntaxName): this;
  /** Lets the last literal be left out, so that `vite` is `vite dev`. */
  asDefault(): this;
  /**
   * Frees the route from the options and behaviors of the app and its groups, as a plugin's may need. With
   * `forwardOptions`, the app's options may still be typed, and hold for the commands that its `session` calls.
   */
  standalone(options?: {
    readonly forwardOptions?: boolean;
  }): RouteBuilder<Partial<Args> & Omit<Args, InheritedKeys<Parent>>, Services, Types, Parent, Result>;
  /** Returns the parent, to go on in one chain. */
  done(): Parent;
}

declare const OPTIONS: unique symbol;

/** Carries the options that a builder's routes inherit, for the compiler alone. */
export interface Inherits<Options> {
  readonly [OPTIONS]?: Options;
}

type InheritedKeys<Parent> = Parent extends Inherits<infer Options> ? keyof Options : never;

type OwnKeys<Args, Parent> = Exclude<keyof Args, InheritedKeys<Parent>>;

/** What the app and its groups have in common. */
export interface RouteScope<Options, Services, Types> extends Inherits<Options> {
  /**
   * Starts a route. The pattern gives the handler's arguments their types.
   *
   * @example
   * app.map("add <x:number> <y:number>").withHandler(({ x, y }) => x + y);
   */
  map<Pattern extends string>(
    pattern: Checked<Pattern, Types, Options>,
  ): RouteBuilder<PatternArgs<Pattern, Types, Options>, Services, Types, this>;
  /** Starts a group, whose routes share the given leading literals. */
  group(words: string): GroupBuilder<Options, Services, Types, this>;
  /** Gives the candidates for a value of the routes below, named by its key or its option. The innermost source wins. */
  withCompletion(name: (keyof Options & string) | `-${string}`, source: CompletionSource<Services>): this;
  /** Ends the help of the app, or of the group, with a text. */
  withFooter(text: string): this;
  /** Wraps the handlers below. The first one added is outermost. */
  addBehavior(behavior: Behavior<Options & Record<string, unknown>, Services>): this;
  /** Makes the routes below refuse an unknown option even where a catch-all would take it, but for `passThrough()`. */
  strict(): this;
  /** Makes the routes below read options as GNU getopt or Go does. That implies `strict()`. */
  withSyntax(name: SyntaxName): this;
}

/** States routes that share leading literals, options and behaviors. */
export interface GroupBuilder<Options, Services, Types, Parent> extends RouteScope<Options, Services, Types> {
  /** Adds a typed option to every route of the group. */
  withOption<Spec extends string, const Default = never, const Arity = never>(
    spec: CheckedOption<Spec, Types, OwnKeys<Options, Parent>>,
    settings?: string | (SettingsOf<Spec, Types, Arity> & Noted<Default, Arity>),
  ): GroupBuilder<SettledArgs<OwnArgs<Spec, Types, object>, Default, Arity> & Options, Services, Types, Parent>;
  /** Adds typed options to every route of the group. */
  withOptions<Spec extends string, const Defaults = object, const Arities = object>(
    options: CheckedOptions<Spec, Types, OwnKeys<Options, Parent>, Arities> & NotedSet<Defaults, Arities>,
  ): GroupBuilder<SetArgs<Spec, Types, Defaults, Arities> & Options, Services, Types, Parent>;
  withDescription(text: string): this;
  /** Lists the group under a title in help. */
  withSection(title: string): this;
  /** Adds words that stand in for the group's last literal. */
  withAlias(...words: string[]): this;
  /** Adds former names. They still work, with a warning that names today's word. */
  withDeprecatedAlias(...words: string[]): this;
  /** Keeps the group working with a warning, and leaves it out of command lists, Tab and suggestions. */
  deprecated(advice?: string): this;
  /** Leaves the group out of help, completion, docs and MCP. */
  hidden(): this;
  /** Returns the parent, to go on in one chain. */
  done(): Parent;
}
