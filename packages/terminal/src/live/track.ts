import type { ITerminal } from "../terminal/interfaces.js";
import { type ProgressOptions, progress } from "./progress.js";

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
  const settings = { ...options, total: options.total ?? (typeof size === "number" && !isBytes ? size : undefined) };
  const amountOf = (item: Item): number =>
    !isBytes
      ? 1
      : typeof item === "string"
        ? Buffer.byteLength(item)
        : Number(Object(item).byteLength ?? Object(item).size ?? item);

  function* each(source: Iterable<Item>): Generator<Item> {
    const bar = progress(terminal, settings);
    try {
      for (const item of source) {
        yield item;
        bar.advance(amountOf(item));
      }
    } finally {
      bar.done();
    }
  }
  async function* eachAwaited(source: AsyncIterable<Item>): AsyncGenerator<Item> {
    const bar = progress(terminal, settings);
    try {
      for await (const item of source) {
        yield item;
        bar.advance(amountOf(item));
      }
    } finally {
      bar.done();
    }
  }
  return typeof items === "object" && Symbol.asyncIterator in items ? eachAwaited(items) : each(items);
}
