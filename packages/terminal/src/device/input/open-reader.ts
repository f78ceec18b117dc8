// What an input imports when it is first read.

import { joinJobControl } from "../job-control.js";
import type { RawMode } from "../raw-mode.js";
import { InputReader, type InputSource } from "./input-reader.js";
import { type InputStream, StreamSource } from "./stream-source.js";

export function readerOf(source: InputSource, raw: RawMode): InputReader {
  return new InputReader(source, raw);
}

export function streamReaderOf(stream: InputStream, raw: RawMode): InputReader {
  if (stream.isTTY && stream instanceof process.getBuiltinModule("node:tty").ReadStream)
    raw.whileHeld = () => joinJobControl({ needsTerminal: true, leave: () => raw.pause() });
  return readerOf(new StreamSource(stream), raw);
}
