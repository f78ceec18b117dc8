import { behaviorsText } from "../../messages/behaviors.js";
import { hostOf } from "../../plugin-host.js";
import type { AddedOption } from "../../routing/routes/added-options.js";
import type { BehaviorObject } from "../../routing/routes/behavior.js";
import type { Context } from "../../routing/routes/context.js";
import { optionsOf } from "../../routing/routes/route.js";

const YES: AddedOption = {
  name: "--yes",
  spec: "--yes,-y",
  get description() {
    return behaviorsText("yesDescription");
  },
};

/**
 * Asks before the command runs, unless `--yes` is given. With nobody to answer, it refuses.
 *
 * @example
 * app.map("delete <id>").addBehavior(confirmation(({ args }) => `Delete ${args.id}?`));
 */
export function confirmation<Args = Record<string, unknown>, Services = object>(
  question: string | ((context: Context<Args, Services>) => string | Promise<string>) = () =>
    behaviorsText("areYouSure"),
): BehaviorObject<Args, Services> {
  return {
    options: [YES],
    async handle(context, next) {
      if (hostOf(context).option(YES) === true) return next();
      const text = typeof question === "string" ? question : await question(context);
      await (await import("./require-yes.js")).requireYes(context.terminal, text, true);
      return next();
    },
  };
}

/**
 * Does what `confirmation()` does, from inside a handler that must show something first. It reads the route's own `--yes`.
 *
 * @example
 * app.map("apply --yes,-y").withHandler(async (_args, context) => {
 *   context.terminal.writeLine(plan);
 *   await requireConfirmation(context, "Apply this plan?");
 * });
 */
export async function requireConfirmation(context: Context<unknown, unknown>, question: string): Promise<void> {
  if (hostOf(context).option(YES) === true) return;
  const hasYes = optionsOf(context.route).some(({ names }) => names.includes(YES.name));
  await (await import("./require-yes.js")).requireYes(context.terminal, question, hasYes);
}
