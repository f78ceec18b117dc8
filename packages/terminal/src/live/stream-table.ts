import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { RunningTable, type StreamTableOptions } from "../widgets/running-table.js";

/** The columns are sized from this many rows, or from those that come within this many ms of the first. */
const FIRST_ROWS = 100;
const FIRST_WAIT = 200;

/** Says when to print the rows that were added: the first ones together, and each later one at once. */
export function rowBatcher(print: () => void): { added(): void; flush(): void } {
  let waiting = 0;
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    waiting = Infinity;
    clearTimeout(timer);
    print();
  };
  return {
    added() {
      timer ??= setTimeout(flush, FIRST_WAIT);
      if (++waiting >= FIRST_ROWS) flush();
    },
    flush,
  };
}

/**
 * Prints rows to stdout as they come, and keeps none. A row is an object, whose keys name the columns, or an array.
 *
 * @example
 * await streamTable(terminal, readOrders(), { border: "none" });
 */
export async function streamTable(
  terminal: ITerminal,
  rows: AsyncIterable<unknown> | Iterable<unknown>,
  options: StreamTableOptions = {},
): Promise<void> {
  const { out } = deviceOf(terminal);
  const table = new RunningTable(options, out.columns ?? Infinity, out.colorLevel > 0);
  const print = (lines: string[]): unknown => lines.length > 0 && terminal.writeLine(lines.join("\n"));
  const batcher = rowBatcher(() => print(table.takeLines()));
  try {
    for await (const row of rows) {
      table.add(row);
      batcher.added();
      const behind = out.drain();
      if (behind) await behind;
    }
  } finally {
    batcher.flush();
    print(table.finish());
  }
}
