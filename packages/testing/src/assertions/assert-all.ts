import { attempt } from "./expect-error.js";
import { type CallSite, callSite, failureAt } from "./failure.js";
import { indent, locationIn, show, sourceOf } from "./show.js";

/** A step that fails by throwing or by returning `false`, and where it was written. */
export interface Step {
  readonly run: () => unknown;
  readonly source: string;
  readonly site: CallSite;
}

/** What went wrong in a step, with its place; `undefined` if nothing did. */
export async function failureOf({ run, source, site }: Step): Promise<string | undefined> {
  const ended = await attempt(run);
  if (!ended.threw && ended.value !== false) return undefined;
  const error = ended.threw && ended.error instanceof Error ? ended.error : undefined;
  const what = ended.threw ? (error?.message ?? `threw ${show(ended.error)}`) : `returned false: ${source}`;
  // Runners take a line that starts with "at" for a frame of the whole failure's own stack.
  return `${what.trimEnd()}\n(${locationIn(error?.stack?.replace(error.message, "")) ?? locationIn(site)})`;
}

export function throwFailures(outcomes: readonly (string | undefined)[], site: CallSite): void {
  const failures = outcomes.flatMap((text, index) =>
    text === undefined ? [] : [`  ${index + 1}) ${indent(text, "     ")}`],
  );
  if (failures.length === 0) return;
  throw failureAt(site, `${failures.length} of ${outcomes.length} assertions failed:\n${failures.join("\n")}`);
}

/** Runs every function, sync or async, in order, and reports all that throw or return `false`. */
export async function assertAll(...assertions: (() => unknown)[]): Promise<void> {
  const site = callSite(assertAll);
  const outcomes: (string | undefined)[] = [];
  for (const run of assertions) outcomes.push(await failureOf({ run, source: sourceOf(run), site }));
  throwFailures(outcomes, site);
}
