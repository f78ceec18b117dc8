import { callSite, failureAt } from "../assertions/failure.js";
import { indent, show, sourceOf } from "../assertions/show.js";
import { explain } from "./explain.js";
import { RECORDING, type Recording } from "./plan.js";

/**
 * Fails unless the condition holds. With the `explainChecks()` plugin the failure shows the parts
 * that failed and their values; without it, the condition's source.
 *
 * @example
 * check(() => user.age >= 18 && user.team.lead);
 */
export function check(condition: () => unknown, message?: string): void {
  const site = callSite(check);
  if (typeof condition !== "function") throw new TypeError("check() takes a function: write check(() => condition)");
  let result: unknown;
  let thrown: { error: unknown } | undefined;
  try {
    result = condition();
  } catch (error) {
    thrown = { error };
  }
  // A promise is truthy, so the check could never fail.
  if (result instanceof Promise) throw new TypeError("check() takes a sync condition: await the value first");
  if (result) return;

  const recording: Recording | undefined = Reflect.get(condition, Symbol.for(RECORDING));
  const lines = recording ? explain(recording, thrown?.error) : [`  ${indent(sourceOf(condition), "  ")}`];
  const ending = thrown ? [`  It threw ${show(thrown.error)}`] : [];
  throw failureAt(site, [message ?? "Check failed:", ...lines, ...ending].join("\n"), thrown?.error);
}
