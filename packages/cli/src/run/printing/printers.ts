import type { ITerminal } from "@njia/terminal";
import { isRenderable } from "@njia/terminal/internal";
import { toJson } from "@njia/terminal/text";
import { readAdded } from "../../routing/matching/bind-args.js";
import { givenOptions, type Picked } from "../../routing/matching/given-options.js";
import { type AddedOption, JSON_OPTION } from "../../routing/routes/added-options.js";
import type { AnyView } from "../../routing/routes/definitions.js";
import type { Arrival, Printer } from "../../routing/routes/printer.js";
import type { Place } from "../../routing/values/path.js";
import type { Run } from "../run.js";
import { isTerminal } from "./results.js";

/** A stream has a line for each item. */
function indentFor(arrival: Arrival): number {
  return arrival === "stream" ? 0 : 2;
}

function printPlainly(terminal: ITerminal, value: unknown, arrival: Arrival): void {
  if (value === undefined || isTerminal(value)) return;
  if (isRenderable(value)) terminal.render(value);
  else terminal.writeLine(typeof value === "object" ? toJson(value, indentFor(arrival)) : String(value));
}

export const PLAIN_PRINTER: Printer = {
  open: (arrival, { terminal }) => ({ add: (item) => printPlainly(terminal, item, arrival) }),
};

export const JSON_PRINTER: Printer = {
  ownsStdout: true,
  isJson: true,
  open: (arrival, { terminal }) => ({ add: (item) => void terminal.writeLine(toJson(item, indentFor(arrival))) }),
};

function viewPrinter(view: AnyView): Printer {
  return {
    isView: true,
    open: (arrival, { terminal, context, caller }) => ({
      async add(item) {
        if (item === undefined || !context) return;
        const drawn = await view(item, terminal, context);
        // The object itself is no drawing, and a caller gets it only as checked.
        if (!(caller?.checks && drawn === item && typeof item === "object")) printPlainly(terminal, drawn, arrival);
      },
    }),
  };
}

/** The printer that a route's view and options ask for. */
export function choosePrinter(picked: Picked, place: Place): Printer {
  const { view } = picked.route.definition;
  const read = (option: AddedOption): unknown => readAdded(picked, option, place);
  if (view?.printers) return view.printers.choose(read);
  if (read(JSON_OPTION)) return JSON_PRINTER;
  return view ? viewPrinter(view) : PLAIN_PRINTER;
}

/** The same for a line that will not run, so that its error is told in the form that it asks for. */
export function printerOfLine(run: Run, { route, texts }: Omit<Picked, "options">): Printer {
  return choosePrinter({ route, texts, options: givenOptions(route, texts, run.env, run.held) }, run);
}
