import { BaseConsole } from "@njia/terminal/internal";
import { TestDevice } from "./test-device.js";

/** An `IConsole` for tests: it records what is written, and reads the lines the test has queued. */
export class TestConsole extends BaseConsole {
  readonly #device: TestDevice;

  /** @param settings The input to be read, or options. */
  constructor(settings: string | { readonly input?: string; readonly color?: boolean } = {}) {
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

  /** Forgets what was written. */
  clearOutput(): this {
    this.#device.transcript.clear();
    return this;
  }

  /** Queues a line of input. */
  queueLine(text = ""): this {
    this.#device.script.queue(`${text}\n`);
    return this;
  }
}
