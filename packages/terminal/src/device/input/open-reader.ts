// What an input imports when it is first read.

import type { RawMode } from "../raw-mode.js";
import { InputReader, type InputSource } from "./input-reader.js";
import { type InputStream, StreamSource } from "./stream-source.js";

export function readerOf(source: InputSource, raw: RawMode): InputReader {
  return new InputReader(source, raw);
}

export function streamReaderOf(stream: InputStream, raw: RawMode): InputReader {
  return readerOf(new StreamSource(stream), raw);
}
