import type { EndpointFolder } from "./endpoints/discovery.js";
import type { HelpFormatter } from "./help/help-page.js";
import type { ReplOptions } from "./repl/repl-options.js";
import type { ServiceDefinition } from "./services/service-resolver.js";
import type { AnyHandler, RouteDefinition } from "./table/definitions.js";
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
  /** A route outside the table, which no option or behavior reaches; or the start of the REPL. */
  readonly action: RouteDefinition | "repl";
}

export function builtIn(words: readonly string[], description: string, handler: AnyHandler): BuiltIn {
  return { words, description, action: { pattern: "", parent: undefined, order: 0, fromPlugin: true, handler } };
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
