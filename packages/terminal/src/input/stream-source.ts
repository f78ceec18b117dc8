import type { RawMode } from "../device/raw-mode.js";
import { StreamDecoder } from "./encoding.js";
import { InputReader, type InputSource } from "./input-reader.js";

/** A readable stream, which may be a TTY. */
export interface InputStream extends NodeJS.ReadableStream {
  readonly isTTY?: boolean;
  setRawMode?(isRaw: boolean): unknown;
}

/** Reads a chunk at a time and pauses in between, so that the stream never keeps the process alive. */
class StreamSource implements InputSource {
  readonly escapeTimeout: number = 40;
  readonly #stream: InputStream;
  readonly #decoder: StreamDecoder = new StreamDecoder();

  constructor(stream: InputStream) {
    this.#stream = stream;
  }

  read(signal: AbortSignal): Promise<string | undefined> {
    const stream = this.#stream;
    if (!stream.readable) return Promise.resolve(this.#decoder.end() || undefined);
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        stream.off("data", onData).off("end", onEnd).off("close", onEnd).off("error", onError).pause();
        signal.removeEventListener("abort", onAbort);
        // `process.stdin` stops reading when it hears "pause", but a pipe that was paused inside
        // "data" starts again to fill its buffer. So it is told once more, after that.
        setImmediate(() => stream.isPaused() && stream.emit("pause"));
      };
      const finish = (text: string | undefined): void => {
        stop();
        resolve(text);
      };
      const onData = (chunk: Buffer | string): void =>
        finish(this.#decoder.write(typeof chunk === "string" ? Buffer.from(chunk) : chunk));
      const onEnd = (): void => finish(this.#decoder.end() || undefined);
      const onAbort = (): void => finish("");
      const onError = (error: Error): void => {
        stop();
        reject(error);
      };
      signal.addEventListener("abort", onAbort);
      stream.on("data", onData).on("end", onEnd).on("close", onEnd).on("error", onError).resume();
    });
  }
}

export function readerOf(stream: InputStream, raw: RawMode): InputReader {
  return new InputReader(new StreamSource(stream), raw);
}
