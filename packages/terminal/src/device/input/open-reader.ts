// What an input imports when it is first read.

import { joinJobControl } from "../job-control.js";
import { hearHangUp } from "../process-signals.js";
import type { RawMode } from "../raw-mode.js";
import { InputReader, type InputSource } from "./input-reader.js";
import { type InputStream, StreamSource } from "./stream-source.js";

export function readerOf(source: InputSource, raw: RawMode): InputReader {
  return new InputReader(source, raw);
}

export function streamReaderOf(stream: InputStream, raw: RawMode): InputReader {
  const { ReadStream, isatty } = process.getBuiltinModule("node:tty");
  if (stream.isTTY && stream instanceof ReadStream) {
    raw.whileHeld = () => joinJobControl({ needsTerminal: true, leave: () => raw.pause() });
    // A closed terminal ends the input as Ctrl+D does, but is no longer a TTY.
    const descriptor: number = Object(stream).fd ?? Object(stream)._handle?.fd;
    stream.on("end", () => isatty(descriptor) || hearHangUp());
    stream.on("error", (error: NodeJS.ErrnoException) => error.code === "EIO" && !isatty(descriptor) && hearHangUp());
  }
  return readerOf(new StreamSource(stream), raw);
}
