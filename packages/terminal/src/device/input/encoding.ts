/** The encoding that a byte-order mark names; UTF-8 when there is none. */
export function markedEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

/** Decodes a byte stream by its byte-order mark, which it drops. */
export class StreamDecoder {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #head: Uint8Array = new Uint8Array();

  write(chunk: Uint8Array): string {
    if (this.#decoder) return this.#decoder.decode(chunk, { stream: true });
    this.#head = Buffer.concat([this.#head, chunk]);
    if (this.#head.length < 2 && (this.#head[0] ?? 0xff) >= 0xfe) return "";
    this.#decoder = new TextDecoder(markedEncoding(this.#head));
    return this.#decoder.decode(this.#head, { stream: true });
  }

  end(): string {
    return this.#decoder?.decode() ?? "";
  }
}
