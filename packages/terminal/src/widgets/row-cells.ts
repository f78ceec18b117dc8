/** The cells of a row that is given as an object. Any other value is a row of one cell. */
export function cellsByName(row: unknown): Map<string, unknown> {
  return new Map(typeof row === "object" && row !== null ? Object.entries(row) : [["value", row]]);
}

export function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}
