import type { ColumnOptions } from "@njia/terminal";
import { toData } from "@njia/terminal/text";
import { RouteError } from "../../errors.js";
import { isMissing } from "../../plugin-host.js";

/** What any column may have beside its key. */
interface ColumnLook extends Omit<ColumnOptions, "header"> {
  /** @default the key */
  readonly header?: string;
  /** Shows the column in a list only when `--fields` names it, or under `--format wide`. @default false */
  readonly hidden?: boolean;
  /** Lets a terminal that is too narrow for the table leave the column out. @default false */
  readonly optional?: boolean;
}

type KeyOf<Row> = Extract<Row extends unknown ? keyof Row : never, string>;
type ValueAt<Row, Key> = Row extends unknown ? (Key extends keyof Row ? Row[Key] : never) : never;

interface KeyColumn<Row, Key> extends ColumnLook {
  readonly key: Key;
  readonly value?: undefined;
  /** How the table shows a value. It is not called for a missing one. */
  format?(value: NonNullable<ValueAt<Row, Key>>, row: Row): unknown;
  /** Orders two values for `--sort`, as for an array's `sort`. It is not called for a missing one. */
  compare?(a: NonNullable<ValueAt<Row, Key>>, b: NonNullable<ValueAt<Row, Key>>): number;
}

interface ComputedColumn<Row> extends ColumnLook {
  readonly key: string;
  /** The column's data, for every format and for sorting. */
  readonly value: (row: Row) => unknown;
  format?(value: unknown, row: Row): unknown;
  compare?(a: unknown, b: unknown): number;
}

/** A column of a listing: a key of the row, or a key with settings. With `value`, the key is any name. */
export type ListingColumn<Row> =
  // With `value` on every member, TypeScript tells by its absence which `format` is meant.
  | (KeyOf<Row> & { readonly value?: undefined })
  | { [Key in KeyOf<Row>]: KeyColumn<Row, Key> }[KeyOf<Row>]
  | ComputedColumn<Row>;

/** A column with nothing left to a default. */
export interface Field extends ComputedColumn<unknown> {
  readonly header: string;
}

/** What the author has said of a listing. */
export interface Listing {
  readonly declared: readonly Field[] | undefined;
  readonly isPaged: boolean;
  readonly formatOption: string;
}

export type StatedColumn = string | (Partial<Field> & { readonly key: string });

/** A getter of the row's class counts. What every object inherits, such as `toString`, does not. */
function valueAt(row: unknown, key: string): unknown {
  const record = Object(row);
  return key in Object.prototype && !Object.hasOwn(record, key) ? undefined : record[key];
}

export function fieldOf(column: StatedColumn): Field {
  const stated: Exclude<StatedColumn, string> = typeof column === "string" ? { key: column } : column;
  const { key, header = key, value = (row) => valueAt(row, key) } = stated;
  return { ...stated, header, value };
}

export function declaredFields(columns: readonly StatedColumn[]): Field[] {
  const fields = columns.map(fieldOf);
  const twice = fields.find(({ key }, index) => fields.findIndex((other) => other.key === key) < index);
  if (twice) throw new RouteError(`listing() has the column '${twice.key}' twice`);
  if (fields.every((field) => field.hidden)) throw new RouteError("listing() needs a column that is not hidden");
  return fields;
}

/** A row as JSON has it. One that is no object there has the one column `value`. */
export function recordOf(row: unknown): object {
  if (typeof row !== "object" || row === null)
    throw new TypeError(`a row of listing() must be an object, not ${row === null ? "null" : `a ${typeof row}`}`);
  const data = toData(row);
  if (typeof data === "object" && data !== null) return data;
  return Object.defineProperty({ value: data }, "toJSON", { value: () => data });
}

export function formatted(field: Field, value: unknown, row: unknown): unknown {
  return field.format && !isMissing(value) ? field.format(value, row) : value;
}

/** What people see of a row in a column. */
export function shownValue(field: Field, row: unknown): unknown {
  return formatted(field, field.value(row), row);
}
