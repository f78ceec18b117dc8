import type { ITerminal } from "@njia/terminal";
import type { Args } from "../../routing/matching/bind-args.js";
import type { GivenOptions } from "../../routing/matching/given-options.js";
import type { Texts } from "../../routing/matching/reading.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import type { Session } from "../../routing/routes/context.js";
import type { Place } from "../../routing/values/path.js";
import type { CommandFiles } from "../files/command-files.js";
import type { Cancellation } from "../process/cancellation.js";
import type { ServiceDefinition } from "../services/service-resolver.js";
import type { ServiceScope } from "../services/service-scope.js";

/** What the commands of one run share. */
export interface Host extends Place {
  readonly session: Session;
  readonly serviceDefinitions: ReadonlyMap<string, ServiceDefinition>;
  readonly serviceOverrides: Readonly<Record<string, unknown>>;
  readonly singletons: ServiceScope;
  /** What singletons are given in place of the channel of the command that first asks for them. */
  readonly lasting: Channel;
}

/** Where one command reads and writes, and what stops it. */
export interface Channel {
  readonly terminal: ITerminal;
  readonly cancellation: Cancellation;
}

/** A route and the words it was given. */
export interface Request {
  readonly route: CompiledRoute;
  readonly texts: Texts;
  readonly argv: readonly string[];
  readonly claimed: readonly string[];
}

/** A request with all that is known before its values are converted. */
export interface Prepared extends Request, Channel {
  readonly options: GivenOptions;
  /** Under `--json`, where the result goes; `terminal` then writes to stderr alone. */
  readonly jsonTerminal: ITerminal | undefined;
  readonly files: CommandFiles | undefined;
}

/** One run of one route. */
export interface Command extends Prepared {
  readonly host: Host;
  readonly args: Args;
  exitCode: number;
  /** How many items of a stream have been printed; `undefined` if there was no stream. */
  streamed: number | undefined;
  correlationId: string | undefined;
  scoped: ServiceScope | undefined;
}
