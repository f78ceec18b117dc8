import type { ITerminal } from "@njia/terminal";
import type { Args } from "../matching/bind-args.js";
import type { Texts } from "../matching/reading.js";
import type { ServiceDefinition } from "../services/service-resolver.js";
import type { ServiceScope } from "../services/service-scope.js";
import type { CompiledRoute } from "../table/compile-route.js";
import type { Place } from "../values/path.js";
import type { Cancellation } from "./cancellation.js";
import type { Session } from "./context.js";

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

/** One run of one route. */
export interface Command extends Request, Channel {
  readonly host: Host;
  readonly args: Args;
  /** Under `--json`, where the result goes; `terminal` then writes to stderr alone. */
  readonly jsonTerminal: ITerminal | undefined;
  exitCode: number;
  /** How many items of a stream have been printed; `undefined` if there was no stream. */
  streamed: number | undefined;
  correlationId: string | undefined;
  scoped: ServiceScope | undefined;
}
