import { confirm, PromptError } from "@njia/terminal";
import { CliError } from "../errors.js";
import type { BehaviorObject } from "../run/behavior.js";
import type { Context } from "../run/context.js";

/**
 * Asks before the command runs, unless `--yes` is given. With nobody to answer, it refuses.
 *
 * @example
 * app.map("delete <id>").addBehavior(confirmation(({ args }) => `Delete ${args.id}?`));
 */
export function confirmation<Args = Record<string, unknown>, Services = object>(
  question: string | ((context: Context<Args, Services>) => string | Promise<string>) = "Are you sure?",
): BehaviorObject<Args, Services> {
  return {
    options: ["--yes,-y|Do not ask for confirmation"],
    async handle(context, next) {
      if (Object(context.args).yes === true) return next();
      const text = typeof question === "string" ? question : await question(context);
      const isConfirmed = await confirm(context.terminal, text).catch((error: unknown) => {
        if (!(error instanceof PromptError)) throw error;
        throw new CliError("this command needs confirmation, and none was given", {
          code: "confirmation_required",
          hint: "Pass --yes to go ahead without being asked.",
        });
      });
      if (!isConfirmed) throw new CliError("cancelled; nothing was done", { code: "not_confirmed" });
      return next();
    },
  };
}
