import { closeSync, openSync, readSync } from "node:fs";
import { markedEncoding } from "@njia/terminal/internal";
import { messageOf } from "../../errors.js";
import { FileProblem, MAX_BYTES } from "./problem.js";

const CHUNK = 64 * 1024;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "the file does not exist",
  EISDIR: "it is a folder, not a file",
  EACCES: "there is no permission to read it",
  EPERM: "there is no permission to read it",
};

/** Reads up to the limit and no further, whatever size the file claims. */
function readBytes(path: string): Buffer {
  const chunks: Buffer[] = [];
  const file = openSync(path, "r");
  try {
    for (let total = 0; total <= MAX_BYTES; ) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      const count = readSync(file, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
  } finally {
    closeSync(file);
  }
  throw new FileProblem("it is larger than 10 MiB");
}

function lineAt(text: string, offset: number): number {
  return (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1;
}

function decode(bytes: Buffer): string {
  const encoding = markedEncoding(bytes);
  const advice = "Save it as UTF-8.";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const cause =
      encoding === "utf-8" ? "UTF-8; its encoding may be Latin-1 or another code page" : "UTF-16; it may be cut short";
    throw new FileProblem(`it is not valid ${cause}. ${advice}`, lineAt(lenient, lenient.indexOf("\ufffd")));
  }
  if (!text.includes("\0")) return text;
  const cause = "it holds NUL characters; its encoding may be UTF-32, or UTF-16 without a byte-order mark";
  throw new FileProblem(`${cause}. ${advice}`, lineAt(text, text.indexOf("\0")));
}

/** A file's text, without a byte-order mark and with `\n` line endings. */
export function readText(path: string): string {
  try {
    return decode(readBytes(path))
      .replace(/^\ufeff/, "")
      .replace(/\r\n?/g, "\n");
  } catch (error) {
    if (error instanceof FileProblem) throw error;
    throw new FileProblem(REASONS[Object(error).code] ?? `it cannot be read (${messageOf(error)})`);
  }
}
