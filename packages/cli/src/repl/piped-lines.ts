import { LineTooLongError } from "@njia/terminal/errors";
import type { InputReader } from "@njia/terminal/internal";
import { UsageError } from "../errors.js";
import { replText } from "../messages/repl.js";
import { isUnfinished, type SplitLine, splitLine } from "../routing/shell/split-line.js";

const MAX_BYTES = 1024 * 1024;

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
    const line = this.number;
    let text = "";
    let bytes = 0;
    let open: SplitLine | undefined;
    do {
      const next = await this.#reader.readLine(MAX_BYTES).catch((error: unknown) => {
        if (error instanceof LineTooLongError) return error;
        throw error;
      });
      if (next instanceof Error) return new UsageError(replText("lineTooLong", { line }));
      if (next === undefined)
        return (
          open &&
          new UsageError(
            open.quote ? replText("openQuote", { line, quote: open.quote }) : replText("endsInBackslash", { line }),
          )
        );
      bytes += Buffer.byteLength(next) + (open ? 1 : 0);
      if (bytes <= MAX_BYTES) text += open ? `\n${next}` : next;
      // Only the new line is split, behind a stand-in for all before it, which keeps this linear.
      open = splitLine(open ? `x${open.quote ?? ""}${next}` : next);
    } while (isUnfinished(open));

    if (bytes > MAX_BYTES) return new UsageError(replText("lineTooLong", { line }));
    if (/[\0\ufffd]/.test(text)) return new UsageError(replText("notText", { line }), { hint: replText("saveAsUtf8") });
    return text;
  }
}
