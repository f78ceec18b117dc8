import type { EndpointFolder } from "./endpoints/discovery.js";
import type { HelpFormatter } from "./help/help-page.js";
import type { ReplOptions } from "./repl/repl-options.js";
import type { Channel } from "./run/command.js";
import type { Ending } from "./run/failures.js";
import type { Run } from "./run/run.js";
import type { ServiceDefinition } from "./services/service-resolver.js";
import { RouteTable } from "./table/route-table.js";

/** The settings of an app. */
export interface AppOptions {
  /** As users type it. @default the running script's file name, without its extension */
  readonly name?: string;
  /** Gives the app `--version`. */
  readonly version?: string;
  readonly description?: string;
  /** Replaces the look of help. */
  readonly formatHelp?: HelpFormatter;
}

/** Words that act when one of them is the whole command line and no route takes it. */
export interface BuiltIn {
  readonly words: readonly string[];
  readonly description: string;
  start(run: Run, channel: Channel, argv: readonly string[]): Promise<Ending>;
}

/** All that builders have been told. Runs read it and never change it, but to load endpoints. */
export class AppDefinition {
  readonly name: string;
  readonly version: string | undefined;
  readonly description: string | undefined;
  readonly formatHelp: HelpFormatter | undefined;
  readonly table: RouteTable = new RouteTable();
  readonly services: Map<string, ServiceDefinition> = new Map();
  readonly builtIns: BuiltIn[] = [];
  readonly claims: ((word: string) => boolean)[] = [];
  readonly folders: EndpointFolder[] = [];
  repl: ReplOptions | undefined;
  /** What no words at all start, in place of help. */
  whenEmpty: BuiltIn["start"] | undefined;

  constructor(name: string, options: AppOptions) {
    this.name = name;
    this.version = options.version;
    this.description = options.description;
    this.formatHelp = options.formatHelp;
  }

  /** Imports every endpoint file that has not been imported yet. */
  async loadAll(): Promise<void> {
    if (this.folders.length > 0) await (await import("./endpoints/discovery.js")).discoverAll(this);
  }
}
