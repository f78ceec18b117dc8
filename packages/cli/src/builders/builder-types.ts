import type { ITerminal } from "@njia/terminal";
import type { CompletionSource } from "../completion/candidate.js";
import type { ArgsOf, Checked } from "../pattern/pattern-types.js";
import type { Behavior } from "../run/behavior.js";
import type { Handler } from "../run/context.js";
import type { OptionSettings } from "../table/option-settings.js";

/** What a view is given: the result or, of a stream, each item. */
export type Viewed<Result> = Awaited<Result> extends AsyncIterable<infer Item> ? Item : Exclude<Awaited<Result>, void>;

/** Draws a result for people. It may write to the terminal, or return text or a widget. */
export type View<Result> = (result: Viewed<Result>, terminal: ITerminal) => unknown;

/** States one route. */
export interface RouteBuilder<Args, Services, Types, Parent, Result = unknown> {
  withHandler<Returned>(
    handler: Handler<Args, Services, Returned>,
  ): RouteBuilder<Args, Services, Types, Parent, Returned>;
  /**
   * Takes the handler from a module's default export, which is imported only when the route runs.
   *
   * @example
   * app.map("build <dir>").withLazyHandler(() => import("./build.js"));
   */
  withLazyHandler<Returned>(
    load: () => Promise<{ default: Handler<Args, Services, Returned> }>,
  ): RouteBuilder<Args, Services, Types, Parent, Returned>;
  /** Draws the result for people, and gives the route `--json`, which prints the result alone. */
  withView(view: View<Result>): this;
  /** Adds a typed option, spelled as in a pattern. */
  withOption<Spec extends string>(
    spec: Checked<Spec, Types, Args>,
    settings?: string | OptionSettings,
  ): RouteBuilder<ArgsOf<Spec, Types, Args>, Services, Types, Parent, Result>;
  addBehavior(behavior: Behavior<Args, Services>): this;
  withDescription(text: string): this;
  /** Adds words that stand in for the last leading literal. */
  withAlias(...words: string[]): this;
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
  /** Frees the route from the options and behaviors of the app and its groups, as a plugin's may need. */
  standalone(): RouteBuilder<Partial<Args> & Omit<Args, InheritedKeys<Parent>>, Services, Types, Parent, Result>;
  /** Returns the parent, to go on in one chain. */
  done(): Parent;
}

declare const OPTIONS: unique symbol;

/** Carries the options that a builder's routes inherit, for the compiler alone. */
export interface Inherits<Options> {
  readonly [OPTIONS]?: Options;
}

type InheritedKeys<Parent> = Parent extends Inherits<infer Options> ? keyof Options : never;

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
  ): RouteBuilder<ArgsOf<Pattern, Types, Options>, Services, Types, this>;
  /** Starts a group, whose routes share the given leading literals. */
  group(words: string): GroupBuilder<Options, Services, Types, this>;
  /** Wraps the handlers below. The first one added is outermost. */
  addBehavior(behavior: Behavior<Options & Record<string, unknown>, Services>): this;
}

/** States routes that share leading literals, options and behaviors. */
export interface GroupBuilder<Options, Services, Types, Parent> extends RouteScope<Options, Services, Types> {
  /** Adds a typed option to every route of the group. */
  withOption<Spec extends string>(
    spec: Checked<Spec, Types, Options>,
    settings?: string | OptionSettings,
  ): GroupBuilder<ArgsOf<Spec, Types, Options>, Services, Types, Parent>;
  withDescription(text: string): this;
  /** Adds words that stand in for the group's last literal. */
  withAlias(...words: string[]): this;
  /** Leaves the group out of help, completion, docs and MCP. */
  hidden(): this;
  /** Returns the parent, to go on in one chain. */
  done(): Parent;
}
