import type { ITerminal } from "@njia/terminal";
import type { Outcome } from "../../routing/routes/context.js";
import type { Decision } from "../decide/decision.js";
import type { Cancellation } from "../process/cancellation.js";
import type { Run } from "../run.js";
import { createCommand } from "./command.js";
import { fail, outcomeOf } from "./ending.js";
import { runCommand } from "./run-command.js";

/** Does what was decided, and tells of any failure. Callers only report the outcome. */
export async function perform(
  run: Run,
  decision: Decision,
  terminal: ITerminal = run.terminal,
  cancellation: Cancellation = run.cancellation,
): Promise<Outcome> {
  const failing = { run, terminal, cancellation };
  let outcome: Outcome | undefined;
  if (decision.trace) terminal.writeErrorLine(decision.trace.join("\n"));
  if (cancellation === run.cancellation) {
    run.claimed = decision.claimed;
    run.held = "held" in decision.action ? decision.action.held : undefined;
  }
  try {
    let { action } = decision;
    if (action.kind === "error" && run.app.asksForMissing)
      action = (await import("./ask-missing.js")).toBeAsked(run, terminal, action);
    if (action.kind === "route")
      outcome = await runCommand(createCommand(run, action, decision, terminal, cancellation));
    else if (action.kind === "error")
      outcome = await fail(action.error, { ...failing, printer: action.printer }, action.isFromApp);
    else if (action.kind === "repl") outcome = await run.startRepl();
    else (await import("../../explain/help/show-help.js")).showHelp(run, action.topic, terminal);
  } catch (error) {
    outcome = await fail(error, failing);
  }
  return outcomeOf(cancellation, outcome);
}
