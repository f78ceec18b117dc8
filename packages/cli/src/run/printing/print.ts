import { deviceOf } from "@njia/terminal/internal";
import type { Destination, Printer, Printout } from "../../routing/routes/printer.js";

/** Prints a result that is no stream. It gives a promise only if the printer may wait. */
export function print(printer: Printer, result: unknown, to: Destination): Promise<void> | undefined {
  const rows = printer.rowsOf?.(result);
  if (rows) return printItems(printer.open("list", to), rows, to);
  const printout = printer.open("value", to);
  return printout.end ? printItems(printout, [result], to) : (printout.add(result) ?? undefined);
}

/** Prints items that are at hand, as fast as the output's reader takes them. */
export async function printItems(printout: Printout, items: Iterable<unknown>, to: Destination): Promise<void> {
  const { out } = deviceOf(to.terminal);
  let count = 0;
  try {
    for (const item of items) {
      const behind = count++ > 0 && out.drain();
      if (behind) await behind;
      const adding = printout.add(item);
      if (adding) await adding;
    }
    await printout.end?.();
  } finally {
    printout.close?.();
  }
}
