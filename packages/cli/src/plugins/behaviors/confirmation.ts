import { behaviorsText } from "../../messages/behaviors.js";
import { hostOf } from "../../plugin-host.js";
import type { AddedOption } from "../../routing/routes/added-options.js";
import type { BehaviorObject } from "../../routing/routes/behavior.js";
import type { Context } from "../../routing/routes/context.js";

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
      await (await import("./require-yes.js")).requireYes(context.terminal, text);
      return next();
    },
  };
}
