import { failureOf, throwFailures } from "./assert-all.js";
import type { ErrorExpectation } from "./error-expectation.js";
import { attempt, verifyThrown } from "./expect-error.js";
import { type CallSite, callSite } from "./failure.js";
import { sourceOf } from "./show.js";

/** A step that fails by throwing or by returning `false`. */
type Assertion<Result, Subject> = (result: Result, subject: Subject) => unknown;

/** Assertions on a result. Awaiting it reports all that failed, or gives the result. */
export interface Asserted<Result, Subject> extends PromiseLike<Result> {
  and(assertion: Assertion<Result, Subject>): Asserted<Result, Subject>;
}

/** An action that has yet to be judged. */
export interface Acted<Result, Subject> {
  assert(assertion: Assertion<Result, Subject>): Asserted<Result, Subject>;
  /** Expects the action to throw. Further steps are given the error. */
  throws<Thrown = Error>(expectation?: ErrorExpectation<Thrown>): Asserted<Thrown, Subject>;
}

/** The subject of a test. */
export interface Arranged<Subject> {
  act<Result>(action: (subject: Subject) => Result): Acted<Awaited<Result>, Subject>;
}

interface Progress<Result, Subject> {
  readonly result: Result;
  readonly subject: Subject;
  readonly outcomes: readonly (string | undefined)[];
}

async function addStep<Result, Subject>(
  before: Promise<Progress<Result, Subject>>,
  assertion: Assertion<Result, Subject>,
  site: CallSite,
): Promise<Progress<Result, Subject>> {
  const { result, subject, outcomes } = await before;
  const outcome = await failureOf({ run: () => assertion(result, subject), source: sourceOf(assertion), site });
  return { result, subject, outcomes: [...outcomes, outcome] };
}

function asserted<Result, Subject>(
  progress: Promise<Progress<Result, Subject>>,
  site: CallSite,
): Asserted<Result, Subject> {
  // The verdict does not wait to be awaited, so a forgotten `await` is an unhandled rejection and no pass.
  const verdict = progress.then(({ result, outcomes }) => {
    throwFailures(outcomes, site);
    return result;
  });
  const and = (assertion: Assertion<Result, Subject>): Asserted<Result, Subject> => {
    verdict.catch(() => undefined);
    return asserted(addStep(progress, assertion, callSite(and)), site);
  };
  return Object.assign(verdict, { and });
}

/**
 * Starts an arrange-act-assert chain. Every step may be async.
 *
 * @example
 * await arrange(app)
 *   .act((subject) => runCli(subject, "add 1 2"))
 *   .assert(({ exitCode }) => exitCode === 0)
 *   .and(({ stdout }) => stdout.includes("3"));
 */
export function arrange<Subject>(value: Subject): Arranged<Awaited<Subject>> {
  const site = callSite(arrange);
  return {
    act<Result>(action: (subject: Awaited<Subject>) => Result): Acted<Awaited<Result>, Awaited<Subject>> {
      const acted = Promise.resolve(value).then(async (subject) => ({
        subject,
        ended: await attempt(() => action(subject)),
      }));
      // An attempt forgets the type of its value; the casts give back the action's and the expectation's.
      const assert: Acted<Awaited<Result>, Awaited<Subject>>["assert"] = (assertion) => {
        const start = acted.then(({ subject, ended }) => {
          if (ended.threw) throw ended.error;
          return { subject, result: ended.value as Awaited<Result>, outcomes: [] };
        });
        return asserted(addStep(start, assertion, callSite(assert)), site);
      };
      const throws = <Thrown = Error>(
        expectation: ErrorExpectation<Thrown> = {},
      ): Asserted<Thrown, Awaited<Subject>> => {
        const here = callSite(throws);
        return asserted(
          acted.then(({ subject, ended }) => ({
            subject,
            result: verifyThrown(ended, expectation, here) as Thrown,
            outcomes: [],
          })),
          site,
        );
      };
      return { assert, throws };
    },
  };
}
