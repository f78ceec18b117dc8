import { BaseTerminal, encodeChord, PASTE_END, PASTE_START } from "@njia/terminal/internal";
import { callSite } from "../assertions/failure.js";
import { visibleLines } from "./screen.js";
import { TestDevice, type TestTerminalOptions } from "./test-device.js";
import { outputHolds } from "./transcript.js";

const TIMEOUT = 2000;

/**
 * An `ITerminal` for tests: it records what is written, and reads what the test has queued.
 *
 * @example
 * const terminal = new TestTerminal({ interactive: true }).queueKey("down").queueKey("enter");
 * await app.run(["deploy"], { terminal });
 * expect(await terminal.screen()).toContain("✓ Where to? › prod");
 */
export class TestTerminal extends BaseTerminal {
  readonly #device: TestDevice;

  /** @param settings The input to be read, or options. */
  constructor(settings: string | TestTerminalOptions = {}) {
    const device = new TestDevice(settings);
    super(device);
    this.#device = device;
  }

  /** What was written to stdout. */
  get output(): string {
    return this.#device.transcript.output;
  }

  /** What was written to stderr. */
  get errorOutput(): string {
    return this.#device.transcript.errorOutput;
  }

  /** What was written to either stream, in the order of writing. */
  get allOutput(): string {
    return this.#device.transcript.allOutput;
  }

  /** The lines of stdout, without their endings. */
  get outputLines(): string[] {
    return this.#device.transcript.outputLines;
  }

  /** Forgets what was written. The screen stays as it is. */
  clearOutput(): this {
    this.#device.transcript.clear();
    return this;
  }

  /** Queues text and Enter. */
  queueLine(text = ""): this {
    return this.queueKeys(`${text}\n`);
  }

  /** Queues text, each character as a key. */
  queueKeys(text: string): this {
    this.#device.script.queue(text);
    return this;
  }

  /** Queues one key, such as `"up"`, `"enter"`, `"ctrl+r"` or `"alt+left"`. */
  queueKey(chord: string): this {
    const code = encodeChord(chord);
    if (code !== undefined) return this.queueKeys(code);
    throw new RangeError(
      `a terminal has no key ${JSON.stringify(chord)}: use one such as "a", "enter", "up" or "ctrl+r"`,
    );
  }

  /** Queues text as one bracketed paste. */
  queuePaste(text: string): this {
    return this.queueKeys(PASTE_START + text + PASTE_END);
  }

  /** Makes reads wait for more input when the queue is empty, until `endInput()`. */
  keepInputOpen(): this {
    this.#device.script.setKeptOpen(true);
    return this;
  }

  /** Lets reads see the end of input once the queue is empty. */
  endInput(): this {
    this.#device.script.setKeptOpen(false);
    return this;
  }

  /** Resolves once either stream holds the text. After `timeout` ms (2,000) it fails with the output so far. */
  waitForOutput(expected: string | RegExp, options: { timeout?: number } = {}): Promise<void> {
    const { transcript } = this.#device;
    const what = `${typeof expected === "string" ? JSON.stringify(expected) : expected} did not appear`;
    return transcript.waitUntil(
      () => outputHolds(transcript.allOutput, expected),
      what,
      options.timeout ?? TIMEOUT,
      callSite(this.waitForOutput),
    );
  }

  /** With the input kept open, resolves once the program has taken all that is queued and waits for more. */
  waitForRead(options: { timeout?: number } = {}): Promise<void> {
    const { transcript, script } = this.#device;
    const what = "the program did not wait for input";
    return transcript.waitUntil(() => script.isWaiting, what, options.timeout ?? TIMEOUT, callSite(this.waitForRead));
  }

  /** The rows that a person would see now, after cursor moves and redraws. It needs `@xterm/headless`. */
  async screen(): Promise<string[]> {
    // Keys that were just queued get their turn first.
    await new Promise(setImmediate);
    return visibleLines(await this.#device.screen.current());
  }

  /** Changes the window's size, and tells whatever is drawing. */
  resize(width: number, height: number = this.windowHeight): this {
    this.#device.resize(width, height);
    return this;
  }
}
