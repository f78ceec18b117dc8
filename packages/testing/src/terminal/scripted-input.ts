import { InputReader, type InputSource, type InterruptListener, RawMode } from "@njia/terminal/internal";

/** How long Ctrl+C stays unread outside raw mode before it interrupts, in ms. */
const INTERRUPT_DELAY = 25;
const CTRL_C = "\x03";

/** Input that a test has queued. When it runs out, reads see its end, unless it is kept open. */
export class ScriptedInput implements InputSource {
  readonly raw: RawMode = new RawMode(() => this.reviewInterrupt());
  readonly reader: InputReader = new InputReader(this, this.raw);
  readonly interruptListeners: InterruptListener[] = [];
  readonly #chunks: string[] = [];
  #isKeptOpen = false;
  #pendingReply: Promise<void> | undefined;
  readonly #onWaiting: () => void;
  #wake: (() => void) | undefined;
  #interruptTimer: NodeJS.Timeout | undefined;

  constructor(onWaiting: () => void) {
    this.#onWaiting = onWaiting;
  }

  /** Whether all queued input has been read, and a read is waiting for more. */
  get isWaiting(): boolean {
    return this.#wake !== undefined && this.#chunks.length === 0;
  }

  queue(text: string): void {
    if (text) this.#chunks.push(text);
    this.#wake?.();
    this.reviewInterrupt();
  }

  /** Puts a terminal's reply ahead of the queued input. */
  reply(text: string): void {
    this.#chunks.unshift(text);
    this.#wake?.();
  }

  setKeptOpen(isKeptOpen: boolean): void {
    this.#isKeptOpen = isKeptOpen;
    this.#wake?.();
  }

  /** Holds the next read back until a reply is there, so that the input does not end before it. */
  awaitReply(replied: Promise<void>): void {
    this.#pendingReply = replied;
    // A failure reaches the test through the read that awaits it.
    replied.catch(() => undefined);
  }

  async read(signal: AbortSignal): Promise<string | undefined> {
    const pendingReply = this.#pendingReply;
    this.#pendingReply = undefined;
    if (pendingReply) await pendingReply;
    while (this.#chunks.length === 0 && this.#isKeptOpen && !signal.aborted) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        this.#onWaiting();
        signal.addEventListener("abort", () => resolve());
      });
      this.#wake = undefined;
    }
    if (signal.aborted) return "";
    if (this.#interrupts()) this.#interrupt();
    return signal.aborted ? "" : this.#chunks.shift();
  }

  /**
   * A real terminal turns Ctrl+C into a signal unless it is in raw mode. Here the key may have been
   * queued for a prompt that is about to start, so that gets a moment to do so.
   */
  reviewInterrupt(): void {
    clearTimeout(this.#interruptTimer);
    if (this.#interrupts()) this.#interruptTimer = setTimeout(() => this.#interrupt(), INTERRUPT_DELAY);
  }

  #interrupts(): boolean {
    return !this.raw.isOn && this.interruptListeners.length > 0 && this.#chunks[0] === CTRL_C && !this.reader.unread;
  }

  #interrupt(): void {
    if (!this.#interrupts()) return;
    this.#chunks.shift();
    this.interruptListeners.at(-1)?.(130);
  }
}
