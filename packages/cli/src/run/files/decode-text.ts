import { LineTooLongError, LONGEST_LINE } from "@njia/terminal/errors";
import { markedEncoding } from "@njia/terminal/internal";
import { CliError } from "../../errors.js";
import { filesText } from "../../messages/files.js";

/** How many bytes are looked at to tell the encoding. */
const HEAD = 16;

/** UTF-32, or UTF-16 without a mark, would pass for text that is full of NUL characters. */
function isWideWithoutMark(head: Uint8Array): boolean {
  const everyOtherIsZero = (start: number): boolean =>
    head.length >= HEAD && head.subarray(0, HEAD).every((byte, index) => index % 2 !== start || byte === 0);
  const isUtf32 = head[0] === 0xff && head[1] === 0xfe && head[2] === 0 && head[3] === 0;
  return isUtf32 || everyOtherIsZero(0) || everyOtherIsZero(1);
}

/** The same bytes, with a first chunk that is long enough to tell the encoding by, if it could be a wide one. */
async function* withWholeHead(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const joined: Uint8Array = head ? Buffer.concat([head, chunk]) : chunk;
    const isUnclear: boolean =
      head !== undefined && joined.length < HEAD && joined.some((byte) => byte === 0 || byte >= 0xfe);
    head = isUnclear ? joined : undefined;
    if (!isUnclear) yield joined;
  }
  if (head?.length) yield head;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Decodes bytes by their byte-order mark. What is not valid is refused, as a guess would garble it. */
export async function* decodeText(chunks: AsyncIterable<Uint8Array>, label: string): AsyncIterable<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let line = 1;
  const refusal = (message: string): CliError =>
    new CliError(message, {
      code: "invalid_input",
      hint: filesText("saveAsUtf8"),
    });
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder?.decode(chunk, { stream: chunk !== undefined }) ?? "";
    } catch {
      const encoding = decoder?.encoding ?? "";
      // A chunk may start inside a character, which is no fault.
      const [valid = ""] = new TextDecoder(encoding)
        .decode(chunk)
        .replace(line > 1 ? /^\ufffd{1,3}/ : "", "")
        .split("\ufffd", 1);
      throw refusal(
        filesText("notValidText", { source: label, encoding: encoding.toUpperCase(), line: line + countLines(valid) }),
      );
    }
  };

  for await (const chunk of withWholeHead(chunks)) {
    if (!decoder && isWideWithoutMark(chunk)) throw refusal(filesText("wideEncoding", { source: label }));
    decoder ??= new TextDecoder(markedEncoding(chunk), { fatal: true });
    const text = decode(chunk);
    line += countLines(text);
    yield text;
  }
  yield decode();
}

/** Splits text at `\n`, `\r\n` and `\r`, wherever its pieces happen to end. */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let unfinished = "";
  let followsReturn = false;
  for await (const piece of pieces) {
    if (piece === "") continue;
    const [first, ...others] = (followsReturn ? piece.replace(/^\n/, "") : piece).split(/\r\n?|\n/);
    followsReturn = piece.endsWith("\r");
    unfinished += first;
    if (unfinished.length > LONGEST_LINE) throw new LineTooLongError(LONGEST_LINE);
    for (const next of others) {
      yield unfinished;
      unfinished = next;
    }
  }
  if (unfinished !== "") yield unfinished;
}
