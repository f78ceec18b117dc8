import { renderToString } from "@njia/terminal";
import { attempt, cellText, isRenderable } from "../../plugin-host.js";
import { type Field, fieldOf, shownValue } from "./columns.js";

function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    [null, Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))
  );
}

/** A checked value with what the schema has stripped put back. It is the same object if that is nothing. */
function restored(before: unknown, checked: unknown): unknown {
  if (!isPlain(checked) || Object(before) !== before) return checked;
  if (!isPlain(before)) return before;
  const changes = Object.entries(before)
    .map(([key, was]) => [key, Object.hasOwn(checked, key) ? restored(was, checked[key]) : was] as const)
    .filter(([key, value]) => !Object.is(value, checked[key]));
  if (changes.length === 0) return checked;
  return Object.assign(Array.isArray(checked) ? [...checked] : { ...checked }, Object.fromEntries(changes));
}

/**
 * The columns for rows that have been through an output schema. One that would read otherwise with the stripped keys has
 * lost what it is made from. It shows what is left under its key, or else nothing.
 */
export function checkedFields(
  fields: readonly Field[],
  before: readonly unknown[],
  checked: readonly unknown[],
): Field[] {
  const pairs = checked.map((row, at) => [row, restored(before[at], row)]).filter(([row, whole]) => row !== whole);
  return fields.flatMap((field) => {
    const text = (row: unknown): string => {
      const shown = shownValue(field, row);
      return isRenderable(shown) ? renderToString(shown) : cellText(shown);
    };
    if (pairs.every(([row, whole]) => text(whole) === attempt(() => text(row)))) return field;
    const plain = fieldOf({ key: field.key, header: field.header });
    return checked.some((row) => plain.value(row) !== undefined) ? plain : [];
  });
}
