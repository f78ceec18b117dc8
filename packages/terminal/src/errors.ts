import { inputText } from "./messages/input.js";

/** The exit code of a process whose reader has gone away: 128 + SIGPIPE. */
export const CLOSED_PIPE = 141;

/** Ctrl+C, a signal or a closed pipe ended the work. A run that fails with it ends quietly with `exitCode`. */
export class InterruptError extends Error {
  override readonly name: string = "InterruptError";
  readonly code: "interrupted" = "interrupted";
  readonly exitCode: number;
  /** The key that cancelled a question. A signal or a closed pipe has none. */
  readonly key: "escape" | "ctrl+c" | undefined;

  constructor(exitCode = 130, key?: "escape" | "ctrl+c") {
    super("interrupted");
    this.exitCode = exitCode;
    this.key = key;
  }
}

/** A question could not be answered: the input ended, or a piped answer was not valid. */
export class PromptError extends Error {
  override readonly name: string = "PromptError";
  readonly code: "no_answer" | "invalid_answer";

  constructor(code: "no_answer" | "invalid_answer", message: string) {
    super(message);
    this.code = code;
  }
}

/** How one step of a list has ended. */
export interface StepResult {
  readonly label: string;
  readonly status: "done" | "failed" | "skipped";
  /** What a step that is done has returned. */
  readonly value: unknown;
  /** What a step that has failed has thrown. */
  readonly error: unknown;
  /** How long it ran, in ms. A step that was skipped has none. */
  readonly duration: number | undefined;
}

/** Steps have failed under `keepGoing`. It is reported as a `CliError` is, and its message names each failure. */
export class StepsError extends Error {
  override readonly name: string = "StepsError";
  readonly code: "steps_failed" = "steps_failed";
  readonly exitCode: number = 1;
  /** What the steps that have failed have thrown, in the order of the list. */
  readonly errors: readonly unknown[];
  /** One for each step, in the order of the list. */
  readonly results: readonly StepResult[];

  constructor(message: string, results: readonly StepResult[]) {
    super(message);
    this.errors = results.filter(({ status }) => status === "failed").map(({ error }) => error);
    this.results = results;
  }
}

/** Whether a write failed because its reader has gone away. On Windows, libuv before 1.49.1 says `EOF` for that. */
export function isClosedPipe({ code }: NodeJS.ErrnoException): boolean {
  return code === "EPIPE" || code === "ECONNRESET" || code === "EOF";
}

/** The most characters that a line or a paste may have. Twice as many may not fit a 256 MB heap. */
export const LONGEST_LINE = 32_000_000;

/** The most characters that a whole file, or the output of a program, may have to be held as one text. */
export const LONGEST_TEXT = 64_000_000;

/** A line was longer than its reader allows. The next read starts after it. */
export class LineTooLongError extends RangeError {
  constructor(limit: number) {
    super(inputText("lineTooLong", { limit: limit.toLocaleString("en") }));
  }
}
