import type { Renderable } from "@njia/terminal";
import { drawWidget, isMissing, type Output, RunningTable } from "../../plugin-host.js";
import { isNumeric } from "../../routing/values/secrets.js";
import { type Field, shownValue } from "./columns.js";
import type { Request } from "./options.js";
import { cellOf, limited, rowDetails } from "./row-widgets.js";

interface Window {
  readonly width: number;
  readonly hasColor: boolean;
}

export function windowOf({ columns = Infinity, colorLevel }: Output, { format }: Request): Window {
  return { width: format === "wide" ? Infinity : columns, hasColor: colorLevel > 0 };
}

function isObject(value: unknown): boolean {
  return Object(value) === value;
}

/** Columns of numbers are right-aligned. */
function aligned(field: Field, rows: readonly unknown[]): Field {
  if (field.align) return field;
  let hasNumber = false;
  for (const row of rows) {
    const value = field.value(row);
    if (isMissing(value)) continue;
    if (!isNumeric(value)) return { ...field, align: "left" };
    hasNumber = true;
  }
  return { ...field, align: hasNumber ? "right" : "left" };
}

/** A table, and the columns that it does without. */
interface Layout {
  readonly table: RunningTable;
  readonly leftOut: readonly Field[];
}

/**
 * A listing's table. On a terminal it splits no word: it leaves out optional columns, or else shows rows as details. If the
 * first rows need that, all are shown so.
 */
export class FittedTable {
  readonly #fields: readonly Field[];
  readonly #request: Request;
  readonly #window: Window;
  /** A program that reads a pipe gets a table in any case. */
  readonly #keepsWords: boolean;
  /** What people see of each row that is not yet taken. */
  readonly #waiting: unknown[][] = [];
  /** The details of those whose values have been made cells. */
  readonly #details: WeakMap<object, Renderable> = new WeakMap();
  #layout: Layout | undefined;
  /** What the last rows were shown in. */
  #last: Layout | "details" | undefined;

  /** `samples` say which columns hold numbers. */
  constructor(fields: readonly Field[], samples: readonly unknown[], request: Request, out: Output) {
    this.#fields = fields.map((field) => aligned(field, samples));
    this.#request = request;
    this.#window = windowOf(out, request);
    this.#keepsWords = Boolean(out.isTty || out.isDumb);
  }

  get leftOut(): readonly Field[] {
    return this.#layout?.leftOut ?? [];
  }

  add(row: unknown): void {
    this.#waiting.push(this.#valuesOf(row));
  }

  /** A stream may change its objects before their lines are taken. So nothing is left to read then. */
  addStreamed(row: unknown): void {
    const values = this.#valuesOf(row);
    const cells = values.map(cellOf);
    if (this.#keepsWords && values.some(isObject)) this.#details.set(cells, this.#detailsOf(values));
    this.#waiting.push(cells);
  }

  /** The lines of the rows added since the last call, in parts. */
  *takeParts(): Generator<string[]> {
    const rows = this.#waiting.splice(0);
    const layout = rows.length > 0 && (this.#layout || !this.#last) ? this.#layoutWith(rows) : undefined;
    if (layout) {
      if (this.#last && this.#last !== layout) yield [""];
      this.#last = this.#layout = layout;
      return yield* layout.table.takeParts();
    }
    const { width, hasColor } = this.#window;
    for (const values of rows) {
      const details = this.#details.get(values) ?? this.#detailsOf(values);
      yield [...(this.#last ? [""] : []), ...drawWidget(details, width, hasColor)];
      this.#last = "details";
    }
  }

  #valuesOf(row: unknown): unknown[] {
    return this.#fields.map((field) => shownValue(field, row));
  }

  #detailsOf(values: readonly unknown[]): Renderable {
    return rowDetails(limited(values, this.#fields, this.#request, this.#window.width), this.#fields, this.#request);
  }

  /** The layout so far if it can show the rows, or else the next that can. The rows are in its table. */
  #layoutWith(rows: readonly unknown[][]): Layout | undefined {
    const optional = this.#request.fields ? [] : this.#fields.filter((field) => field.optional);
    // One column always stays.
    const most = Math.min(optional.length, Math.max(0, this.#fields.length - 1));
    for (let count = this.leftOut.length; count <= most; count++) {
      const known = count === this.leftOut.length ? this.#layout : undefined;
      const layout = known ?? this.#emptyLayout(optional.slice(optional.length - count));
      const { table, leftOut } = layout;
      const isShown = this.#fields.map((field) => !leftOut.includes(field));
      for (const values of rows)
        table.add((count > 0 ? values.filter((_value, at) => isShown[at]) : values).map(cellOf));
      if (!this.#keepsWords || table.fitsWords()) return layout;
      // Details would give a lone value no more room.
      if (this.#fields.length === 1 && rows.every((values) => !values.some(isObject) && !this.#details.has(values)))
        return layout;
      table.dropRows();
    }
    return undefined;
  }

  #emptyLayout(leftOut: readonly Field[]): Layout {
    const shown = this.#fields.filter((field) => !leftOut.includes(field));
    // A table whose columns have no keys has no header.
    const columns = this.#request.noHeader ? shown.map((field) => ({ ...field, key: "", header: "" })) : shown;
    const { width, hasColor } = this.#window;
    return { table: new RunningTable({ columns, border: "none" }, width, hasColor, this.#keepsWords), leftOut };
  }
}
