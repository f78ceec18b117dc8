import type { ITerminal } from "@njia/terminal";
import { attempt, isRenderable } from "@njia/terminal/internal";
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

function plainText(value: unknown, arrival: Arrival): string {
  return typeof value === "object" ? toJson(value, indentFor(arrival)) : String(value);
}

function printPlainly(terminal: ITerminal, value: unknown, arrival: Arrival): void {
  if (value === undefined || isTerminal(value)) return;
  if (isRenderable(value)) terminal.render(value);
  else terminal.writeLine(plainText(value, arrival));
}

export const PLAIN_PRINTER: Printer = {
  open: (arrival, { terminal }) => ({ add: (item) => printPlainly(terminal, item, arrival) }),
};

export const JSON_PRINTER: Printer = {
  ownsStdout: true,
  isJson: true,
  open: (arrival, { terminal }) => ({ add: (item) => void terminal.writeLine(toJson(item, indentFor(arrival))) }),
};

/** Whether a view has given back its object, a copy of it, or its JSON. */
function isUndrawn(drawn: unknown, item: unknown, arrival: Arrival): boolean {
  if (typeof item !== "object" || isRenderable(drawn)) return false;
  return drawn === item || attempt(() => plainText(drawn, arrival) === plainText(item, arrival)) === true;
}

function viewPrinter(view: AnyView): Printer {
  return {
    isView: true,
    open: (arrival, { terminal, context, caller }) => ({
      async add(item) {
        if (item === undefined || !context) return;
        const drawn = await view(item, terminal, context);
        // A caller gets the data only as checked.
        if (!(caller?.checks && isUndrawn(drawn, item, arrival))) printPlainly(terminal, drawn, arrival);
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
