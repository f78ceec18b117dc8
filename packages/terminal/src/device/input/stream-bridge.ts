import type { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Input } from "../device.js";

/**
 * Feeds a Node stream from a terminal's input, a key or a line at a time and only while somebody
 * listens. So a library that stops reading leaves the rest of the input to whoever reads next.
 */
export class StreamBridge {
  readonly #stream: Readable;
  readonly #input: Input;
  #feeding: AbortController | undefined;

  constructor(stream: Readable, input: Input) {
    this.#stream = stream;
    this.#input = input;
    // Listeners are counted after the change that these events announce.
    const review = (): void => queueMicrotask(() => this.#review());
    for (const event of ["pause", "resume", "newListener", "removeListener", "close"]) stream.on(event, review);
    review();
  }

  get #isWanted(): boolean {
    const stream = this.#stream;
    const flows = stream.readableFlowing === true && stream.listenerCount("data") > 0;
    return stream.readable && (flows || stream.listenerCount("readable") > 0);
  }

  #review(): void {
    if (!this.#isWanted) this.#feeding?.abort();
    else if (!this.#feeding) this.#feed().catch((error: Error) => this.#stream.destroy(error));
  }

  async #feed(): Promise<void> {
    this.#feeding = new AbortController();
    const { signal } = this.#feeding;
    const reader = await this.#input.reader();
    for (await nextTurn(); !signal.aborted; await nextTurn()) {
      const piece = await reader.readPiece(signal);
      if (piece === undefined) return void this.#stream.push(null);
      if (this.#isWanted) this.#stream.push(piece);
      else reader.unshift(piece);
    }
    this.#feeding = undefined;
    this.#review();
  }
}
