import { InterruptError } from "@njia/terminal/errors";
import { showControls } from "@njia/terminal/text";
import { CliError } from "../../errors.js";
import { quote } from "../../explain/usage/suggest.js";
import { filesText } from "../../messages/files.js";
import type { OutputFile } from "../../routing/values/file-values.js";
import type { Chunk, Sink } from "./sinks.js";

/** How many writes may pass before the event loop gets a turn, to hear of Ctrl+C. */
const WRITES_PER_TURN = 1024;

type Data = Parameters<OutputFile["write"]>[0];

function isChunk(data: unknown): data is Chunk {
  return typeof data === "string" || data instanceof Uint8Array;
}

/** Keeps the writes to one output in order, and remembers a failure that nobody awaited. */
export class OutputWriter {
  /** What the handler gets. */
  readonly file: OutputFile;
  readonly sink: Sink;
  readonly #signal: AbortSignal;
  /** The last write that is still reading its data, or waiting behind one that is. */
  #queue: Promise<void> | undefined;
  #failure: { readonly error: unknown } | undefined;
  #last: Promise<unknown> | undefined;
  #writes = 0;

  constructor(path: string, sink: Sink, signal: AbortSignal) {
    this.file = { path, write: (data) => this.#write(data) };
    this.sink = sink;
    this.#signal = signal;
  }

  /** Whether data has gone where it cannot be taken back. */
  get isSpent(): boolean {
    return this.#writes > 0 && !this.sink.mark;
  }

  /** Gives the way back to this moment. */
  mark(): () => void {
    const rewind = this.sink.mark?.();
    return () => {
      rewind?.();
      if (rewind) this.#failure = undefined;
    };
  }

  /** Waits for all writes, and throws if any has failed. */
  async settle(): Promise<void> {
    await this.#last;
    if (this.#failure) throw this.#failure.error;
  }

  finish(): Promise<void> {
    return this.#naming(() => this.sink.finish());
  }

  /** `replaced` has the paths of the outputs that are in place already, and gets this one's. */
  replace(replaced: string[]): void {
    try {
      if (this.sink.replace?.()) replaced.push(this.file.path);
    } catch (cause) {
      const paths = replaced.map(quote).join(", ");
      const { kept } = this.sink;
      const hints = [
        kept && filesText("draftKept", { path: `'${showControls(kept)}'` }),
        paths && filesText("alreadyReplaced", { paths }),
      ];
      throw this.#failed(cause, hints.filter(Boolean).join("\n") || undefined);
    }
  }

  #failed(cause: unknown, hint?: string): CliError {
    const message = filesText("writeFailed", { path: quote(this.file.path) });
    return new CliError(message, { code: "write_failed", cause, hint });
  }

  #write(data: Data): Promise<void> {
    const done = this.#queue ? this.#queue.then(() => this.#send(data)) : this.#send(data);
    if (this.#queue || !isChunk(data)) this.#queue = done;
    const end = (failure?: { readonly error: unknown }): void => {
      this.#failure ??= failure;
      if (this.#queue === done) this.#queue = undefined;
    };
    const ended = done.then(
      () => end(),
      (error: unknown) => end({ error }),
    );
    this.#last = this.#last ? this.#last.then(() => ended) : ended;
    return done;
  }

  async #send(data: Data): Promise<void> {
    if (isChunk(data)) return this.#put(data);
    if (!(Symbol.asyncIterator in Object(data)))
      throw new TypeError("write() takes a string, a Uint8Array, or an async iterable of those");
    for await (const chunk of data) await this.#send(chunk);
  }

  async #put(chunk: Chunk): Promise<void> {
    this.#signal.throwIfAborted();
    const count = ++this.#writes;
    await this.#naming(() => this.sink.write(chunk));
    if (count % WRITES_PER_TURN === 0) await new Promise(setImmediate);
  }

  async #naming(work: () => Promise<void> | undefined): Promise<void> {
    try {
      await work();
    } catch (cause) {
      if (cause instanceof InterruptError) throw cause;
      throw this.#failed(cause);
    }
  }
}
