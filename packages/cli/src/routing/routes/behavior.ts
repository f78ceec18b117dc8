import type { OptionSettings } from "../pattern/option-settings.js";
import type { Context } from "./context.js";

/** Runs the inner behaviors and the handler. With a `signal`, theirs is aborted when that one is. */
export type Next = (options?: { readonly signal?: AbortSignal }) => Promise<unknown>;

/** A behavior with options of its own. */
export interface BehaviorObject<Args = Record<string, unknown>, Services = object> {
  handle(context: Context<Args, Services>, next: Next): unknown;
  /** Added to the routes below, unless they have them; spelled as in a pattern: `"--yes,-y|Do not ask"`. */
  readonly options?: readonly (string | (OptionSettings<unknown> & { readonly spec: string }))[];
}

/**
 * Middleware around handlers. Returning `undefined` keeps the handler's result.
 *
 * @example
 * app.addBehavior(async ({ route, terminal }, next) => {
 *   terminal.writeErrorLine(`running ${route.pattern}`);
 *   return next();
 * });
 */
export type Behavior<Args = Record<string, unknown>, Services = object> =
  ((context: Context<Args, Services>, next: Next) => unknown) | BehaviorObject<Args, Services>;

export function applyBehavior<Args, Services>(
  behavior: Behavior<Args, Services>,
  context: Context<Args, Services>,
  next: Next,
): unknown {
  return typeof behavior === "function" ? behavior(context, next) : behavior.handle(context, next);
}
