import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { type ProgressOptions, progress } from "./progress.js";
import { Stop } from "./stop.js";

/** How long quick items may follow each other before a waiting signal is let in, in ms. */
const HEARING_INTERVAL = 10;

/**
 * Gives the items of a loop while a progress bar counts them. The total is that of an array, a set or a map, unless
 * one is given. With `unit: "bytes"`, each item counts as its size. The bar ends with the loop, however that ends.
 *
 * @example
 * for (const file of track(terminal, files, { label: "Copying" })) await copy(file);
 */
export function track<Item>(
  terminal: ITerminal,
  items: AsyncIterable<Item>,
  options: ProgressOptions,
): AsyncIterable<Item>;
export function track<Item>(terminal: ITerminal, items: Iterable<Item>, options: ProgressOptions): Iterable<Item>;
export function track<Item>(
  terminal: ITerminal,
  items: Iterable<Item> | AsyncIterable<Item>,
  options: ProgressOptions,
): Iterable<Item> | AsyncIterable<Item> {
  const { length, size = length }: { length?: unknown; size?: unknown } = Object(items);
  const isBytes = options.unit === "bytes";
  const { initial = 0, total = typeof size === "number" && !isBytes ? initial + size : undefined } = options;
  const settings = { ...options, total };
  const amountOf = (item: Item): number =>
    !isBytes
      ? 1
      : typeof item === "string"
        ? Buffer.byteLength(item)
        : Number(Object(item).byteLength ?? Object(item).size ?? item);

  function* each(source: Iterable<Item>): Generator<Item> {
    const stop = new Stop(deviceOf(terminal));
    const bar = progress(terminal, settings);
    try {
      for (const item of source) {
        yield item;
        stop.throwUnlessWatched();
        if (!stop.aborted) bar.advance(amountOf(item));
      }
    } finally {
      bar.done();
    }
  }
  async function* eachAwaited(source: AsyncIterable<Item> | Iterable<Item>): AsyncGenerator<Item> {
    const stop = new Stop(deviceOf(terminal));
    const bar = progress(terminal, settings);
    let heardAt = performance.now();
    let left = (total ?? Infinity) - initial;
    try {
      for await (const item of source) {
        yield item;
        const amount = amountOf(item);
        const completes = left > 0 && amount >= left;
        left -= amount;
        if (completes || performance.now() - heardAt >= HEARING_INTERVAL) {
          await stop.hearSignals();
          heardAt = performance.now();
        }
        stop.throwUnlessWatched();
        if (!stop.aborted) bar.advance(amount);
      }
    } finally {
      await stop.hearSignals().finally(bar.done);
    }
  }
  if (typeof items === "object" && Symbol.asyncIterator in items) return eachAwaited(items);
  // Only `for await` gives Node the chance to deliver a signal between the items of an array.
  return Object.assign(each(items), { [Symbol.asyncIterator]: () => eachAwaited(items) });
}
