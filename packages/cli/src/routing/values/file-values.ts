import type { Readable } from "node:stream";

/** What the type `input` gives: a file, or for `-` the terminal's input, which can be read only once. */
export interface InputFile {
  /** The absolute path, or `"-"`. */
  readonly path: string;
  /** All of it as text. It must be UTF-8, or UTF-16 with a byte-order mark. */
  text(): Promise<string>;
  /** The same text a line at a time, without the line endings. */
  lines(): AsyncIterable<string>;
  /** Its bytes, unchanged. */
  stream(): Readable;
}

/** What the type `output` gives: a file that is replaced when the command succeeds, or for `-` the terminal's output. */
export interface OutputFile {
  /** The absolute path, or `"-"`. */
  readonly path: string;
  /** Adds data, unchanged. Writes keep their order. Await them to keep pace with a slow reader. */
  write(data: string | Uint8Array | AsyncIterable<string | Uint8Array>): Promise<void>;
}

/** Turns a command's words into its files. Each throws the reason why a word cannot be used. */
export interface FileOpener {
  input(word: string): InputFile;
  output(word: string): OutputFile;
}
