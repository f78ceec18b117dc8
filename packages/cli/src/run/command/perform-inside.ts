import type { ITerminal } from "@njia/terminal";
import { deviceOf, hearSignals, inCommand } from "@njia/terminal/internal";
import type { CallValues, Outcome } from "../../routing/routes/context.js";
import type { Route } from "../../routing/routes/route.js";
import { secretsIn } from "../../routing/routes/route-secrets.js";
import type { Decision } from "../decide/decision.js";
import { decideFromValues } from "../decide/from-values.js";
import { Cancellation } from "../process/cancellation.js";
import type { Run } from "../run.js";
import type { Command } from "./command.js";
import { outcomeOf } from "./ending.js";
import { perform } from "./perform.js";

/** Performs a command of a REPL or a server. It has a cancellation of its own, which ends here. */
export async function performInside(
  run: Run,
  decision: Decision,
  terminal: ITerminal,
  cancellation: Cancellation,
): Promise<Outcome> {
  run.onArgs ??= (route, args) => {
    run.secrets ??= new Set();
    for (const secret of secretsIn(route, args)) run.secrets.add(secret);
  };
  try {
    const work = (): Promise<Outcome> => perform(run, decision, terminal, cancellation);
    const outcome = await inCommand(deviceOf(terminal), { signal: cancellation, place: run }, work);
    if (cancellation.isArmed) await hearSignals();
    return outcomeOf(cancellation, outcome);
  } finally {
    cancellation.release();
  }
}

/** Is `session.call`. */
export function callRoute(
  run: Run,
  route: Route,
  values: CallValues,
  { terminal = run.terminal, signal }: { terminal?: ITerminal; signal?: AbortSignal } = {},
  fromServer?: Pick<Command, "aroundPrinter" | "sent">,
): Promise<Outcome> {
  const { action, ...line } = decideFromValues(run, route, values);
  const decision = { ...line, action: action.kind === "route" ? { ...action, ...fromServer } : action };
  return performInside(run, decision, terminal, new Cancellation(deviceOf(terminal), signal, run.cancellation));
}
