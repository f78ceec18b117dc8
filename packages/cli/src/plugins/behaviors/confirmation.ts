import { behaviorsText } from "../../messages/behaviors.js";
import type { BehaviorObject } from "../../routing/routes/behavior.js";
import type { Context } from "../../routing/routes/context.js";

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
    // Read when the route is compiled, and so in the language of its app.
    get options() {
      return [{ spec: "--yes,-y", description: behaviorsText("yesDescription") }];
    },
    async handle(context, next) {
      if (Object(context.args).yes === true) return next();
      const text = typeof question === "string" ? question : await question(context);
      await (await import("./require-yes.js")).requireYes(context.terminal, text);
      return next();
    },
  };
}
