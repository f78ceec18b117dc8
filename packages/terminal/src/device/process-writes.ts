import { enlist, type Release } from "./device.js";
import { REAL_WRITE } from "./stream-output.js";

export type StreamName = "stdout" | "stderr";

/** Deals with a write: calls `proceed` to let it through, or leaves it at that to swallow it. */
export type WriteInterceptor = (stream: StreamName, chunk: string | Uint8Array, proceed: () => void) => void;

const interceptors: WriteInterceptor[] = [];
let restorers: Release[] = [];

function patch(name: StreamName): Release {
  const stream = process[name];
  const own = Object.getOwnPropertyDescriptor(stream, "write");
  const real = stream.write;
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    let result: boolean | undefined;
    const pass = (index: number): void => {
      const interceptor = interceptors[index];
      if (interceptor) interceptor(name, chunk, () => pass(index - 1));
      else result = Reflect.apply(real, stream, [chunk, ...rest]);
    };
    pass(interceptors.length - 1);
    const done = rest.at(-1);
    if (result === undefined && typeof done === "function") process.nextTick(done);
    return result ?? true;
  };
  Object.assign(stream, { write, [REAL_WRITE]: real });
  return () => {
    Reflect.deleteProperty(stream, REAL_WRITE);
    if (own) Object.defineProperty(stream, "write", own);
    else Reflect.deleteProperty(stream, "write");
  };
}

/** Sees the writes to the process's streams that bypass every terminal, such as `console.log`'s. */
export function interceptProcessWrites(interceptor: WriteInterceptor): Release {
  if (interceptors.length === 0) restorers = [patch("stdout"), patch("stderr")];
  const remove = enlist(interceptors, interceptor);
  return () => {
    remove();
    if (interceptors.length === 0) for (const restore of restorers.splice(0)) restore();
  };
}

export function chunkText(chunk: string | Uint8Array): string {
  return typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
}
