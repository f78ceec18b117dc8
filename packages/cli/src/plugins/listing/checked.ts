import { attempt, cellText } from "../../plugin-host.js";
import { type Field, fieldOf, shownValue } from "./columns.js";

/**
 * The columns for rows that have been through an output schema. One that would read otherwise than before has lost what it
 * is made from. It shows what is left under its key, or else nothing.
 */
export function checkedFields(
  fields: readonly Field[],
  before: readonly unknown[],
  checked: readonly unknown[],
): Field[] {
  return fields.flatMap((field) => {
    const text = (row: unknown): string => cellText(shownValue(field, row));
    if (before.map(text).every((was, index) => attempt(() => text(checked[index])) === was)) return field;
    const plain = fieldOf({ key: field.key, header: field.header });
    return checked.some((row) => plain.value(row) !== undefined) ? plain : [];
  });
}
