import type { Env, ITerminal } from "@njia/terminal";
import { deviceOf, forwardingTerminal, scopedTerminal } from "@njia/terminal/internal";
import { chooseRoute } from "../routing/matching/choose-route.js";
import { type Line, splitClaimed } from "../routing/matching/line.js";
import type { Reading } from "../routing/matching/reading.js";
import type { BuiltIn } from "../routing/routes/built-in.js";
import type { Session } from "../routing/routes/context.js";
import type { TypeParser } from "../routing/values/convert.js";
import type { AppDefinition } from "./app-definition.js";
import type { Channel } from "./command/command.js";
import type { Ending } from "./command/outcome.js";
import type { Executor } from "./command/perform.js";
import { Cancellation } from "./process/cancellation.js";
import type { TestRunOptions } from "./run-options.js";
import type { ServiceDefinition } from "./services/service-resolver.js";
import { ServiceScope } from "./services/service-scope.js";

const NONE: readonly string[] = [];

/** What a run is given by the code that starts it. */
export interface Outside {
  readonly terminal: ITerminal;
  readonly env: Env;
  currentFolder(): string;
  createSession(run: Run): Session;
  startRepl(run: Run): Promise<Ending>;
}

/** One call of `app.run`: a command line or, in a REPL or a server, many. It is their own channel too. */
export class Run implements Executor, Channel {
  readonly app: AppDefinition;
  readonly options: TestRunOptions;
  readonly terminal: ITerminal;
  readonly env: Env;
  readonly cancellation: Cancellation;
  /** Inside the REPL, commands are typed without the program's name. */
  isInRepl = false;
  /** The words that work without being routes. The REPL has its own. */
  builtIns: readonly BuiltIn[];
  /** What plugins claimed from the process's command line. It holds for every command of the run. */
  claimed: readonly string[] = NONE;
  #singletons: ServiceScope | undefined;
  #session: Session | undefined;
  readonly #outside: Outside;
  readonly #outerScope: ITerminal | undefined = scopedTerminal();

  constructor(app: AppDefinition, options: TestRunOptions, outside: Outside) {
    this.app = app;
    this.builtIns = app.builtIns;
    this.options = options;
    this.terminal = outside.terminal;
    this.env = options.env ?? outside.env;
    this.#outside = outside;
    this.cancellation = new Cancellation(deviceOf(outside.terminal), options.signal);
  }

  get cwd(): string {
    return this.options.cwd ?? this.#outside.currentFolder();
  }

  get program(): string {
    return this.isInRepl ? "" : this.app.name;
  }

  get types(): ReadonlyMap<string, TypeParser> {
    return this.app.table.types;
  }

  get serviceDefinitions(): ReadonlyMap<string, ServiceDefinition> {
    return this.app.services;
  }

  get serviceOverrides(): Readonly<Record<string, unknown>> {
    return this.options.services ?? {};
  }

  get singletons(): ServiceScope {
    this.#singletons ??= new ServiceScope();
    return this.#singletons;
  }

  get hasUsedServices(): boolean {
    return this.#singletons !== undefined;
  }

  /** Its terminal follows a command whose output is diverted or captured, as under `--json` and MCP. */
  get lasting(): Channel {
    const current = (): ITerminal => (scopedTerminal() !== this.#outerScope && scopedTerminal()) || this.terminal;
    return { terminal: forwardingTerminal(current, {}), cancellation: this.cancellation };
  }

  get session(): Session {
    this.#session ??= this.#outside.createSession(this);
    return this.#session;
  }

  startRepl(): Promise<Ending> {
    return this.#outside.startRepl(this);
  }

  /** Words as a line of this run. */
  lineOf(words: readonly string[]): Line {
    return {
      words,
      isClaimed: (word) => this.app.claims.some((claims) => claims(word)),
      isBuiltIn: (word) => word === "help" || this.builtInNamed(word) !== undefined,
    };
  }

  builtInNamed(word: string): BuiltIn | undefined {
    return this.builtIns.find((builtIn) => builtIn.words.includes(word));
  }

  /** The best route among those loaded so far. */
  match(line: Line): Reading | undefined {
    return chooseRoute(this.app.table.candidates(splitClaimed(line).words), line, this.env);
  }
}
