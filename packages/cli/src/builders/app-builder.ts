import { AppDefinition, type AppOptions, builtIn } from "../app-definition.js";
import { addEndpoint } from "../endpoints/add-endpoint.js";
import type { Endpoint } from "../endpoints/endpoint.js";
import { RouteError } from "../errors.js";
import { BAD_NAME } from "../pattern/parse-parameter.js";
import type { ReplOptions } from "../repl/repl-options.js";
import { processArguments, runInProcess, scriptName } from "../run/process-boundary.js";
import { runLine, startRepl } from "../run/run-line.js";
import type { RunOptions } from "../run/run-options.js";
import type { ServiceDefinition, ServiceOptions } from "../services/service-resolver.js";
import type { AnyHandler } from "../table/definitions.js";
import type { Route } from "../table/route.js";
import type { TypeParser } from "../values/convert.js";
import type { App } from "./app-types.js";
import { GroupDefiner } from "./group-builder.js";

class AppDefiner extends GroupDefiner {
  readonly name: string;
  readonly version: string | undefined;
  readonly description: string | undefined;
  readonly #app: AppDefinition;

  constructor(app: AppDefinition) {
    super(app.table, app.table.root, undefined);
    this.#app = app;
    this.name = app.name;
    this.version = app.version;
    this.description = app.description;
    if (app.version !== undefined) this.addBuiltIn("--version", "Show the version", () => app.version);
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
    this.#app.folders.push({ location: folder, order: this.table.nextOrder(), fromPlugin: this.table.isInPlugin });
    return this;
  }

  addRepl(options: ReplOptions = {}): this {
    if (!this.#app.repl) {
      this.#app.builtIns.push({
        words: ["-i", "--interactive"],
        description: "Start the interactive prompt",
        action: "repl",
      });
    }
    this.#app.repl = options;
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
      plugin(this);
    } finally {
      this.table.isInPlugin = isInPlugin;
    }
    return this;
  }

  build(): this {
    this.table.all();
    return this;
  }

  async routes(): Promise<readonly Route[]> {
    await this.#app.loadAll();
    return this.table.all();
  }

  run(argv: readonly string[] = processArguments(), options: RunOptions = {}): Promise<number> {
    if (!Array.isArray(argv) || argv.some((word) => typeof word !== "string"))
      return Promise.reject(new TypeError('run() takes an array of strings, such as ["add", "1", "2"]'));
    return runInProcess(this.#app, options, (run) => runLine(run, argv, run));
  }

  runRepl(options: RunOptions = {}): Promise<number> {
    return runInProcess(this.#app, options, startRepl);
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
  return new AppDefiner(new AppDefinition(options.name ?? scriptName(), options)) as unknown as App;
}
