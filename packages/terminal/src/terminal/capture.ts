import { AsyncLocalStorage } from "node:async_hooks";
import { Console } from "node:console";
import { Writable } from "node:stream";
import { DEVICE, enlist, type Release } from "../device/device.js";
import { interceptProcessWrites, type StreamName } from "../device/process-writes.js";
import { BaseTerminal } from "./base-terminal.js";
import { runWithTerminal } from "./current-terminal.js";
import { deviceOf } from "./device-of.js";
import type { ITerminal } from "./interfaces.js";

const CONSOLE_METHODS = [
  "log",
  "info",
  "debug",
  "warn",
  "error",
  "trace",
  "dir",
  "dirxml",
  "table",
  "assert",
  "count",
  "countReset",
  "group",
  "groupCollapsed",
  "groupEnd",
  "time",
  "timeLog",
  "timeEnd",
] as const;

class Capture {
  isOpen = true;
  readonly outer: Capture | undefined;
  readonly #terminal: ITerminal;
  readonly #decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  #console: Console | undefined;

  constructor(terminal: ITerminal, outer: Capture | undefined) {
    this.#terminal = terminal;
    this.outer = outer;
  }

  get console(): Console {
    const stream = (name: StreamName): Writable =>
      new Writable({
        decodeStrings: false,
        write: (chunk: string, _encoding, done): void => {
          this.write(name, chunk);
          done();
        },
      });
    this.#console ??= new Console({ stdout: stream("stdout"), stderr: stream("stderr"), colorMode: false });
    return this.#console;
  }

  write(name: StreamName, chunk: string | Uint8Array): void {
    const text = typeof chunk === "string" ? chunk : this.#decoders[name].decode(chunk, { stream: true });
    // A user's own terminal may write to the console in turn.
    scope.run(this.outer, () => {
      if (name === "stdout") this.#terminal.write(text);
      else this.#terminal.writeError(text);
    });
  }
}

const scope: AsyncLocalStorage<Capture | undefined> = new AsyncLocalStorage();
/** Captures on the process's terminal also take the writes of code that is in no scope. */
const catchAlls: Capture[] = [];
let openCount = 0;
let restore: Release | undefined;

function activeCapture(): Capture | undefined {
  let capture = scope.getStore();
  while (capture && !capture.isOpen) capture = capture.outer;
  return capture ?? catchAlls.at(-1);
}

function install(): Release {
  const originals = CONSOLE_METHODS.map((name) => [name, console[name]] as const);
  for (const [name, original] of originals) {
    console[name] = (...args: unknown[]): void => {
      const target = activeCapture()?.console;
      Reflect.apply(target?.[name] ?? original, target ?? console, args);
    };
  }
  const stopIntercepting = interceptProcessWrites((name, chunk, proceed) => {
    const capture = activeCapture();
    if (capture) capture.write(name, chunk);
    else proceed();
  });
  return () => {
    stopIntercepting();
    Object.assign(console, Object.fromEntries(originals));
  };
}

/**
 * Sends to `terminal` all that `work` prints by other ways: the static `Terminal`, `console`, and
 * the process's streams. Captures that run side by side stay apart.
 */
export async function captureOutput<Result>(terminal: ITerminal, work: () => Promise<Result>): Promise<Result> {
  const capture = new Capture(terminal, scope.getStore());
  const leave = deviceOf(terminal).process && enlist(catchAlls, capture);
  if (openCount++ === 0) restore = install();
  try {
    return await scope.run(capture, () => runWithTerminal(terminal, work));
  } finally {
    capture.isOpen = false;
    leave?.();
    if (--openCount === 0) restore?.();
  }
}

/** A terminal whose output no later capture takes. A user's own may write by the ways that a capture diverts. */
export function uncaptured(terminal: ITerminal): ITerminal {
  if (DEVICE in terminal) return terminal;
  const [device, present] = [deviceOf(terminal), scope.getStore()];
  const write = (text: string): void => scope.run(present, () => device.out.write(text));
  return new BaseTerminal({ ...device, out: { ...device.out, write } });
}
