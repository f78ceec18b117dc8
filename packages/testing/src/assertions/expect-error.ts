import { type AnyExpectation, type ErrorExpectation, judge } from "./error-expectation.js";
import { type CallSite, callSite, failureAt } from "./failure.js";
import { show } from "./show.js";

/** How some work ended. */
export type Attempt =
  { readonly threw: false; readonly value: unknown } | { readonly threw: true; readonly error: unknown };

export async function attempt(work: (() => unknown) | PromiseLike<unknown>): Promise<Attempt> {
  if (typeof work !== "function" && typeof work?.then !== "function")
    throw new TypeError(`expected a function to run, or a promise, but got ${show(work)}`);
  try {
    return { threw: false, value: await (typeof work === "function" ? work() : work) };
  } catch (error) {
    return { threw: true, error };
  }
}

export function verifyThrown(ended: Attempt, expectation: AnyExpectation, site: CallSite): unknown {
  const findings = judge(ended.threw ? ended.error : undefined, expectation);
  if (ended.threw && findings.every(({ holds }) => holds)) return ended.error;
  const headline = ended.threw
    ? `The error is not the expected one. Thrown: ${show(ended.error)}`
    : `Expected an error, but nothing was thrown. Returned: ${show(ended.value)}`;
  const lines = findings.map(({ holds, text }) => `  [${holds && ended.threw ? "+" : "-"}] ${text}`);
  throw failureAt(site, [headline, ...lines].join("\n"), ended.threw ? ended.error : undefined);
}

/**
 * Runs a function, sync or async, or awaits a promise, and resolves to the error that it throws. It fails if none is
 * thrown, or with a list of the expectations that held (`[+]`) and did not (`[-]`).
 *
 * @example
 * const error = await expectError(() => open("nope"), { type: CliError, message: /not found/ });
 */
export async function expectError<Thrown = Error>(
  work: (() => unknown) | PromiseLike<unknown>,
  expectation: ErrorExpectation<Thrown> = {},
): Promise<Thrown> {
  const site = callSite(expectError);
  // The expected type has been checked by then.
  return verifyThrown(await attempt(work), expectation, site) as Thrown;
}
