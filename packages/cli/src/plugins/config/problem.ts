import { showControls } from "@njia/terminal/text";
import { BAD_CONFIG, CliError } from "../../errors.js";
import { configText } from "../../messages/config.js";

export const MOST_LISTED = 50;
export const MOST_WARNED = 10;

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

  /** The problem as a line that names its file. */
  at(path: string): string {
    return `${path}${this.line ? `:${this.line}` : ""}: ${this.message}`;
  }
}

export function lineAt(text: string, offset: number): number {
  return (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1;
}

export function tooDeep(line?: number): FileProblem {
  return new FileProblem(configText("tooDeep", { levels: MAX_DEPTH }), line);
}

export function tooMany(): FileProblem {
  return new FileProblem(configText("tooMany"));
}

/** Puts a line for each item into a message, up to a limit. */
export function listed(items: readonly string[], most: number = MOST_LISTED): string[] {
  const more = items.length - most;
  return [
    ...items.slice(0, most).map((item) => showControls(item)),
    ...(more > 0 ? [configText("andMore", { count: more })] : []),
  ];
}

export function configError(problems: readonly string[]): CliError {
  const message = [configText("invalid"), ...listed(problems)].join("\n  ");
  return new CliError(message, { code: "invalid_config", exitCode: BAD_CONFIG });
}
