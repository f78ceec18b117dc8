// Edits one line of a shell's start-up file. The rest is the user's, and keeps its bytes.

import {
  appendFileSync,
  closeSync,
  existsSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname } from "node:path";
import { markedEncoding } from "../../plugin-host.js";

/** A line of a start-up file that loads a script. */
export interface StartUp {
  readonly path: string;
  readonly line: string;
  /** A file of ours that says what adding the line changed beside it. */
  readonly note: string;
  /** Only PowerShell reads a line that ends in CRLF. */
  readonly allowsCrlf?: boolean;
}

/** What the file was like before, where removing the line alone would not bring that back. */
type Before = "missing" | "empty" | "unterminated";

export function bytesOf(path: string): Buffer {
  return existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
}

/** Text in a file's own encoding, with one character for each byte, so that the file need never be decoded. */
function encodedFor(file: Buffer, text: string): string {
  const encoding = markedEncoding(file);
  const bytes = Buffer.from(text, encoding === "utf-8" ? "utf8" : "utf16le");
  return (encoding === "utf-16be" ? bytes.swap16() : bytes).toString("latin1");
}

/** A file as its byte-order mark and its lines, each with its ending. */
function open({ path, line }: StartUp): {
  mark: string;
  lines: string[];
  encode(text: string): string;
  isOurs(text: string): boolean;
} {
  const file = bytesOf(path);
  const encode = (text: string): string => encodedFor(file, text);
  const text = file.toString("latin1");
  const mark = text.startsWith(encode("\ufeff")) ? encode("\ufeff") : "";
  const pieces = text.slice(mark.length).split(encode("\n"));
  const lines = pieces.map((piece, at) => (at < pieces.length - 1 ? piece + encode("\n") : piece)).filter(Boolean);
  const ours = ["\n", "\r\n", "\r", ""].map((ending) => encode(line + ending));
  return { mark, lines, encode, isOurs: (found) => ours.includes(found) };
}

/** Writes into the file itself, and without emptying it first, so that its mode, owner and links stay. */
function overwrite(path: string, text: string): void {
  const file = openSync(path, "r+");
  try {
    writeFileSync(file, text, "latin1");
    ftruncateSync(file, text.length);
  } finally {
    closeSync(file);
  }
}

/** Whether the file has the line. A `broken` one ends in a way that the shell cannot parse. */
export function stateOf(startUp: StartUp): "absent" | "broken" | "present" {
  const { lines, encode, isOurs } = open(startUp);
  const found = lines.filter(isOurs);
  if (found.length === 0) return "absent";
  return !startUp.allowsCrlf && found.some((text) => text.startsWith(encode(`${startUp.line}\r`)))
    ? "broken"
    : "present";
}

export function holdsNothingElse(startUp: StartUp): boolean {
  const { lines, isOurs } = open(startUp);
  return lines.length > 0 && lines.every(isOurs);
}

export function addLine(startUp: StartUp): void {
  const { path, line, note, allowsCrlf } = startUp;
  const { mark, lines, encode, isOurs } = open(startUp);
  if (lines.some(isOurs)) {
    overwrite(path, mark + lines.map((text) => (isOurs(text) ? encode(`${line}\n`) : text)).join(""));
    return;
  }
  const ending = allowsCrlf && lines.some((text) => text.endsWith(encode("\r\n"))) ? "\r\n" : "\n";
  const isOpen = lines.at(-1)?.endsWith(encode("\n")) === false;
  const before: Before | undefined = isOpen
    ? "unterminated"
    : !existsSync(path)
      ? "missing"
      : lines[0]
        ? undefined
        : "empty";
  mkdirSync(dirname(path), { recursive: true });
  appendFileSync(path, encode((isOpen ? ending : "") + line + ending), "latin1");
  if (before) writeFileSync(note, before);
  else rmSync(note, { force: true });
}

export function removeLine(startUp: StartUp): void {
  const { path, note, allowsCrlf } = startUp;
  const { mark, lines, encode, isOurs } = open(startUp);
  // Version 0.2 left no note, and an empty .bash_profile that it made would go on hiding .profile.
  const before = bytesOf(note).toString() || (basename(path) === ".bash_profile" ? "missing" : "");
  let rest = mark + lines.filter((text) => !isOurs(text)).join("");
  if (before === "unterminated" && isOurs(lines.at(-1) ?? "")) {
    const ending = (allowsCrlf ? ["\r\n", "\n"] : ["\n"]).map(encode).find((end) => rest.endsWith(end));
    rest = rest.slice(0, rest.length - (ending?.length ?? 0));
  }
  const stats = lstatSync(path);
  if (rest === "" && before === "missing" && stats.isFile() && stats.nlink === 1) rmSync(path);
  else overwrite(path, rest);
  rmSync(note, { force: true });
}
