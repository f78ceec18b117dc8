import { isDeepStrictEqual } from "node:util";
import { renderToString } from "@njia/terminal";
import { attempt } from "../../plugin-host.js";
import { type Field, fieldOf, formatted } from "./columns.js";
import { cellOf } from "./row-widgets.js";

const WITHHELD: PropertyDescriptor = {
  get() {
    throw new Error("the output schema has stripped or changed this value");
  },
};

/** A list, a literal, an error or an instance of the author's class; not a date, a URL or a map. */
function hasMembers(value: unknown): value is object {
  return /^\[object (?:Array|Object|Error)\]$/.test(Object.prototype.toString.call(value));
}

/** All that can be read of an object, with the getters and methods of its class. */
function namesOf(value: object | null): PropertyKey[] {
  if (value === null || value === Object.prototype) return [];
  if (Array.isArray(value)) return Object.keys(value);
  return [...Reflect.ownKeys(value), ...namesOf(Object.getPrototypeOf(value))];
}

function ownValue(object: unknown, key: PropertyKey): unknown {
  return Object.hasOwn(Object(object), key) ? Object(object)[key] : undefined;
}

/** A copy of the handler's data, in which reading what the schema has stripped or changed throws. */
function keptPart(before: object, checked: object): object {
  // An object's copy is of the same class, for `instanceof`, and each name that it inherits is shadowed.
  const copy: object = Array.isArray(before) ? [] : Object.create(Object.getPrototypeOf(before));
  for (const key of new Set(namesOf(before))) {
    const is = ownValue(checked, key);
    // A getter that the schema has not read is not run.
    const was = is === undefined ? Object.getOwnPropertyDescriptor(before, key) : { value: Object(before)[key] };
    const isRebuilt = was?.value !== is && hasMembers(was?.value) && hasMembers(is);
    const value = isRebuilt ? keptPart(was?.value, is) : was?.value;
    const isKept = was && "value" in was && (isRebuilt || value === undefined || isDeepStrictEqual(value, is));
    // No schema names a symbol, so one that a spread would read must not cost a column its format.
    const enumerable = typeof key === "string" && Object.prototype.propertyIsEnumerable.call(before, key);
    Object.defineProperty(copy, key, { ...(isKept ? { value, writable: true } : WITHHELD), enumerable });
  }
  return copy;
}

function cellIn(field: Field, row: unknown): { value: unknown; shown: unknown } {
  const value = field.value(row);
  const shown = formatted(field, value, row);
  // An object or a widget may read the row only when it is drawn.
  const cell = cellOf(shown);
  if (typeof cell !== "string") renderToString(cell);
  return { value, shown };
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
  return fields.flatMap((field) => {
    const cells = new Map(checked.map((row, at) => [row, attempt(() => cellIn(field, Reflect.get(kept, at)))]));
    const failing = checked.findIndex((row) => !cells.get(row));
    if (failing < 0)
      return { ...field, value: (row) => cells.get(row)?.value, format: (_value, row) => cells.get(row)?.shown };
    // A column that fails on the handler's own row too has a fault, which is not to be hidden.
    cellIn(field, before[failing]);
    const plain = fieldOf({ key: field.key, header: field.header, value: (row) => ownValue(row, field.key) });
    return checked.some((row) => plain.value(row) !== undefined) ? plain : [];
  });
}
