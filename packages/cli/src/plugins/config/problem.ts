import { showControls } from "@njia/terminal/text";
import { CliError } from "../../errors.js";

/** `EX_CONFIG` of sysexits.h. */
const BAD_CONFIG = 78;
export const MOST_LISTED = 50;

export const MAX_BYTES: number = 10 * 1024 * 1024;
export const MAX_DEPTH = 100;
export const MAX_VALUES = 200_000;

/** Why a file cannot be used. Its message never quotes the file, which may hold secrets. */
export class FileProblem extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

export function tooDeep(line?: number): FileProblem {
  return new FileProblem(`it is nested more than ${MAX_DEPTH} levels deep`, line);
}

export function tooMany(): FileProblem {
  return new FileProblem("it holds more than 200,000 values, counting what aliases expand to");
}

/** Puts a line for each item into a message, up to a limit. */
export function listed(items: readonly string[]): string[] {
  const more = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED).map((item) => showControls(item)), ...(more > 0 ? [`and ${more} more`] : [])];
}

export function configError(problems: readonly string[]): CliError {
  const message = ["invalid configuration", ...listed(problems)].join("\n  ");
  return new CliError(message, { code: "invalid_config", exitCode: BAD_CONFIG });
}
