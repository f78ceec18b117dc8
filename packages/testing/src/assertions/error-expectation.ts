import { isDeepStrictEqual } from "node:util";
import { show, sourceOf } from "./show.js";

/** A class whose instances may be thrown. */
export type ErrorClass<Thrown = Error> = abstract new (...args: never[]) => Thrown;

/** What an error's message must be like. Every field that is given must hold. */
export interface MessageExpectation {
  readonly equals?: string;
  readonly startsWith?: string;
  readonly contains?: string;
  /** How often the text of `contains` occurs, or a text and its count. */
  readonly containsCount?: number | readonly [text: string, count: number];
  readonly endsWith?: string;
  readonly matches?: RegExp;
  readonly ignoreCase?: boolean;
}

/** What a thrown error must be like. Every field that is given must hold. */
export interface ErrorDetails<Thrown = Error> {
  readonly type?: ErrorClass<Thrown>;
  /** Refuses subclasses of `type`. @default false */
  readonly exact?: boolean;
  /** A string must be contained in the message. */
  readonly message?: string | RegExp | MessageExpectation;
  /** A string is the cause itself or, of an error, part of its message. */
  readonly cause?: ErrorExpectation | string;
  /** Compared deeply. */
  readonly properties?: Readonly<Record<string, unknown>>;
}

/** The details; or as short for them a class, a test that must pass, or an error that must be matched in all. */
export type ErrorExpectation<Thrown = Error> =
  ErrorClass<Thrown> | (Thrown & Error) | ErrorDetails<Thrown> | ((error: Thrown) => unknown);

export type AnyExpectation = ErrorClass<unknown> | Error | ErrorDetails<unknown> | ((error: never) => unknown);

/** One thing that was expected, and whether it held. */
export interface Finding {
  readonly holds: boolean;
  readonly text: string;
}

function checkKeys(object: object, known: string, what: string): void {
  const unknown = Object.keys(object).find((key) => !known.split(" ").includes(key));
  // A misspelt key would otherwise be an expectation that cannot fail.
  if (unknown) throw new TypeError(`'${unknown}' is not part of ${what}; it takes ${known.replaceAll(" ", ", ")}`);
}

/** A class may also be written as a function, and is then known by its prototype or its capital. */
function isPredicate(expectation: unknown): expectation is (error: never) => unknown {
  if (typeof expectation !== "function") return false;
  const { prototype, name } = expectation;
  return !prototype || !(prototype instanceof Error || /^\p{Lu}/u.test(name) || /^class\b/.test(String(expectation)));
}

function judgeBy(predicate: (error: never) => unknown, thrown: unknown, subject: string): Finding {
  const text = `${subject}passes ${sourceOf(predicate)}`;
  let result: unknown;
  try {
    result = Reflect.apply(predicate, undefined, [thrown]);
  } catch (error) {
    return { holds: false, text: `${text} (it threw ${show(error)})` };
  }
  // A promise is truthy, so the test could never fail.
  if (result instanceof Promise) throw new TypeError("a test of an error must be sync");
  return { holds: Boolean(result), text };
}

function detailsOf(expectation: ErrorClass<unknown> | Error | ErrorDetails<unknown>): ErrorDetails<unknown> {
  if (typeof expectation === "function") return { type: expectation };
  if (!(expectation instanceof Error)) {
    if (typeof expectation !== "object" || expectation instanceof RegExp)
      throw new TypeError("to expect a message, write { message: … }");
    checkKeys(expectation, "type exact message cause properties", "an error expectation");
    if (expectation.exact && !expectation.type) throw new TypeError("'exact' needs a 'type'");
    return expectation;
  }
  const { message, cause } = expectation;
  const isComparable = cause instanceof Error || cause === undefined;
  const properties = { ...expectation, ...(isComparable ? {} : { cause }) };
  return {
    type: Object(expectation).constructor,
    exact: true,
    message: { equals: message },
    cause: isComparable ? cause : undefined,
    properties,
  };
}

function judgeMessage(message: string, expected: NonNullable<ErrorDetails["message"]>, subject: string): Finding[] {
  const rules: MessageExpectation =
    typeof expected === "string"
      ? { contains: expected }
      : expected instanceof RegExp
        ? { matches: expected }
        : expected;
  checkKeys(rules, "equals startsWith contains containsCount endsWith matches ignoreCase", "a message expectation");
  const { equals, startsWith, contains, containsCount, endsWith, matches, ignoreCase } = rules;
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const actual = fold(message);
  const findings: Finding[] = [];
  const note = (holds: boolean, rule: string): void =>
    void findings.push({ holds, text: `${subject}message ${rule}${ignoreCase ? ", in any case" : ""}` });

  if (equals !== undefined) note(actual === fold(equals), `equals ${show(equals)}`);
  if (startsWith !== undefined) note(actual.startsWith(fold(startsWith)), `starts with ${show(startsWith)}`);
  if (contains !== undefined && typeof containsCount !== "number")
    note(actual.includes(fold(contains)), `contains ${show(contains)}`);
  if (containsCount !== undefined) {
    const [text, count] = typeof containsCount === "number" ? [contains, containsCount] : containsCount;
    if (!text) throw new TypeError("'containsCount' needs a text: give 'contains' too, or [text, count]");
    const found = actual.split(fold(text)).length - 1;
    note(found === count, `contains ${show(text)} ${count} times${found === count ? "" : ` (found ${found})`}`);
  }
  if (endsWith !== undefined) note(actual.endsWith(fold(endsWith)), `ends with ${show(endsWith)}`);
  if (matches)
    note(
      message.search(ignoreCase && !matches.ignoreCase ? new RegExp(matches, `${matches.flags}i`) : matches) >= 0,
      `matches ${matches}`,
    );
  return findings;
}

/** Holds what was thrown against each part of an expectation. */
export function judge(thrown: unknown, expectation: AnyExpectation, subject = ""): Finding[] {
  if (isPredicate(expectation)) return [judgeBy(expectation, thrown, subject)];
  const { type, exact, message, cause, properties = {} } = detailsOf(expectation);
  const actual: Record<string, unknown> = Object(thrown);
  const findings: Finding[] = [];
  if (type) {
    const holds = exact ? Object.getPrototypeOf(actual) === type.prototype : thrown instanceof type;
    findings.push({ holds, text: `${subject}type is ${exact ? "exactly " : ""}${type.name}` });
  }
  if (message !== undefined) {
    findings.push(
      ...judgeMessage(typeof thrown === "string" ? thrown : String(actual.message ?? ""), message, subject),
    );
  }
  for (const [name, value] of Object.entries(properties)) {
    const holds = isDeepStrictEqual(actual[name], value);
    findings.push({
      holds,
      text: `${subject}${name} is ${show(value)}${holds ? "" : ` (found ${show(actual[name])})`}`,
    });
  }
  if (cause !== undefined) {
    findings.push({
      holds: actual.cause !== undefined,
      text: `${subject}has a cause${actual.cause === undefined ? "" : ` (found ${show(actual.cause)})`}`,
    });
    findings.push(...judge(actual.cause, typeof cause === "string" ? { message: cause } : cause, `${subject}cause `));
  }
  return findings;
}
