import { isDeepStrictEqual } from "node:util";
import { renderToString } from "@njia/terminal";
import { attempt } from "../../plugin-host.js";
import { type Field, fieldOf, shownValue } from "./columns.js";
import { cellOf } from "./row-widgets.js";

const WITHHELD: PropertyDescriptor = {
  enumerable: true,
  get() {
    throw new Error("the output schema has stripped or changed this value");
  },
};

function isPlain(value: unknown): value is object {
  return (
    typeof value === "object" &&
    value !== null &&
    [null, Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))
  );
}

/** A copy of the handler's data, of the same class, in which reading what the schema has stripped or changed throws. */
function keptPart<Data extends object>(before: Data, checked: object): Data {
  const copy = Array.isArray(before) ? [] : Object.create(Object.getPrototypeOf(before));
  for (const key of new Set([...Object.keys(before), ...Object.keys(checked)])) {
    const [was, is] = [Object(before)[key], Object(checked)[key]];
    const isRebuilt = was !== is && Object(was) === was && isPlain(is);
    const value = isRebuilt ? keptPart(was, is) : was;
    const isKept = isRebuilt || isDeepStrictEqual(was, is);
    Object.defineProperty(copy, key, isKept ? { value, enumerable: true, writable: true } : WITHHELD);
  }
  return copy;
}

/** A widget may read its row only when it is drawn. */
function drawnCell(field: Field, row: unknown): string {
  const cell = cellOf(shownValue(field, row));
  return typeof cell === "string" ? cell : renderToString(cell);
}

/**
 * The columns for rows that have been through an output schema. Their functions are written for the handler's rows. So one
 * that reads what the schema has stripped or changed shows what the schema gives under its key, or else is left out.
 */
export function checkedFields(
  fields: readonly Field[],
  before: readonly unknown[],
  checked: readonly unknown[],
): Field[] {
  const kept = keptPart(before, checked);
  const places = new Map(checked.map((row, at) => [row, at]));
  const keptOf = (row: unknown): unknown => kept[places.get(row) ?? -1];
  return fields.flatMap((field) => {
    const failing = before.findIndex((_row, at) => attempt(() => drawnCell(field, kept[at])) === undefined);
    if (failing < 0) {
      const format = (value: unknown, row: unknown): unknown => field.format?.(value, keptOf(row));
      return { ...field, value: (row) => field.value(keptOf(row)), ...(field.format && { format }) };
    }
    // A column that fails on the handler's own row too has a fault, which is not to be hidden.
    drawnCell(field, before[failing]);
    const plain = fieldOf({ key: field.key, header: field.header });
    return checked.some((row) => plain.value(row) !== undefined) ? plain : [];
  });
}
