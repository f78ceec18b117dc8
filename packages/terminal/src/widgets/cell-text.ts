import { toJson } from "../text/data.js";

/** An invalid date is missing here, as it is in JSON. */
export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || (value instanceof Date && Number.isNaN(value.getTime()));
}

/** A value as the text of a cell, in every format. */
export function cellText(value: unknown): string {
  if (typeof value === "string") return value;
  if (isMissing(value)) return "";
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value) || value instanceof Set)
    return Array.from(value, (item) => (Array.isArray(item) ? toJson(item) : cellText(item))).join(",");
  // A date or a URL is a string in JSON, and needs no quotes here.
  const json = toJson(value);
  return json.startsWith('"') ? JSON.parse(json) : json;
}
