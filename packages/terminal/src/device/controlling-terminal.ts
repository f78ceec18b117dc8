import type { Device, Release } from "./device.js";
import { createStreamDevice } from "./stream-device.js";

const PATHS = process.platform === "win32" ? ["\\\\.\\CONIN$", "\\\\.\\CONOUT$"] : ["/dev/tty", "/dev/tty"];

/** The terminal of the person who started the process, wherever its streams lead. It throws if there is none. */
export function openControllingTerminal(): { device: Device; close: Release } {
  const { openSync, closeSync } = process.getBuiltinModule("node:fs");
  const { ReadStream, WriteStream } = process.getBuiltinModule("node:tty");
  const [input = -1, output = -1] = PATHS.map((path) => openSync(path, "r+"));
  const [stdin, stderr] = [new ReadStream(input), new WriteStream(output)];
  const resize = (): void => Object(stderr)._refreshSize?.();
  process.on("SIGWINCH", resize);
  const close = (): void => {
    process.off("SIGWINCH", resize);
    for (const [stream, opened] of [
      [stdin, input],
      [stderr, output],
    ] as const) {
      // Node may have opened the terminal anew, and then closes only its own descriptor.
      const own: unknown = Object(stream)._handle?.fd;
      stream.destroy();
      if (typeof own === "number" && own >= 0 && own !== opened) closeSync(opened);
    }
  };
  return { device: createStreamDevice({ stdin, stderr }), close };
}
