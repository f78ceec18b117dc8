// The one place where a value becomes data.

function entriesToJson(map: ReadonlyMap<unknown, unknown>): unknown {
  const keys = [...map.keys()];
  const isObjectLike = keys.every((key) => Object(key) !== key) && new Set(keys.map(String)).size === keys.length;
  return isObjectLike ? Object.fromEntries(Array.from(map, ([key, value]) => [String(key), value])) : [...map];
}

/** A bigint becomes a string of digits, a Set an array, and a Map an object or its entries. */
function jsonForm(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (value instanceof Error) return { ...value, name: value.name, message: value.message };
  if (value instanceof Map) return entriesToJson(value);
  return value instanceof Set ? [...value] : value;
}

/** What `toJson` makes of an object itself, with its `toJSON` obeyed. Its members stay as they are. */
export function toData(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (!("toJSON" in value) || typeof value.toJSON !== "function") return jsonForm(value);
  const data = jsonForm(value.toJSON(""));
  if (typeof data !== "object" || data === null || Array.isArray(data)) return data;
  // A copy of a literal still has the method, which must not run twice.
  return Object.fromEntries(Object.entries(data).filter(([, member]) => typeof member !== "function"));
}

/** JSON for any value. */
export function toJson(value: unknown, indent = 0): string {
  // Converting each collection once lets `JSON.stringify` notice a cycle through it.
  const converted: Map<unknown, unknown> = new Map();
  const replace = (_key: string, item: unknown): unknown => {
    if (!(item instanceof Map || item instanceof Set)) return jsonForm(item);
    if (!converted.has(item)) converted.set(item, jsonForm(item));
    return converted.get(item);
  };
  const json: string | undefined = JSON.stringify(value, replace, indent);
  // JSON lets these controls through, and terminals act on them.
  return (json ?? "null").replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
