import type { InputReader } from "../input/input-reader.js";
import type { Input } from "./device.js";

/** An input whose reader is made when something first reads. */
export function lazyInput(isTty: () => boolean, open: () => Promise<InputReader>): Input {
  let reader: Promise<InputReader> | undefined;
  return {
    get isTty(): boolean {
      return isTty();
    },
    reader: () => {
      reader ??= open();
      return reader;
    },
    cancelReads: (reason) => void reader?.then((opened) => opened.cancel(reason)),
  };
}
