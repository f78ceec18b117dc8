// The file holds one JSON string a line. It is only ever appended to, in single writes, which is
// what lets several REPLs share it without locks.

import { closeSync, existsSync, fstatSync, mkdirSync, openSync, readSync, truncateSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const FIRST_READ = 256 * 1024;
const LARGEST_READ = 64 * 1024 * 1024;

function withFile<Result>(path: string, flags: string, work: (file: number) => Result): Result {
  const file = openSync(path, flags, 0o600);
  try {
    return work(file);
  } finally {
    closeSync(file);
  }
}

function readEnd(file: number, length: number): { text: string; isWhole: boolean } {
  const { size } = fstatSync(file);
  const buffer = Buffer.alloc(Math.min(size, length));
  const count = readSync(file, buffer, 0, buffer.length, size - buffer.length);
  return { text: buffer.toString("utf8", 0, count), isWhole: size <= length };
}

function parseEntry(line: string): string[] {
  try {
    const entry: unknown = JSON.parse(line.trim());
    return typeof entry === "string" ? [entry] : [];
  } catch {
    // A line torn by a crash.
    return [];
  }
}

/** The last `count` entries. Only the end of a long file is read. */
export function readHistory(path: string, count: number): string[] {
  if (count <= 0 || !existsSync(path)) return [];
  return withFile(path, "r", (file) => {
    for (let length = FIRST_READ; ; length *= 4) {
      const { text, isWhole } = readEnd(file, length);
      const entries = text
        .split(/[\r\n]/)
        .slice(isWhole ? 0 : 1)
        .filter(Boolean)
        .flatMap(parseEntry);
      if (isWhole || entries.length >= count || length >= LARGEST_READ) return entries.slice(-count);
    }
  });
}

export function appendHistory(path: string, entry: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  withFile(path, "a+", (file) => {
    const isTorn = !["", "\n"].includes(readEnd(file, 1).text);
    writeFileSync(file, `${isTorn ? "\n" : ""}${JSON.stringify(entry)}\n`);
  });
}

export function clearHistory(path: string): void {
  if (existsSync(path)) truncateSync(path);
}
