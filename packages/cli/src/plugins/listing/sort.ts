import { cellText, isMissing } from "../../plugin-host.js";
import { isNumeric } from "../../routing/values/secrets.js";
import type { Field } from "./columns.js";

export interface Order {
  readonly field: Field;
  readonly isDescending: boolean;
}

/** What a row is sorted by in a column; `undefined` if it has nothing there. */
function sortKey(field: Field, row: unknown): unknown {
  const value = field.value(row);
  if (isMissing(value) || Number.isNaN(value)) return undefined;
  if (field.compare || isNumeric(value)) return value;
  return value instanceof Date ? value.getTime() : cellText(value);
}

/** Numbers come before text. Text is compared by its code units, so no locale has a say. */
function comparePlainly(one: number | bigint | string, other: number | bigint | string): number {
  const byKind = Number(typeof one === "string") - Number(typeof other === "string");
  return byKind || Number(one > other) - Number(one < other);
}

function compareKeys({ field, isDescending }: Order, one: unknown, other: unknown): number {
  if (one === undefined || other === undefined) return Number(one === undefined) - Number(other === undefined);
  const compare: NonNullable<Field["compare"]> = field.compare ?? comparePlainly;
  return (isDescending ? -1 : 1) * compare(one, other);
}

/** A sorted copy. Equal rows keep their order. */
export function sortRows(rows: readonly unknown[], orders: readonly Order[]): readonly unknown[] {
  if (orders.length === 0) return rows;
  const keyed = rows.map((row) => ({ row, keys: orders.map(({ field }) => sortKey(field, row)) }));
  keyed.sort((one, other) => {
    for (const [index, order] of orders.entries()) {
      const result = compareKeys(order, one.keys[index], other.keys[index]);
      if (result) return result;
    }
    return 0;
  });
  return keyed.map(({ row }) => row);
}
