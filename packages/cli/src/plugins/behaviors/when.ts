import { applyBehavior, type Behavior, type BehaviorObject } from "../../routing/routes/behavior.js";
import type { Context } from "../../routing/routes/context.js";

/**
 * Applies a behavior only to the commands that pass a test. Its options are added either way.
 *
 * @example
 * app.addBehavior(when(({ route }) => route.kind === "command", confirmation()));
 */
export function when<Args = Record<string, unknown>, Services = object>(
  predicate: (context: Context<Args, Services>) => boolean | Promise<boolean>,
  behavior: Behavior<NoInfer<Args>, NoInfer<Services>>,
): BehaviorObject<Args, Services> {
  return {
    options: typeof behavior === "function" ? [] : (behavior.options ?? []),
    handle: async (context, next) => ((await predicate(context)) ? applyBehavior(behavior, context, next) : next()),
  };
}
