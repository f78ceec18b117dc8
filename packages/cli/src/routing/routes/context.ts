import type { Env, ITerminal } from "@njia/terminal";
import type { Completion } from "./candidate.js";
import type { Route } from "./route.js";

/** The time, as something that tests can replace. */
export interface Clock {
  utcNow(): Date;
  /** Nanoseconds since the epoch. It follows the wall clock, and each value is above the one before. */
  nextUtcNow(): bigint;
}

/** How a command ended. */
export interface Outcome {
  readonly exitCode: number;
  /** The result, after the behaviors. */
  readonly value: unknown;
  /** What was thrown, a usage error included. */
  readonly error: unknown;
}

/** A route's values by key, as they would be typed. A flag, or an option without its value, is a boolean. */
export type CallValues = Readonly<Record<string, string | readonly string[] | boolean | undefined>>;

/** The run that a command is part of. Plugins use it to run and complete other commands. */
export interface Session {
  /**
   * Runs that very route, with the usual conversion, behaviors and singleton services. The values
   * are data: none can become an option or pick another route.
   */
  call(route: Route, values: CallValues, options?: { terminal?: ITerminal; signal?: AbortSignal }): Promise<Outcome>;
  /**
   * The candidates for the last of the words, which may be empty. No handler runs. `onFreeText` is called if the word may be
   * any text, which a shell would complete as a file's name.
   */
  complete(words: readonly string[], options?: { onFreeText?: () => void }): Promise<Completion[]>;
}

/** Where a value came from: the command line, an option's variable, its config key, or none of those. */
export type ValueSource = "argv" | "env" | "config" | "default";

/** An app's own folders, by the platform's convention. They may not exist yet. */
export interface Folders {
  /** For settings, such as `~/.config/shop`. */
  readonly config: string;
  /** For what the user would miss, such as `~/.local/share/shop`. */
  readonly data: string;
  /** For what can be made again, such as `~/.cache/shop`. */
  readonly cache: string;
  /** For history and logs, such as `~/.local/state/shop`. */
  readonly state: string;
}

/** What handlers, behaviors and service factories are given. */
export interface Context<Args = Record<string, unknown>, Services = object> {
  readonly terminal: ITerminal;
  /** Aborted by Ctrl+C, SIGTERM, a closed pipe or a time-out. Reading it makes Ctrl+C wait for you. */
  readonly signal: AbortSignal;
  readonly services: Services;
  readonly env: Env;
  /** The folder that relative paths start from. */
  readonly cwd: string;
  /** The app's own folders, worked out from `env`. None is created. */
  readonly folders: Folders;
  /** The words of the command line. */
  readonly argv: readonly string[];
  /** The words that plugins claimed before matching. */
  readonly claimed: readonly string[];
  readonly args: Args;
  readonly route: Route;
  /** The values and options of the command line in the order typed, by their keys. A flag's text is `"true"` or its value. */
  readonly tokens: readonly { readonly key: string; readonly text: string }[];
  /** Whether the command line holds an option, by any of its names and whatever its value. */
  hasOption(name: string): boolean;
  /** Where a value came from. An implied one has the source of the option that implies it. */
  sourceOf(key: keyof Args & string): ValueSource;
  /**
   * Prints the route's help, to stdout or with `stderr: true` there. Await it to print anything after it.
   *
   * @example
   * app.map("<*files>").withHandler(({ files }, { showHelp }) => (files.length > 0 ? lint(files) : showHelp()));
   */
  showHelp(options?: { readonly stderr?: boolean }): Promise<void>;
  /** A UUID for this command, to tie its log lines together. */
  readonly correlationId: string;
  readonly clock: Clock;
  readonly session: Session;
  /** The exit code, unless the command throws. While it is 0, a `process.exitCode` that the command has set counts. */
  exitCode: number;
}

/** What a route runs. Its result is printed. */
export type Handler<Args = Record<string, unknown>, Services = object, Result = unknown> = (
  args: Args,
  context: Context<Args, Services>,
) => Result;
