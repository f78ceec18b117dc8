import { deviceOf } from "@njia/terminal/internal";
import type { Destination, Printer, Printout } from "../../routing/routes/printer.js";
import { isIterable } from "./results.js";

/** Prints a result that is no stream. It gives a promise only if the printer may wait, with what its `end` gives. */
export function print(printer: Printer, result: unknown, to: Destination): Promise<unknown> | undefined {
  if (printer.takes === "rows" && isIterable(result)) return printItems(printer.open("list", to), result, to);
  const printout = printer.open("value", to);
  return printout.end ? printItems(printout, [result], to) : (printout.add(result) ?? undefined);
}

/** Prints items that are at hand, as fast as the output's reader takes them. */
export async function printItems(printout: Printout, items: Iterable<unknown>, to: Destination): Promise<unknown> {
  const { out } = deviceOf(to.terminal);
  let count = 0;
  try {
    for (const item of items) {
      const behind = count++ > 0 && out.drain();
      if (behind) await behind;
      const adding = printout.add(item);
      if (adding) await adding;
    }
    return await printout.end?.();
  } finally {
    printout.close?.();
  }
}
