import { LineTooLongError, LONGEST_LINE } from "../../errors.js";
import type { RawMode } from "../raw-mode.js";
import { type Key, key } from "./key.js";
import { decodeKey, isUnfinished, PASTE_END, PASTE_START } from "./key-codes.js";
import { holdsCtrlC } from "./typed-text.js";

/** A place on the screen, counted from 0. */
export interface CursorPosition {
  readonly left: number;
  readonly top: number;
}

/** Decoded input, a chunk at a time. */
export interface InputSource {
  /** The next chunk; `undefined` at the end. Aborting `signal` resolves to `""` and loses nothing. */
  read(signal: AbortSignal): Promise<string | undefined>;
  /** The same without decoding, on a source that has bytes. It gives no promise once text has been read. */
  readBytes?(signal: AbortSignal): Promise<Uint8Array | undefined> | undefined;
  /** How long the rest of an escape sequence may take, in ms. Without it, chunks hold whole keys. */
  readonly escapeTimeout?: number;
}

/** How long waiting input takes to arrive, in ms. */
const DROP_TIME = 15;
const CURSOR_REPORT = /\x1b\[(\d+);(\d+)R/;

/** One buffer for lines, keys and cursor reports, so that no way of reading loses another's input. */
export class InputReader {
  /** How many lines `readLine` has given or refused. */
  linesRead = 0;
  readonly #source: InputSource;
  readonly #raw: RawMode;
  #buffer = "";
  #hasEnded = false;
  /** The last line ended in `\r`, so a `\n` right after it belongs to that ending. */
  #followsReturn = false;
  /** The rest of a line that was too long is still to come, and is dropped as it does. */
  #isSkipping = false;
  #reading: AbortController | undefined;
  readonly #waiters: Set<(error?: unknown) => void> = new Set();
  #onCursor: ((position: CursorPosition) => void) | undefined;

  constructor(source: InputSource, raw: RawMode) {
    this.#raw = raw;
    this.#source = source;
  }

  /** Input that has arrived and has not been read. */
  get unread(): string {
    return this.#buffer;
  }

  cancel(reason: Error): void {
    for (const wake of [...this.#waiters]) wake(reason);
  }

  /** Once `signal` aborts it throws its reason, and what it had read is left for the next read. So does `readKey`. */
  async readLine(maxLength: number = LONGEST_LINE, signal?: AbortSignal): Promise<string | undefined> {
    signal?.throwIfAborted();
    let line = "";
    let isWhole = false;
    while (!isWhole && line.length <= maxLength) {
      const hasText = this.#hasText() || (await this.#waitForText(signal));
      this.#giveUpIfAborted(signal, line);
      if (!hasText) break;
      const piece = this.#takeLine();
      line += piece.text;
      isWhole = piece.isWhole;
    }
    if (!isWhole && line === "") return undefined;
    this.linesRead++;
    if (line.length <= maxLength) return line;
    this.#isSkipping = !isWhole;
    throw new LineTooLongError(maxLength);
  }

  async readKey(signal?: AbortSignal): Promise<Key | undefined> {
    signal?.throwIfAborted();
    const release = this.#raw.hold();
    try {
      const hasText = this.#hasText() || (await this.#waitForText(signal));
      const { escapeTimeout } = this.#source;
      while (escapeTimeout && isUnfinished(this.#buffer) && !this.#hasEnded) {
        const { length } = this.#buffer;
        await this.#wait(AbortSignal.timeout(escapeTimeout));
        if (this.#buffer.length === length) break;
      }
      signal?.throwIfAborted();
      if (!hasText) return undefined;
      if (this.#buffer.startsWith(PASTE_START)) return await this.#readPaste(signal);
      const decoded = decodeKey(this.#buffer);
      this.#followsReturn = this.#take(decoded.length) === "\r" && this.#buffer[0] === "\n";
      return decoded.key;
    } finally {
      release();
    }
  }

  /** The text of the next key, or of the next line when not in raw mode; `""` once aborted. */
  async readPiece(signal: AbortSignal): Promise<string | undefined> {
    if (!this.#hasText() && !(await this.#waitForText(signal))) return signal.aborted ? "" : undefined;
    if (signal.aborted) return "";
    const lineLength = this.#buffer.indexOf("\n") + 1 || this.#buffer.length;
    return this.#take(this.#raw.isOn ? decodeKey(this.#buffer).length : lineLength);
  }

  /** The next bytes, as they came unless text was read before; `undefined` at the end, and none once aborted. */
  async readBytes(signal: AbortSignal): Promise<Uint8Array | undefined> {
    const undecoded = this.#hasText() ? undefined : this.#source.readBytes?.(signal);
    if (undecoded) return undecoded;
    const hasText = this.#hasText() || (await this.#waitForText(signal));
    return hasText || signal.aborted ? Buffer.from(this.#take(this.#buffer.length)) : undefined;
  }

  /** Throws away what has been typed and has not arrived yet, but for a Ctrl+C. It needs raw mode. */
  async dropTyped(): Promise<void> {
    const kept = this.#buffer;
    for (let length = -1; length < this.#buffer.length && !this.#hasEnded; ) {
      length = this.#buffer.length;
      const quiet = new AbortController();
      // On a busy machine the timer may be due before Node has looked for input, which it does ahead of an immediate.
      const timer = setTimeout(() => setImmediate(() => quiet.abort()), DROP_TIME);
      await this.#wait(quiet.signal).finally(() => clearTimeout(timer));
    }
    this.#buffer = holdsCtrlC(this.#buffer) ? "\x03" : kept;
  }

  /** Puts text back, to be read next. */
  unshift(text: string): void {
    this.#buffer = text + this.#buffer;
  }

  async askCursor(output: { write(text: string): void }, timeout: number): Promise<CursorPosition> {
    const release = this.#raw.hold();
    const deadline = AbortSignal.timeout(timeout);
    let position: CursorPosition | undefined;
    this.#onCursor = (reported) => {
      position = reported;
    };
    try {
      output.write("\x1b[6n");
      while (!position && !deadline.aborted && !this.#hasEnded) await this.#wait(deadline);
    } finally {
      this.#onCursor = undefined;
      release();
    }
    if (!position) throw new Error(`the terminal did not report the cursor position within ${timeout} ms`);
    return position;
  }

  #giveUpIfAborted(signal: AbortSignal | undefined, taken: string): void {
    if (!signal?.aborted) return;
    this.unshift(taken);
    throw signal.reason;
  }

  async #readPaste(signal: AbortSignal | undefined): Promise<Key> {
    this.#take(PASTE_START.length);
    let text = "";
    while (!this.#buffer.includes(PASTE_END) && !this.#hasEnded) {
      text += this.#take(Math.max(0, this.#buffer.length - PASTE_END.length));
      if (text.length > LONGEST_LINE) throw new LineTooLongError(LONGEST_LINE);
      await this.#wait(signal);
      this.#giveUpIfAborted(signal, PASTE_START + text);
    }
    const end = this.#buffer.indexOf(PASTE_END);
    text += this.#take(end < 0 ? this.#buffer.length : end);
    this.#take(PASTE_END.length);
    return key("paste", { text: text.replace(/\r\n?/g, "\n") });
  }

  /** Takes the buffer up to its first line ending, and that ending. */
  #takeLine(): { text: string; isWhole: boolean } {
    const ending = this.#buffer.search(/[\r\n]/);
    const text = this.#take(ending < 0 ? this.#buffer.length : ending);
    if (ending >= 0) this.#followsReturn = this.#take(1) === "\r";
    return { text, isWhole: ending >= 0 };
  }

  #take(length: number): string {
    const taken = this.#buffer.slice(0, length);
    this.#buffer = this.#buffer.slice(length);
    return taken;
  }

  #hasText(): boolean {
    if (this.#isSkipping) this.#isSkipping = !this.#takeLine().isWhole;
    if (this.#followsReturn && this.#buffer) {
      if (this.#buffer[0] === "\n") this.#take(1);
      this.#followsReturn = false;
    }
    return this.#buffer !== "";
  }

  async #waitForText(signal?: AbortSignal): Promise<boolean> {
    // The end is asked for anew each time: a test may queue more input after it.
    this.#hasEnded = false;
    while (!this.#hasText() && !this.#hasEnded && !signal?.aborted) await this.#wait(signal);
    return this.#hasText();
  }

  /** Waits for the next chunk. The source is read only while somebody waits. */
  #wait(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => wake();
      const wake = (error?: unknown): void => {
        this.#waiters.delete(wake);
        signal?.removeEventListener("abort", giveUp);
        if (this.#waiters.size === 0) this.#reading?.abort();
        if (error) reject(error);
        else resolve();
      };
      this.#waiters.add(wake);
      signal?.addEventListener("abort", giveUp);
      if (!this.#reading) void this.#fill();
    });
  }

  async #fill(): Promise<void> {
    this.#reading = new AbortController();
    let chunk: string | undefined;
    let failure: unknown;
    try {
      chunk = await this.#source.read(this.#reading.signal);
    } catch (error) {
      failure = error;
    }
    this.#reading = undefined;
    if (chunk === "" && this.#waiters.size > 0) return this.#fill();
    this.#hasEnded = chunk === undefined;
    this.#buffer += chunk ?? "";
    const report = this.#onCursor && CURSOR_REPORT.exec(this.#buffer);
    if (report) {
      this.#buffer = this.#buffer.replace(CURSOR_REPORT, "");
      this.#onCursor?.({ top: Number(report[1]) - 1, left: Number(report[2]) - 1 });
    }
    for (const wake of [...this.#waiters]) wake(failure);
  }
}
