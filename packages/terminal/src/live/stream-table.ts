import type { Output } from "../device/device.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { RunningTable, type StreamTableOptions } from "../widgets/running-table.js";

/** The columns are sized from this many rows, or from those that come within this many ms of the first. */
const FIRST_ROWS = 100;
const FIRST_WAIT = 200;

/** Gives the lines of rows to `print`: the first rows together, and each later one at once. */
export function tableWriter(
  { columns = Infinity, colorLevel }: Output,
  options: StreamTableOptions,
  print: (lines: readonly string[]) => void,
): { add(row: unknown): void; finish(): void } {
  const table = new RunningTable(options, columns, colorLevel > 0);
  let waiting = 0;
  let timer: NodeJS.Timeout | undefined;
  const printWaiting = (): void => {
    waiting = Infinity;
    clearTimeout(timer);
    print(table.takeLines());
  };
  return {
    add(row) {
      table.add(row);
      timer ??= setTimeout(printWaiting, FIRST_WAIT);
      if (++waiting >= FIRST_ROWS) printWaiting();
    },
    finish() {
      clearTimeout(timer);
      print(table.finish());
    },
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
  const table = tableWriter(out, options, (lines) => lines.length > 0 && terminal.writeLine(lines.join("\n")));
  try {
    for await (const row of rows) {
      table.add(row);
      const behind = out.drain();
      if (behind) await behind;
    }
  } finally {
    table.finish();
  }
}
