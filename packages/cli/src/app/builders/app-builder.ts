import { withMessages } from "@njia/terminal/text";
import { RouteError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import { BAD_NAME } from "../../routing/pattern/parse-parameter.js";
import { builtIn } from "../../routing/routes/built-in.js";
import type { Outcome } from "../../routing/routes/context.js";
import type { AnyHandler } from "../../routing/routes/definitions.js";
import type { Route } from "../../routing/routes/route.js";
import type { TypeParser } from "../../routing/values/convert.js";
import {
  AppDefinition,
  type AppOptions,
  type ErrorHandler,
  INSPECTION,
  type UnknownCommandHandler,
} from "../../run/app-definition.js";
import { processArguments, scriptName } from "../../run/process/surroundings.js";
import type { ReplOptions } from "../../run/repl-options.js";
import type { Run, RunOptions } from "../../run/run.js";
import type { ServiceDefinition, ServiceOptions } from "../../run/services/service-resolver.js";
import { startRun } from "../../run/start-run.js";
import { addEndpoint } from "../endpoints/add-endpoint.js";
import type { EndpointFolder } from "../endpoints/discovery.js";
import type { Endpoint } from "../endpoints/endpoint.js";
import type { App } from "./app-types.js";
import { GroupDefiner } from "./group-builder.js";

async function startRepl(run: Run): Promise<Outcome> {
  return (await import("../../repl/repl.js")).runRepl(run);
}

class AppDefiner extends GroupDefiner {
  readonly name: string;
  readonly formerName: string | undefined;
  readonly version: string | undefined;
  readonly description: string | undefined;
  readonly #app: AppDefinition;
  readonly #folders: EndpointFolder[] = [];

  constructor(app: AppDefinition) {
    super(app.table, app.table.root, undefined);
    this.#app = app;
    this.name = app.name;
    this.formerName = app.formerName;
    this.version = app.version;
    this.description = app.description;
    if (app.versionWords.length > 0)
      this.addBuiltIn(
        app.versionWords,
        this.#speaking(() => runText("versionDescription")),
        () => app.version,
      );
  }

  addType(name: string, parser: TypeParser): this {
    if (BAD_NAME.test(name)) throw new RouteError(`${JSON.stringify(name)} is not a valid type name`);
    this.table.types.set(name.toLowerCase(), parser);
    this.table.touch();
    return this;
  }

  addService(name: string, create: ServiceDefinition["create"], options: ServiceOptions<unknown> = {}): this {
    this.#app.services.set(name, { ...options, create });
    return this;
  }

  addEndpoint(endpoint: Endpoint): this {
    addEndpoint(this.table, endpoint);
    return this;
  }

  discoverEndpoints(folder: string | URL): this {
    const { table } = this;
    const folders = this.#folders;
    folders.push({ location: folder, order: table.nextOrder(), fromPlugin: table.isInPlugin });
    this.#app.endpoints = {
      loadLikely: async (words) =>
        (await import("../endpoints/discovery.js")).discoverLikely({ table, folders }, words),
      loadAll: async (onFailure) =>
        (await import("../endpoints/discovery.js")).discoverAll({ table, folders }, onFailure),
    };
    return this;
  }

  addRepl(options: ReplOptions = {}): this {
    if (!this.#app.repl) {
      this.#app.builtIns.push({
        words: ["-i", "--interactive"],
        description: this.#speaking(() => runText("replDescription")),
        action: "repl",
      });
    }
    this.#app.repl = options;
    return this;
  }

  askForMissing(): this {
    this.#app.asksForMissing = true;
    return this;
  }

  onError(replace: ErrorHandler): this {
    this.#app.errorHandlers.push(replace);
    return this;
  }

  onUnknownCommand(handler: UnknownCommandHandler): this {
    const earlier = this.#app.onUnknownCommand;
    this.#app.onUnknownCommand = async (words, place) => (await earlier?.(words, place)) ?? handler(words, place);
    return this;
  }

  addBuiltIn(words: string | readonly string[], description: string, handler: AnyHandler): this {
    this.#app.builtIns.push(builtIn([words].flat(), description, handler));
    return this;
  }

  claimArguments(test: (word: string) => boolean): this {
    this.#app.claims.push(test);
    return this;
  }

  use(plugin: (app: this) => unknown): this {
    const { isInPlugin } = this.table;
    this.table.isInPlugin = true;
    try {
      const returned = this.#speaking(() => plugin(this));
      if (typeof returned === "function" && returned.length === 1) this.#app.uncalledPlugins.push(plugin.name);
    } finally {
      this.table.isInPlugin = isInPlugin;
    }
    return this;
  }

  build(): this {
    this.#speaking(() => this.table.all());
    return this;
  }

  async routes(): Promise<readonly Route[]> {
    await this.#speaking(() => this.#app.endpoints?.loadAll());
    return this.#speaking(() => this.table.all());
  }

  run(argv: readonly string[] = processArguments(), options: RunOptions = {}): Promise<number> {
    if (!Array.isArray(argv) || argv.some((word) => typeof word !== "string"))
      return Promise.reject(new TypeError('run() takes an array of strings, such as ["add", "1", "2"]'));
    return this.#start(argv, options);
  }

  runRepl(options: RunOptions = {}): Promise<number> {
    return this.#start(undefined, options);
  }

  get [INSPECTION](): AppDefinition {
    return this.#app;
  }

  #start(argv: readonly string[] | undefined, options: RunOptions): Promise<number> {
    const inspect: ((app: AppDefinition) => void) | undefined = Reflect.get(globalThis, INSPECTION);
    if (inspect) return new Promise(() => inspect(this.#app));
    return this.#speaking(() => startRun(this.#app, argv, options, startRepl));
  }

  #speaking<Result>(work: () => Result): Result {
    return withMessages(this.#app.messages, work);
  }
}

/**
 * Starts an app.
 *
 * @example
 * const app = createApp({ name: "calc", version: "1.0.0" });
 * app.map("add <x:number> <y:number>").withHandler(({ x, y }) => x + y);
 * await app.run();
 */
export function createApp(options: AppOptions = {}): App {
  // The one place where the builders, which know nothing of argument types, get their typed face.
  return new AppDefiner(
    new AppDefinition(options.name === undefined ? scriptName() : { name: options.name }, options),
  ) as unknown as App;
}
