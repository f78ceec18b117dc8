// The file holds one JSON string a line. It is only ever appended to, in single writes, which is
// what lets several REPLs share it without locks.

import { closeSync, existsSync, fstatSync, mkdirSync, openSync, readSync, truncateSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const FIRST_READ = 256 * 1024;
const LARGEST_READ = 64 * 1024 * 1024;
const MOST_SKIPPED = 1_000_000;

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

/** The last `count` entries of a text. It also says whether to stop looking, after too many lines that are none. */
function lastEntries(text: string, isWhole: boolean, count: number): { entries: string[]; isHopeless: boolean } {
  const entries: string[] = [];
  let skipped = 0;
  for (let end = text.length; end > 0 && entries.length < count && skipped < MOST_SKIPPED; ) {
    let start = end;
    while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
    const line = start > 0 || isWhole ? text.slice(start, end).trim() : "";
    // Testing first is far quicker than letting `JSON.parse` throw on a line that a crash has torn.
    if (isJsonString(line)) entries.push(JSON.parse(line));
    else if (line !== "") skipped++;
    end = start - 1;
  }
  return { entries: entries.reverse(), isHopeless: skipped >= MOST_SKIPPED };
}

function isJsonString(line: string): boolean {
  return line.startsWith('"') && /^"[^"\\\0-\x1f]*"$/.test(line.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g, ""));
}

/** The last `count` entries. Only the end of a long file is read. */
export function readHistory(path: string, count: number): string[] {
  if (count <= 0 || !existsSync(path)) return [];
  return withFile(path, "r", (file) => {
    for (let length = FIRST_READ; ; length *= 4) {
      const { text, isWhole } = readEnd(file, length);
      const { entries, isHopeless } = lastEntries(text, isWhole, count);
      if (isWhole || isHopeless || entries.length >= count || length >= LARGEST_READ) return entries;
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
