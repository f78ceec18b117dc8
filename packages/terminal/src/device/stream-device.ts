import type { Env } from "./detect.js";
import { type Device, doNothing, type Input, type Overlay } from "./device.js";
import type { InputStream } from "./input/stream-source.js";
import { lazyInput } from "./lazy-input.js";
import { processEnv } from "./permissions.js";
import { onProcessInterrupt } from "./process-signals.js";
import { RawMode } from "./raw-mode.js";
import { type OutputStream, StreamOutput } from "./stream-output.js";

/** What a real terminal reads and writes. Each defaults to the process's. */
export interface TerminalOptions {
  readonly stdin?: InputStream;
  readonly stdout?: OutputStream;
  readonly stderr?: OutputStream;
  readonly env?: Env;
}

/** Terminals that share a stream share its reader, so that none holds back lines from another. */
const inputs: WeakMap<object, Input> = new WeakMap();
const processOverlays: Overlay[] = [];

function inputFor(stdin: InputStream | undefined): Input {
  const given = stdin && stdin !== process.stdin ? stdin : undefined;
  const known = inputs.get(given ?? process);
  if (known) return known;
  // Asking by descriptor leaves `process.stdin` unopened.
  const isTty = (): boolean => (given ? given.isTTY === true : process.getBuiltinModule("node:tty").isatty(0));
  // Node puts the mode back by itself when the process exits or a signal kills it.
  const raw = new RawMode((isRaw) => isTty() && (given ?? process.stdin).setRawMode?.(isRaw));
  const input = lazyInput(isTty, raw, async () =>
    (await import("./input/open-reader.js")).streamReaderOf(given ?? process.stdin, raw),
  );
  inputs.set(given ?? process, input);
  return input;
}

export function createStreamDevice(options: TerminalOptions): Device {
  const { stdout, stderr, env = processEnv() } = options;
  const out = new StreamOutput(() => stdout ?? process.stdout, env, true);
  const err = new StreamOutput(() => stderr ?? process.stderr, env, false);
  const isProcess = stdout === undefined || stdout === process.stdout;
  return {
    out,
    err,
    input: inputFor(options.stdin),
    overlays: isProcess ? processOverlays : [],
    process: isProcess
      ? {
          onOutputError: (listener) => out.onError(listener),
          watchOutput: () => void out.stream,
          flush: () => {
            const pending = [out.flush(), err.flush()];
            return pending.some(Boolean) ? Promise.all(pending) : undefined;
          },
        }
      : undefined,
    onResize(listener) {
      const stream = err.isTty ? err.stream : out.stream;
      stream.on("resize", listener);
      return () => stream.off("resize", listener);
    },
    onInterrupt: isProcess ? onProcessInterrupt : () => doNothing,
  };
}
