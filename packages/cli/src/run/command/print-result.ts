import { deviceOf } from "@njia/terminal/internal";
import type { Context } from "../../routing/routes/context.js";
import { print } from "../printing/print.js";
import { isIterator } from "../printing/results.js";
import type { Command } from "./command.js";

/** How many items a stream may print before the event loop gets a turn, to hear of Ctrl+C. */
const ITEMS_PER_TURN = 1024;

/** Prints a result that is no stream, and gives it: as a promise only if the printer may wait. */
export function printResult({ printer, stdout, cancellation }: Command, context: Context, result: unknown): unknown {
  const value = !printer.isView && !printer.rowsOf && isIterator(result) ? [...result] : result;
  const printing = print(printer, value, { terminal: stdout, context });
  // An author's view is not left behind half drawn.
  return printing ? cancellation.guard(printing, !printer.isView).then(() => value) : value;
}

/** Prints the items of a stream as fast as the output's reader takes them. `check` throws once it is to stop. */
export async function printStream(
  command: Command,
  context: Context,
  stream: AsyncIterable<unknown>,
  check: () => void,
): Promise<void> {
  const { printer, stdout, cancellation } = command;
  const { out } = deviceOf(stdout);
  const printout = printer.open("stream", { terminal: stdout, context });
  const iterator = stream[Symbol.asyncIterator]();
  command.streamed ??= 0;
  try {
    for (let count = 1; ; count++) {
      const item = await cancellation.guard(iterator.next());
      if (item.done) break;
      try {
        check();
        command.streamed++;
        const adding = printout.add(item.value);
        if (adding) await cancellation.guard(adding, false);
        const behind = out.drain();
        if (behind) await behind;
        if (count % ITEMS_PER_TURN === 0) await new Promise(setImmediate);
        check();
      } catch (error) {
        await iterator.return?.();
        throw error;
      }
    }
    if (printout.end) await cancellation.guard(printout.end());
  } finally {
    printout.close?.();
  }
}
