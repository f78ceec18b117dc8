import type { ITerminal } from "@njia/terminal";
import { deviceOf, isRenderable } from "@njia/terminal/internal";
import { toJson } from "@njia/terminal/text";
import type { Context } from "../../routing/routes/context.js";
import type { Command } from "./command.js";
import { printsRows } from "./row-printer.js";

/** How many items a stream may print before the event loop gets a turn, to hear of Ctrl+C. */
const ITEMS_PER_TURN = 1024;

/** Whether a result is only what a chained write returned. */
export function isTerminal(value: unknown): value is ITerminal {
  return (
    typeof value === "object" &&
    value !== null &&
    "writeErrorLine" in value &&
    typeof value.writeErrorLine === "function"
  );
}

export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

export function plainForm(value: unknown, indent = 2): string {
  return typeof value === "object" ? toJson(value, indent) : String(value);
}

function printPlainly(terminal: ITerminal, value: unknown, indent: number): void {
  if (value === undefined || isTerminal(value)) return;
  if (isRenderable(value)) terminal.render(value);
  else terminal.writeLine(plainForm(value, indent));
}

/** Prints a result or, with no indent, one item of a stream. Only a view makes it a promise, which a listing fulfils with its rows. */
export function printResult(
  command: Command,
  context: Context,
  value: unknown,
  indent = 2,
): Promise<unknown> | undefined {
  const { terminal, jsonTerminal } = command;
  const { view } = command.route.definition;
  if (printsRows(view) && value !== undefined) return command.cancellation.guard(view.printRows(command, value));
  if (jsonTerminal) jsonTerminal.writeLine(toJson(value, indent));
  else if (!view || value === undefined) printPlainly(terminal, value, indent);
  else {
    const drawing = command.cancellation.guard(Promise.resolve(view(value, terminal, context)), false);
    return drawing.then((drawn) => printPlainly(terminal, drawn, indent));
  }
  return undefined;
}

/** Prints the items of a stream as fast as the output's reader takes them. */
export async function printStream(
  command: Command,
  context: Context,
  stream: AsyncIterable<unknown>,
  check: () => void,
): Promise<void> {
  const { cancellation } = command;
  const { out } = deviceOf(command.jsonTerminal ?? command.terminal);
  const { view } = command.route.definition;
  const sink = printsRows(view) ? await view.openStream(command) : undefined;
  const iterator = stream[Symbol.asyncIterator]();
  command.streamed ??= 0;
  try {
    for (let count = 1; ; count++) {
      const item = await cancellation.guard(iterator.next());
      if (item.done) break;
      try {
        check();
        command.streamed++;
        const printing = sink ? sink.add(item.value) : printResult(command, context, item.value, 0);
        if (printing) await printing;
        await out.drain();
        if (count % ITEMS_PER_TURN === 0) await new Promise(setImmediate);
        check();
      } catch (error) {
        await iterator.return?.();
        throw error;
      }
    }
    if (sink) await cancellation.guard(sink.end());
  } finally {
    sink?.close();
  }
}
