import { StreamDecoder } from "./encoding.js";
import type { InputSource } from "./input-reader.js";

/** A readable stream, which may be a TTY. */
export interface InputStream extends NodeJS.ReadableStream {
  readonly isTTY?: boolean;
  setRawMode?(isRaw: boolean): unknown;
}

/** Reads a chunk at a time and pauses in between, so that the stream never keeps the process alive. */
export class StreamSource implements InputSource {
  readonly escapeTimeout: number = 40;
  readonly #stream: InputStream;
  readonly #decoder: StreamDecoder = new StreamDecoder();
  #isDecoding = false;

  constructor(stream: InputStream) {
    this.#stream = stream;
  }

  async read(signal: AbortSignal): Promise<string | undefined> {
    this.#isDecoding = true;
    const chunk = await this.#nextChunk(signal);
    if (chunk === undefined) return this.#decoder.end() || undefined;
    return chunk.length === 0 ? "" : this.#decoder.write(chunk);
  }

  readBytes(signal: AbortSignal): Promise<Uint8Array | undefined> | undefined {
    return this.#isDecoding ? undefined : this.#nextChunk(signal);
  }

  #nextChunk(signal: AbortSignal): Promise<Uint8Array | undefined> {
    const stream = this.#stream;
    if (!stream.readable) return Promise.resolve(undefined);
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        stream.off("data", onData).off("end", onEnd).off("close", onEnd).off("error", onError).pause();
        signal.removeEventListener("abort", onAbort);
        // `process.stdin` stops reading when it hears "pause", but a pipe that was paused inside
        // "data" starts again to fill its buffer. So it is told once more, after that.
        setImmediate(() => stream.isPaused() && stream.emit("pause"));
      };
      const finish = (chunk: Uint8Array | undefined): void => {
        stop();
        resolve(chunk);
      };
      const onData = (chunk: Buffer | string): void => finish(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
      const onEnd = (): void => finish(undefined);
      const onAbort = (): void => finish(new Uint8Array());
      const onError = (error: Error): void => {
        stop();
        reject(error);
      };
      signal.addEventListener("abort", onAbort);
      stream.on("data", onData).on("end", onEnd).on("close", onEnd).on("error", onError).resume();
    });
  }
}
