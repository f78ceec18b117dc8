import { LineTooLongError } from "@njia/terminal/errors";
import type { InputReader } from "@njia/terminal/internal";
import { UsageError } from "../errors.js";
import { isUnfinished, type SplitLine, splitLine } from "../routing/shell/split-line.js";

const MAX_BYTES = 1024 * 1024;
const TOO_LONG = "is longer than 1 MiB";

/** Reads the commands of a script, one at a time, so that its length costs no memory. */
export class PipedLines {
  readonly #reader: InputReader;
  /** The line in which the last command started. Lines that answered a question count too. */
  number = 0;

  constructor(reader: InputReader) {
    this.#reader = reader;
  }

  /** The next command with its continuation lines, an error in its place, or `undefined` at the end. */
  async read(): Promise<string | UsageError | undefined> {
    this.number = this.#reader.linesRead + 1;
    const refusal = (problem: string, hint?: string): UsageError =>
      new UsageError(`line ${this.number} ${problem}`, { hint });
    let text = "";
    let bytes = 0;
    let open: SplitLine | undefined;
    do {
      const line = await this.#reader.readLine(MAX_BYTES).catch((error: unknown) => {
        if (error instanceof LineTooLongError) return error;
        throw error;
      });
      if (line instanceof Error) return refusal(TOO_LONG);
      if (line === undefined)
        return (
          open &&
          refusal(
            open.quote
              ? `opens a ${open.quote} quote that is never closed`
              : "ends in a backslash, but no line follows",
          )
        );
      bytes += Buffer.byteLength(line) + (open ? 1 : 0);
      if (bytes <= MAX_BYTES) text += open ? `\n${line}` : line;
      // Only the new line is split, behind a stand-in for all before it, which keeps this linear.
      open = splitLine(open ? `x${open.quote ?? ""}${line}` : line);
    } while (isUnfinished(open));

    if (bytes > MAX_BYTES) return refusal(TOO_LONG);
    if (/[\0\ufffd]/.test(text))
      return refusal("is not valid text", "Save the script as UTF-8, or as UTF-16 with a byte-order mark.");
    return text;
  }
}
