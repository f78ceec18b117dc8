import { type Speaker, speaker } from "@njia/terminal/text";

/** The REPL and its scripts. */
export const REPL = {
  historyNotSaved: "warning: history is not being saved to {path}: {reason}",
  lineTooLong: "line {line} is longer than 1 MiB",
  openQuote: "line {line} opens a {quote} quote that is never closed",
  endsInBackslash: "line {line} ends in a backslash, but no line follows",
  notText: "line {line} is not valid text",
  saveAsUtf8: "Save the script as UTF-8, or as UTF-16 with a byte-order mark.",
  exitDescription: "Leave the prompt",
  historyDescription: "List the lines entered so far",
  clearDescription: "Clear the screen",
  clearHistoryDescription: "Forget the lines entered so far",
  inLine: "in line {line} of the script",
  exitCode: "exit code {code}",
} as const;

export const replText: Speaker<typeof REPL> = speaker("repl", REPL);
