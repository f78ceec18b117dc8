import type { Readable, Writable } from "node:stream";
import type { Device, Release } from "../device/device.js";
import type { ITerminal, TerminalStreams } from "./interfaces.js";

function createInput({ input }: Device): Readable {
  const stream = new (process.getBuiltinModule("node:stream").Readable)({ read(): void {} });
  void import("../device/input/stream-bridge.js").then(({ StreamBridge }) => new StreamBridge(stream, input));
  let releaseRaw: Release | undefined;
  const setRawMode = (isRaw: boolean): Readable => {
    const previous = releaseRaw;
    releaseRaw = isRaw ? input.raw.hold() : undefined;
    previous?.();
    return Object.assign(stream, { isRaw });
  };
  return Object.assign(stream, { isTTY: input.isTty, isRaw: false, setRawMode });
}

function createOutput(terminal: ITerminal, device: Device): Writable {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const stream = new (process.getBuiltinModule("node:stream").Writable)({
    write(chunk: Buffer, _encoding, done): void {
      terminal.write(decoder.decode(chunk, { stream: true }));
      const behind = device.out.drain();
      if (behind) void behind.then(() => done());
      else done();
    },
  });
  // The device is listened to only while the stream is, so that nothing outlives its user.
  let stopListening: Release | undefined;
  stream.on("newListener", (event) => {
    if (event === "resize") stopListening ??= device.onResize(() => stream.emit("resize"));
  });
  stream.on("removeListener", () => {
    if (stream.listenerCount("resize") > 0) return;
    stopListening?.();
    stopListening = undefined;
  });
  return Object.defineProperties(stream, {
    isTTY: { get: () => device.out.isTty },
    columns: { get: () => terminal.windowWidth },
    rows: { get: () => terminal.windowHeight },
  });
}

/** Node streams that read and write through a terminal. */
export function createStreams(terminal: ITerminal, device: Device): TerminalStreams {
  return { input: createInput(device), output: createOutput(terminal, device) };
}
