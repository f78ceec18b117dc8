import { confirm, type ITerminal } from "@njia/terminal";
import { PromptError } from "@njia/terminal/errors";
import { CliError } from "../../errors.js";

/** Asks a question, and throws unless the answer is yes. */
export async function requireYes(terminal: ITerminal, question: string): Promise<void> {
  const isConfirmed = await confirm(terminal, question).catch((error: unknown) => {
    if (!(error instanceof PromptError)) throw error;
    throw new CliError("this command needs confirmation, and none was given", {
      code: "confirmation_required",
      hint: "Pass --yes to go ahead without being asked.",
    });
  });
  if (!isConfirmed) throw new CliError("cancelled; nothing was done", { code: "not_confirmed" });
}
