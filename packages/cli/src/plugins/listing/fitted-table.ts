import { drawWidget, isMissing, type Output, RunningTable } from "../../plugin-host.js";
import { isNumeric } from "../../routing/values/secrets.js";
import type { Field } from "./columns.js";
import type { Request } from "./options.js";
import { type Cell, cellsOf, rowDetails } from "./row-widgets.js";

interface Window {
  readonly width: number;
  readonly hasColor: boolean;
}

export function windowOf({ columns = Infinity, colorLevel }: Output, { format }: Request): Window {
  return { width: format === "wide" ? Infinity : columns, hasColor: colorLevel > 0 };
}

/** Columns of numbers are right-aligned. */
function aligned(field: Field, rows: readonly unknown[]): Field {
  if (field.align) return field;
  const values = rows.map((row) => field.value(row)).filter((value) => !isMissing(value));
  return { ...field, align: values.length > 0 && values.every(isNumeric) ? "right" : "left" };
}

/**
 * A listing's table. On a terminal it splits no word: it leaves out optional columns, or else shows rows as details. The
 * rows that are taken first decide that, and a later one that does not fit their table is shown as details.
 */
export class FittedTable {
  leftOut: readonly Field[] = [];
  readonly #fields: readonly Field[];
  readonly #request: Request;
  readonly #window: Window;
  /** A program that reads a pipe gets a table in any case. */
  readonly #keepsWords: boolean;
  readonly #waiting: Cell[][] = [];
  #table: RunningTable | undefined;
  #last: "table" | "details" | undefined;

  /** `samples` say which columns hold numbers. */
  constructor(fields: readonly Field[], samples: readonly unknown[], request: Request, out: Output) {
    this.#fields = fields.map((field) => aligned(field, samples));
    this.#request = request;
    this.#window = windowOf(out, request);
    this.#keepsWords = Boolean(out.isTty || out.isDumb) && this.#window.width < Infinity;
  }

  add(row: unknown): void {
    this.#waiting.push(cellsOf(row, this.#fields));
  }

  /** The lines of the rows added since the last call, in parts. */
  *takeParts(): Generator<string[]> {
    const rows = this.#waiting.splice(0);
    if (rows.length === 0) return;
    if (!this.#last) this.#table = this.#firstTable(rows);
    if (this.#table && (!this.#last || this.#fill(this.#table, rows))) {
      if (this.#last === "details") yield [""];
      this.#last = "table";
      return yield* this.#table.takeParts();
    }
    this.#table?.dropRows();
    const { width, hasColor } = this.#window;
    for (const cells of rows) {
      const lines = drawWidget(rowDetails(cells, this.#fields, width), width, hasColor);
      yield this.#last ? ["", ...lines] : lines;
      this.#last = "details";
    }
  }

  /** Adds rows to a table, and says whether it can show them. */
  #fill(table: RunningTable, rows: readonly Cell[][]): boolean {
    const isShown = this.#fields.map((field) => !this.leftOut.includes(field));
    for (const cells of rows) table.add(this.leftOut.length > 0 ? cells.filter((_cell, at) => isShown[at]) : cells);
    return !this.#keepsWords || table.keepsWords();
  }

  /** The table with these rows that leaves out the fewest columns, if any can show them. */
  #firstTable(rows: readonly Cell[][]): RunningTable | undefined {
    const { fields: named, noHeader } = this.#request;
    const optional = named ? [] : this.#fields.filter((field) => field.optional);
    for (let count = 0; count <= optional.length && count < Math.max(1, this.#fields.length); count++) {
      this.leftOut = optional.slice(optional.length - count);
      const shown = this.#fields.filter((field) => !this.leftOut.includes(field));
      // A table whose columns have no keys has no header.
      const columns = noHeader ? shown.map((field) => ({ ...field, key: "", header: "" })) : shown;
      const table = new RunningTable({ columns, border: "none" }, this.#window.width, this.#window.hasColor);
      if (this.#fill(table, rows)) return table;
    }
    this.leftOut = [];
    return undefined;
  }
}
