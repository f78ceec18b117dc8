import type { ITerminal } from "@njia/terminal";
import { deviceOf } from "../../plugin-host.js";
import { INVALID_REQUEST, idOf, isMessage, PARSE_ERROR } from "./json-rpc.js";

const MOST_MIB = 10;
const MOST_BYTES = MOST_MIB * 2 ** 20;
/** How much is kept of each end of a message that is too large, to find its id. */
const END_BYTES = 512;
const NEWLINE = 10;

/** A line as it arrives. Once it is too large, only its two ends are kept. */
class Line {
  #parts: Uint8Array[] = [];
  #size = 0;

  get isTooLarge(): boolean {
    return this.#size > MOST_BYTES;
  }

  get text(): string {
    return Buffer.concat(this.#parts).toString();
  }

  add(part: Uint8Array): void {
    this.#parts.push(part);
    this.#size += part.length;
    if (!this.isTooLarge) return;
    const all = Buffer.concat(this.#parts);
    this.#parts = [Buffer.concat([all.subarray(0, END_BYTES), all.subarray(-END_BYTES)])];
  }
}

/** The id of a message, if it stands before or after all that is nested. */
function idIn(ends: string): unknown {
  const id = String.raw`"id"\s*:\s*(-?\d+|"[\w .:-]*")`;
  const found = new RegExp(`^\\s*\\{[^{]*?${id}`).exec(ends) ?? new RegExp(`${id}[^}]*\\}\\s*$`).exec(ends);
  return found?.[1]?.startsWith('"') ? found[1].slice(1, -1) : found ? Number(found[1]) : undefined;
}

/**
 * MCP's stdio transport on a terminal: one JSON message a line. The SDK's own closes at a message that is too large,
 * and quotes one that is not JSON, secrets and all.
 */
export class LineTransport {
  // biome-ignore lint/suspicious/noExplicitAny: each line of the SDK has its own type for a message
  onmessage?: (message: any) => void;
  onerror?: (error: Error) => void;
  onclose?: () => void;
  /** Settles when the input has ended, or the transport is closed. */
  readonly ended: Promise<void>;
  #start: () => void = () => undefined;
  readonly #terminal: ITerminal;
  readonly #closing: AbortController = new AbortController();
  readonly #signal: AbortSignal;

  constructor(terminal: ITerminal, signal: AbortSignal) {
    this.#terminal = terminal;
    this.#signal = AbortSignal.any([signal, this.#closing.signal]);
    this.ended = new Promise<void>((resolve) => {
      this.#start = resolve;
    }).then(() => this.#readLines());
  }

  async start(): Promise<void> {
    this.#start();
  }

  async send(message: unknown): Promise<void> {
    const { out } = deviceOf(this.#terminal);
    out.write(`${JSON.stringify(message)}\n`);
    await out.drain();
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.onclose?.();
  }

  async #readLines(): Promise<void> {
    const reader = await deviceOf(this.#terminal).input.reader();
    let line = new Line();
    while (!this.#signal.aborted) {
      let rest = await reader.readBytes(this.#signal);
      if (!rest) return this.#receive(line);
      for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
        line.add(rest.subarray(0, end));
        this.#receive(line);
        [line, rest] = [new Line(), rest.subarray(end + 1)];
      }
      line.add(rest);
    }
  }

  #receive({ text, isTooLarge }: Line): void {
    if (isTooLarge)
      this.#refuse(
        idIn(text),
        INVALID_REQUEST,
        `the message is larger than ${MOST_MIB} MiB; pass large content as a file`,
      );
    if (isTooLarge || text.trim() === "") return;
    let message: unknown;
    try {
      message = JSON.parse(text.trimStart());
    } catch {
      this.#refuse(undefined, PARSE_ERROR, "a line of the input is not JSON, and so not a JSON-RPC message");
      return;
    }
    try {
      if (!isMessage(message)) throw new TypeError();
      this.onmessage?.(message);
    } catch {
      this.#refuse(idOf(message), INVALID_REQUEST, "a line of the input is not a JSON-RPC message");
    }
  }

  #refuse(id: unknown, code: number, message: string): void {
    this.onerror?.(new Error(message));
    this.send({ jsonrpc: "2.0", id, error: { code, message } }).catch(() => undefined);
  }
}
