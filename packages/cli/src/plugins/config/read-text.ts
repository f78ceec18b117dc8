import { closeSync, openSync, readSync, statSync } from "node:fs";
import { messageOf } from "../../errors.js";
import { configText } from "../../messages/config.js";
import { markedEncoding } from "../../plugin-host.js";
import { descriptorOf } from "../../run/files/descriptors.js";
import { FileProblem, lineAt, MAX_BYTES } from "./problem.js";

const CHUNK = 64 * 1024;

function reasonFor(error: unknown): string {
  const { code } = Object(error);
  if (code === "ENOENT") return configText("noFile");
  if (code === "EISDIR") return configText("isFolder");
  return code === "EACCES" || code === "EPERM"
    ? configText("noPermission")
    : configText("unreadable", { reason: messageOf(error) });
}

/** What a run has read from pipes, by path. Each command of a REPL reads its config anew, and a pipe gives it only once. */
export type Pipes = Map<string, Buffer>;

/** Reads up to the limit and no further, whatever size the file claims. */
function readAll(file: number): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(CHUNK);
  for (let total = 0; total <= MAX_BYTES; ) {
    const count = readSync(file, chunk);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(chunk.subarray(0, count)));
    total += count;
  }
  throw new FileProblem(configText("tooLarge"));
}

function readBytes(path: string, pipes: Pipes): Buffer {
  const known = pipes.get(path);
  if (known) return known;
  const stats = statSync(path);
  // What a parent process such as Node gives as a pipe is a socket, which cannot be opened by its path.
  const descriptor = stats.isSocket() && descriptorOf(path);
  const file = typeof descriptor === "number" ? descriptor : openSync(path, "r");
  try {
    const bytes = readAll(file);
    if (!stats.isFile()) pipes.set(path, bytes);
    return bytes;
  } finally {
    if (file !== descriptor) closeSync(file);
  }
}

function decode(bytes: Buffer): string {
  const encoding = markedEncoding(bytes);
  const advice = configText("saveAsUtf8");
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const cause = encoding === "utf-8" ? configText("notUtf8") : configText("notUtf16");
    throw new FileProblem(`${cause}. ${advice}`, lineAt(lenient, lenient.indexOf("\ufffd")));
  }
  if (!text.includes("\0")) return text;
  const cause = configText("holdsNul");
  throw new FileProblem(`${cause}. ${advice}`, lineAt(text, text.indexOf("\0")));
}

/** A file's text, without a byte-order mark and with `\n` line endings. One that holds none of `wanted`, in any encoding, counts as empty. */
export function readText(path: string, pipes: Pipes, wanted?: readonly string[]): string {
  try {
    const bytes = readBytes(path, pipes);
    const letters = wanted && bytes.toString("latin1").replaceAll("\0", "").toUpperCase();
    if (wanted && !wanted.some((text) => letters?.includes(text))) return "";
    return decode(bytes)
      .replace(/^\ufeff{1,2}/, "")
      .replace(/\r\n?/g, "\n");
  } catch (error) {
    if (error instanceof FileProblem) throw error;
    throw new FileProblem(reasonFor(error));
  }
}

/** A file's text with its mark and its own line endings, and its encoding; `undefined` if there is no such file. */
export function readExactly(path: string): { text: string; encoding: ReturnType<typeof markedEncoding> } | undefined {
  try {
    const bytes = readBytes(path, new Map());
    return { text: decode(bytes), encoding: markedEncoding(bytes) };
  } catch (error) {
    if (Object(error).code === "ENOENT") return undefined;
    throw error instanceof FileProblem ? error : new FileProblem(reasonFor(error));
  }
}
