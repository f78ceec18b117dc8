import { show } from "../assertions/show.js";

/** The settings of one test of a class suite. */
export interface TestOptions {
  readonly tags?: readonly string[];
  /** In milliseconds. `setup` and `cleanUp` each get as long, and never less than the default. @default 5000 */
  readonly timeout?: number;
  /** Runs the test once with each list of arguments. */
  readonly inputs?: readonly (readonly unknown[])[];
  /** The reason not to run it. */
  readonly skip?: string | boolean;
}

/** A class whose static methods are tests, but for the four hooks. */
export interface Suite {
  readonly name: string;
  /** Tags of all its tests. A method of this name is a test. */
  readonly tags?: readonly string[] | (() => unknown);
  readonly options?: Readonly<Record<string, TestOptions>>;
  /** Runs once, before the first test. */
  beforeAll?(): unknown;
  /** Runs before each test. */
  setup?(): unknown;
  /** Runs after each test, also one that failed. */
  cleanUp?(): unknown;
  /** Runs once, after the last test. */
  afterAll?(): unknown;
}

/** Which tests to run. */
export interface Selection {
  /** Only the tests that have this tag. */
  readonly tag?: string | undefined;
  /** Only the tests whose `Suite.name` holds this text, in any letter case. */
  readonly filter?: string | undefined;
}

/** Which test is meant. */
export interface TestIdentity {
  readonly suite: string;
  /** The method's name, with its inputs if it has any. */
  readonly name: string;
  readonly tags: readonly string[];
}

export interface TestCase extends TestIdentity {
  readonly skip: string | undefined;
  run(): Promise<void>;
}

const DEFAULT_TIMEOUT = 5000;
const HOOKS: readonly string[] = ["beforeAll", "setup", "cleanUp", "afterAll"];

export class TimeoutError extends Error {}

async function within(timeout: number, what: string, work: () => unknown): Promise<void> {
  const timedOut = (): Error => new TimeoutError(`${what} timed out after ${timeout} ms`);
  const startedAt = performance.now();
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise((_resolve, reject) => {
    timer = setTimeout(() => reject(timedOut()), Math.min(timeout, 2 ** 31 - 1));
  });
  try {
    await Promise.race([expiry, work()]);
  } finally {
    clearTimeout(timer);
  }
  // No timer fires while a test is busy.
  if (performance.now() - startedAt > timeout) throw timedOut();
}

async function runWithHooks(suite: Suite, timeout: number, test: () => unknown): Promise<void> {
  const hookTimeout = Math.max(timeout, DEFAULT_TIMEOUT);
  const errors: unknown[] = [];
  const note = (error: unknown): void => void errors.push(error);
  await within(hookTimeout, "setup", () => suite.setup?.())
    .then(() => within(timeout, "the test", test))
    .catch(note);
  await within(hookTimeout, "cleanUp", () => suite.cleanUp?.()).catch(note);
  if (errors.length === 1) throw errors[0];
  if (errors.length > 1)
    throw new AggregateError(errors, `${show(errors[0])}, and then cleanUp failed: ${show(errors[1])}`);
}

function methodNames(suite: object): string[] {
  const parent: unknown = Object.getPrototypeOf(suite);
  const inherited = typeof parent === "function" && parent !== Function.prototype ? methodNames(parent) : [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(suite)).filter(
    ([, { value }]) => typeof value === "function",
  );
  return [...new Set([...inherited, ...own.map(([name]) => name)])].filter((name) => !HOOKS.includes(name));
}

/** Runs one of the hooks around a whole suite, for as long as its slowest test may take. */
export function runSuiteHook(suite: Suite, hook: "beforeAll" | "afterAll"): Promise<void> {
  const timeouts = Object.values(suite.options ?? {}).map(({ timeout = 0 }) => timeout);
  return within(Math.max(DEFAULT_TIMEOUT, ...timeouts), hook, () => suite[hook]?.());
}

/** A suite's selected tests, in the order written. */
export function casesOf(suite: Suite, { tag, filter = "" }: Selection): TestCase[] {
  const methods = methodNames(suite);
  const options = new Map(Object.entries(suite.options ?? {}));
  const stray = [...options.keys()].find((name) => !methods.includes(name));
  if (stray) throw new TypeError(`${suite.name}.options names '${stray}', which is not one of its static methods`);

  const cases = methods.flatMap((method) => {
    const { tags: own = [], timeout = DEFAULT_TIMEOUT, inputs, skip } = options.get(method) ?? {};
    const tags = [...new Set([...(Array.isArray(suite.tags) ? suite.tags : []), ...own])];
    if (inputs?.length === 0)
      throw new TypeError(`${suite.name}.${method} has an empty list of inputs, so it would never run`);
    if (tag !== undefined && !tags.includes(tag)) return [];
    return (inputs ?? [[]]).map((input) => ({
      suite: suite.name,
      name: inputs ? `${method}(${input.map(show).join(", ")})` : method,
      tags,
      skip: skip === true ? "skipped" : skip || undefined,
      run: () => runWithHooks(suite, timeout, () => Reflect.apply(Reflect.get(suite, method), suite, input)),
    }));
  });
  return cases.filter(({ name }) => `${suite.name}.${name}`.toLowerCase().includes(filter.toLowerCase()));
}
