import { createWriteStream, type WriteStream } from "node:fs";
import { finished } from "node:stream/promises";
import { type Device, doNothing } from "@njia/terminal/internal";

export type Chunk = string | Uint8Array;

/** Where an output's data goes. */
export interface Sink {
  /** Gives a promise while the reader is behind. */
  write(chunk: Chunk): Promise<void> | undefined;
  /** Notes how far it has got, and gives the way back to there. A sink that cannot go back has no such member. */
  mark?(): () => void;
  /** Does all that is left to do and can fail, short of touching a file that is to be replaced. */
  finish(): Promise<void> | undefined;
  /** Puts the finished data in the file's place, and tells whether there was any. */
  replace?(): boolean;
  /** After `replace` has failed, a file that still holds the data. */
  readonly kept?: string | undefined;
  /** Lets go of what it holds. It is called last, also after `replace`. */
  close(): void;
}

/** The terminal's output. Data is no message, so its colours are left alone. */
export function terminalSink({ out, overlays }: Device): Sink {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return {
    write(chunk) {
      const overlay = out.isTty ? overlays.at(-1) : undefined;
      if (typeof chunk !== "string" && out.writeBytes && !overlay) out.writeBytes(chunk);
      else {
        const text = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
        if (overlay) overlay.around(text, () => out.write(text));
        else out.write(text);
      }
      return out.drain();
    },
    finish: () => out.drain(),
    close: doNothing,
  };
}

/** A device or a pipe, which cannot be replaced and so is written as the data comes. */
export function directSink(path: string): Sink {
  let stream: WriteStream | undefined;
  const open = (): WriteStream => {
    // Appending spares a file that stands behind a descriptor, as in `-o /dev/stderr 2>>log`.
    stream ??= createWriteStream(path, { flags: "a" }).on("error", doNothing);
    return stream;
  };
  return {
    write: (chunk) =>
      new Promise((resolve, reject) => {
        open().write(chunk, (error) => (error ? reject(stream?.errored ?? error) : resolve()));
      }),
    // It is opened even without data, so that the reader of a pipe sees its end.
    finish: () => finished(open().end()),
    close: () => void stream?.end(),
  };
}
