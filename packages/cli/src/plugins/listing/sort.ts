import { cellText, isMissing } from "../../plugin-host.js";
import type { Field } from "./columns.js";

export interface Order {
  readonly field: Field;
  readonly isDescending: boolean;
}

type SortKey = number | bigint | string | undefined;

function sortKey(value: unknown): SortKey {
  if (isMissing(value) || Number.isNaN(value)) return undefined;
  if (value instanceof Date) return value.getTime();
  return typeof value === "number" || typeof value === "bigint" ? value : cellText(value);
}

/** Numbers come before text. Text is compared by its code units, so no locale has a say. */
function compare(one: SortKey, other: SortKey, isDescending: boolean): number {
  if (one === undefined || other === undefined) return Number(one === undefined) - Number(other === undefined);
  const byKind = Number(typeof one === "string") - Number(typeof other === "string");
  const order = byKind || Number(one > other) - Number(one < other);
  return isDescending ? -order : order;
}

/** A sorted copy. Equal rows keep their order. */
export function sortRows(rows: readonly unknown[], orders: readonly Order[]): readonly unknown[] {
  if (orders.length === 0) return rows;
  const keyed = rows.map((row) => ({ row, keys: orders.map(({ field }) => sortKey(field.value(row))) }));
  keyed.sort((one, other) => {
    for (const [index, { isDescending }] of orders.entries()) {
      const order = compare(one.keys[index], other.keys[index], isDescending);
      if (order !== 0) return order;
    }
    return 0;
  });
  return keyed.map(({ row }) => row);
}
