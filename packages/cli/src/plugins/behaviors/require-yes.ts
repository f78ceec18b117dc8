import { confirm, type ITerminal } from "@njia/terminal";
import { PromptError } from "@njia/terminal/errors";
import { CliError } from "../../errors.js";
import { usageText } from "../../messages/usage.js";

/** Asks a question, and throws unless the answer is yes. */
export async function requireYes(terminal: ITerminal, question: string, hasYes: boolean): Promise<void> {
  const isConfirmed = await confirm(terminal, question).catch((error: unknown) => {
    if (!(error instanceof PromptError)) throw error;
    throw new CliError(usageText("needsConfirmation"), {
      code: "confirmation_required",
      hint: hasYes ? usageText("passYes") : undefined,
    });
  });
  if (!isConfirmed) throw new CliError(usageText("cancelled"), { code: "not_confirmed" });
}
