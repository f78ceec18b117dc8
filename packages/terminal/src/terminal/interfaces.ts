import type { Readable, Writable } from "node:stream";
import type { CursorPosition } from "../device/input/input-reader.js";
import type { Key } from "../device/input/key.js";
import type { WriteOptions } from "../text/style/paint.js";
import type { Panel } from "../widgets/panel.js";
import type { Renderable } from "../widgets/renderable.js";
import type { Rule } from "../widgets/rule.js";
import type { Table } from "../widgets/table.js";

/** What every read takes. */
export interface ReadOptions {
  /** Gives the read up: it rejects with the signal's reason, and leaves the input to the next one. */
  readonly signal?: AbortSignal | undefined;
}

/** Line-based input and output. Synchronous writes return the console, so they chain. */
export interface IConsole {
  write(text: string, options?: WriteOptions): this;
  writeLine(text?: string, options?: WriteOptions): this;
  writeError(text: string, options?: WriteOptions): this;
  writeErrorLine(text?: string, options?: WriteOptions): this;
  /** Writes a line, and waits while the reader of stdout is behind. */
  writeLineAsync(text?: string, options?: WriteOptions): Promise<void>;
  /** Writes a line, and waits while the reader of stderr is behind. */
  writeErrorLineAsync(text?: string, options?: WriteOptions): Promise<void>;
  /** The next line without its ending; `undefined` at the end of input. */
  readLine(options?: ReadOptions): Promise<string | undefined>;
}

/** A terminal as Node streams. */
export interface TerminalStreams {
  readonly input: Readable;
  /** `isTTY` tells whether stdout is a terminal. */
  readonly output: Writable & { readonly isTTY?: boolean };
}

/** A console with keys, a cursor, a size and widgets. */
export interface ITerminal extends IConsole {
  /** The next key press; `undefined` at the end of input. */
  readKey(options?: ReadOptions): Promise<Key | undefined>;
  /** Moves the cursor. Does nothing when stdout is not a TTY. */
  setCursorPosition(left: number, top: number): this;
  /** Asks the terminal. Rejects if it is not interactive or has not answered in `timeout` ms (1,000). */
  getCursorPosition(options?: { timeout?: number }): Promise<CursorPosition>;
  /** Clears the screen. Does nothing when stdout is not a TTY. */
  clear(): this;
  readonly windowWidth: number;
  readonly windowHeight: number;
  /** Whether a person can answer: stdin and stderr, where questions are drawn, are both a TTY. */
  readonly isInteractive: boolean;
  /** Whether stdout keeps colours. */
  readonly supportsColor: boolean;
  /** Whether stdout keeps links. */
  readonly supportsHyperlinks: boolean;
  writePanel(content: string | Renderable, header?: string, options?: WriteOptions): this;
  writePanel(content: string | Renderable | ((panel: Panel) => unknown), options?: WriteOptions): this;
  /** Writes a table that a function builds, a finished one, or one made from objects. */
  writeTable(source: ((table: Table) => unknown) | Table | Iterable<object>, options?: WriteOptions): this;
  writeRule(title?: string | Rule | ((rule: Rule) => unknown), options?: WriteOptions): this;
  /** Writes a link, or `text (url)` where there are none. */
  writeLink(url: string | URL, text?: string, options?: WriteOptions): this;
  writeLinkLine(url: string | URL, text?: string, options?: WriteOptions): this;
  /** Writes any widget at the window's width. */
  render(widget: Renderable, options?: WriteOptions): this;
  /** For libraries that take streams, such as `@clack/prompts`. */
  readonly streams: TerminalStreams;
}
