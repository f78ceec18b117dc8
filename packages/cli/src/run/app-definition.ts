import type { FormatHelp } from "../explain/help/help-page.js";
import type { PartialMessages } from "../messages/index.js";
import type { BuiltIn } from "../routing/routes/built-in.js";
import type { Context } from "../routing/routes/context.js";
import { RouteTable } from "../routing/routes/route-table.js";
import { isExitCode } from "./process/exit-code.js";
import type { ProgramName } from "./process/program-name.js";
import type { ReplOptions } from "./repl-options.js";
import type { ServiceDefinition } from "./services/service-resolver.js";

/** The settings of an app. */
export interface AppOptions {
  /** As users type it. @default the script's name in the `bin` of its package, else its file name without the extension */
  readonly name?: string;
  /** Gives the app `--version`. */
  readonly version?: string;
  /** The words that show the version, such as `["-V", "--version"]`. @default ["--version"] */
  readonly versionWords?: readonly string[];
  readonly description?: string;
  /** Replaces any of the texts that end users see. */
  readonly messages?: PartialMessages | undefined;
  /** Gives `--json` to every route that does not declare that name, with a view or without. @default false */
  readonly json?: boolean;
  /**
   * Gives `--no-input`, under which every question fails at once, to each route without that name or `--input`. With
   * `env`, that variable does the same for every route. @default false
   */
  readonly noInput?: boolean | { readonly env: string };
  /** The exit code of a usage error. @default 2 */
  readonly usageExitCode?: number;
  /** Replaces the look of help. */
  readonly formatHelp?: FormatHelp;
}

/**
 * How `njia check` gets at an app, whichever copy of the package made it. An app holds its definition under this key,
 * and gives it to a global function of this key instead of running.
 */
export const INSPECTION: unique symbol = Symbol.for("njia.inspection");

export type ErrorHandler = (error: unknown, context: Context) => unknown;

type Answer<Args, Services> = readonly string[] | ((context: Context<Args, Services>) => unknown) | undefined;

/** What `onUnknownCommand` takes. */
export type UnknownCommandHandler<Args = Record<string, unknown>, Services = object> = (
  words: readonly [string, ...string[]],
  place: Pick<Context, "env" | "cwd" | "folders">,
) => Answer<Args, Services> | Promise<Answer<Args, Services>>;

/** Brings the routes of endpoint files into the table. */
export interface EndpointLoader {
  /** Imports the files whose commands the words could name. */
  loadLikely(words: readonly string[]): Promise<void>;
  /** Imports every file that has not been imported yet. Without `onFailure`, the first that fails rejects. */
  loadAll(onFailure?: (error: unknown) => void): Promise<void>;
}

/** All that builders have been told. Runs read it and never change it, but to load endpoints. */
export class AppDefinition {
  readonly name: string;
  readonly hasOwnName: boolean;
  readonly formerName: string | undefined;
  readonly version: string | undefined;
  readonly description: string | undefined;
  readonly formatHelp: AppOptions["formatHelp"];
  readonly versionWords: readonly string[];
  readonly usageExitCode: number;
  readonly messages: PartialMessages | undefined;
  readonly table: RouteTable = new RouteTable();
  readonly services: Map<string, ServiceDefinition> = new Map();
  readonly builtIns: BuiltIn[] = [];
  readonly claims: ((word: string) => boolean)[] = [];
  readonly errorHandlers: ErrorHandler[] = [];
  /** The functions given to `use` that returned a plugin, and so were none. */
  readonly uncalledPlugins: string[] = [];
  endpoints: EndpointLoader | undefined;
  onUnknownCommand: UnknownCommandHandler | undefined;
  repl: ReplOptions | undefined;
  asksForMissing = false;

  constructor({ name, formerName }: ProgramName, options: AppOptions) {
    this.name = name;
    this.hasOwnName = options.name !== undefined;
    this.formerName = formerName;
    this.version = options.version;
    this.versionWords = options.version === undefined ? [] : (options.versionWords ?? ["--version"]);
    this.usageExitCode = options.usageExitCode ?? 2;
    if (this.usageExitCode === 0 || !isExitCode(this.usageExitCode))
      throw new RangeError(`usageExitCode must be an integer from 1 to 255, but is ${this.usageExitCode}`);
    this.table.root.json = options.json;
    this.table.root.noInput = options.noInput;
    this.messages = options.messages;
    this.description = options.description;
    this.formatHelp = options.formatHelp;
  }
}
