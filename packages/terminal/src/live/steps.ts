import type { StepResult } from "../errors.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { activityOf, type Spinner } from "./activity.js";
import { Batch } from "./batch.js";
import type { Step } from "./step.js";
import { Stop } from "./stop.js";

/** The settings of a task list. */
export interface StepsOptions {
  /** Runs all steps at once, or this many at a time. @default false */
  readonly concurrent?: boolean | number;
  /** Runs every step that can run, and then throws a `StepsError` if any has failed. @default false */
  readonly keepGoing?: boolean | undefined;
  /** Once it aborts, no further step starts. Inside a command, the command's own signal does that too. */
  readonly signal?: AbortSignal | undefined;
  /** What the `run` of a step, or the work of a spinner, was given. The list is then drawn below that, and stops with it. */
  readonly under?: Spinner | undefined;
}

type ResultOf<Entry> = Entry extends Step
  ? Awaited<ReturnType<Entry["run"]>> | ("skip" extends keyof Entry ? undefined : never)
  : never;

function lanesFor(concurrent: boolean | number): number {
  if (typeof concurrent === "boolean") return concurrent ? Infinity : 1;
  if (concurrent >= 1 && Math.floor(concurrent) === concurrent) return concurrent;
  throw new RangeError(`concurrent is true, false or a whole number from 1, but is ${concurrent}`);
}

/**
 * With `check: false` a failure is not thrown, and the list resolves to how each step has ended.
 *
 * @example
 * const results = await steps(terminal, list, { keepGoing: true, check: false });
 */
export function steps(
  terminal: ITerminal,
  list: readonly Step[],
  options: StepsOptions & { readonly check: false },
): Promise<StepResult[]>;
/**
 * Runs steps under a task list on stderr, and resolves to their results in order, with `undefined` for a skipped one.
 * Unless `keepGoing` is set, no further step starts after a failure; those that run are waited for, and the first
 * failure is thrown.
 *
 * @example
 * const [files] = await steps(terminal, [
 *   { label: "Build", run: () => build() },
 *   { label: "Upload", run: () => upload(), skip: dryRun && "dry run" },
 * ]);
 */
export function steps<List extends readonly Step[] | []>(
  terminal: ITerminal,
  list: List,
  options?: StepsOptions & { readonly check?: true },
): Promise<{ -readonly [Index in keyof List]: ResultOf<List[Index]> }>;
export function steps(
  terminal: ITerminal,
  list: readonly Step[],
  options: StepsOptions & { readonly check?: boolean } = {},
): Promise<unknown[]> {
  const under = activityOf(options.under);
  // A step that is over is no longer drawn.
  const parent = under?.mark ? undefined : under;
  const stop = new Stop(deviceOf(terminal), options.signal, parent?.stop);
  const run = async (): Promise<unknown[]> => {
    const lanes = lanesFor(options.concurrent ?? false);
    const { keepGoing = false, check = true } = options;
    const results = await new Batch(terminal, list, { lanes, keepGoing, check, stop, parent }).run();
    return check ? results.map(({ value }) => value) : results;
  };
  return stop.quietly(run());
}
