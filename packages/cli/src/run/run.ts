import type { Env, ITerminal } from "@njia/terminal";
import {
  currentTerminal,
  deviceOf,
  forwardingTerminal,
  type Programs,
  processEnv,
  scopedTerminal,
} from "@njia/terminal/internal";
import { chooseRoute } from "../routing/matching/choose-route.js";
import { type HeldOptions, type Line, lineOf } from "../routing/matching/line.js";
import type { Reading } from "../routing/matching/reading.js";
import type { BuiltIn } from "../routing/routes/built-in.js";
import type { CompiledRoute } from "../routing/routes/compiled-route.js";
import type { Clock, Outcome, Session } from "../routing/routes/context.js";
import type { Printer } from "../routing/routes/printer.js";
import { namesMeant, SYNTAXES } from "../routing/routes/syntax.js";
import type { AppDefinition } from "./app-definition.js";
import { Cancellation, type Stopped } from "./process/cancellation.js";
import { currentFolder } from "./process/surroundings.js";
import type { ServiceScope } from "./services/service-scope.js";

/** What a run uses in place of the process's own. */
export interface RunOptions<Services = object> {
  readonly terminal?: ITerminal;
  readonly env?: Env;
  /** The folder that relative paths and config files are looked up in. */
  readonly cwd?: string;
  /** Aborts `context.signal`. The run then ends with 130. */
  readonly signal?: AbortSignal;
  /** Instances that stand in for services. They are not disposed. */
  readonly services?: Partial<Services> & { readonly clock?: Clock };
}

/** What the test kit adds to the options of a run. */
export interface TestRunOptions<Services = object> extends RunOptions<Services> {
  /** Hears how the run ended. Its presence also keeps the REPL from using a history file by default. */
  readonly onOutcome?: (outcome: Outcome) => void;
  readonly programs?: Programs | undefined;
}

/** A printer that has stdout to itself, and the function that keeps it so. */
interface StdoutOwner {
  readonly printer: Printer;
  ownStdout<Result>(command: { terminal: ITerminal }, work: () => Promise<Result>): Promise<Result>;
}

/** What the commands of one call of `app.run` share. It has one or, in a REPL or a server, many. */
export class Run {
  readonly app: AppDefinition;
  readonly options: TestRunOptions;
  readonly terminal: ITerminal;
  readonly env: Env;
  readonly cancellation: Cancellation;
  readonly session: Session;
  readonly startRepl: () => Promise<Outcome>;
  /** Inside the REPL, commands are typed without the program's name. */
  isInRepl = false;
  /** Set if its own command line has one. The run keeps it, as its ending must not depend on an `import()`. */
  owner: StdoutOwner | undefined;
  /** The words that work without being routes. The REPL has its own. */
  builtIns: readonly BuiltIn[];
  /** What plugins claimed from its own command line. It holds for every command. */
  claimed: readonly string[] = [];
  /** The app's options that stood beside `-i` or `mcp`. They hold for every command too. */
  held: HeldOptions | undefined;
  /** Made when a service is first asked for. */
  singletons: ServiceScope | undefined;
  /** The command that started last. An error that comes from no command is told as if from this one. */
  latest: { readonly route: CompiledRoute } | undefined;
  /** Those of the commands of a REPL or a server. A stray error may quote any of them. */
  secrets: Set<string> | undefined;
  /** Fills `secrets`. It is set from outside, to keep the rules for secrets off the start-up path. */
  onArgs: ((route: CompiledRoute, args: object) => void) | undefined;
  /** The first error that nothing caught. */
  stray: (Stopped & { isReported?: boolean }) | undefined;
  readonly #outerScope: ITerminal | undefined = scopedTerminal();

  /** Sessions and the REPL run commands, and so are handed in from above. */
  constructor(
    app: AppDefinition,
    options: TestRunOptions,
    sessionOf: (run: Run) => Session,
    startRepl: (run: Run) => Promise<Outcome>,
  ) {
    this.app = app;
    this.builtIns = app.builtIns;
    this.options = options;
    // The static `Terminal` would change under the run, as soon as that diverts its output.
    this.terminal = options.terminal && !("instance" in options.terminal) ? options.terminal : currentTerminal();
    this.env = options.env ?? processEnv();
    this.cancellation = new Cancellation(deviceOf(this.terminal), options.signal);
    this.session = sessionOf(this);
    this.startRepl = () => startRepl(this);
  }

  get cwd(): string {
    return this.options.cwd ?? currentFolder();
  }

  /** A test's stand-ins for other programs. */
  get programs(): Programs | undefined {
    return this.options.programs ?? deviceOf(this.terminal).programs;
  }

  /** The name that usage lines start with. */
  get program(): string {
    return this.isInRepl ? "" : this.app.name;
  }

  /** The terminal of singletons. It follows a command whose output is diverted or captured, as under `--json` and MCP. */
  get lastingTerminal(): ITerminal {
    return forwardingTerminal(() => (scopedTerminal() !== this.#outerScope && scopedTerminal()) || this.terminal, {});
  }

  /** Ends the run for an error that no command has thrown. */
  crash(error: unknown): void {
    if (this.stray) return;
    this.stray = { exitCode: 1, reason: error };
    this.cancellation.crash(this.stray);
  }

  /** Words as a line of this run. */
  lineOf(words: readonly string[]): Line {
    return lineOf(
      words,
      this.app.claims,
      (word) => word === "help" || this.builtInNamed(word) !== undefined,
      this.held,
    );
  }

  builtInNamed(word: string): BuiltIn | undefined {
    const named = (name: string): BuiltIn | undefined => this.builtIns.find(({ words }) => words.includes(name));
    const { syntax } = this.app.table.root;
    const exact = named(word);
    if (exact || !syntax || !word.startsWith("-")) return exact;
    const { byName } = this.app.table.bare();
    const known = (): string[] => [...this.builtIns.flatMap(({ words }) => words), ...byName.keys()];
    const [meant = word, ...others] = namesMeant(SYNTAXES[syntax], word, known);
    return others.length === 0 && !byName.has(word) ? named(meant) : undefined;
  }

  isVersion(word: string): boolean {
    return this.builtInNamed(word)?.words.some((known) => this.app.versionWords.includes(known)) ?? false;
  }

  /** The best route among those loaded so far. */
  match(line: Line): Reading | undefined {
    return chooseRoute(this.app.table.candidates(line.unclaimed), line, this.env);
  }
}
