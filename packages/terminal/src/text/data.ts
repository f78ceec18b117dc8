function entriesToJson(map: ReadonlyMap<unknown, unknown>): unknown {
  const keys = [...map.keys()];
  const isObjectLike = keys.every((key) => Object(key) !== key) && new Set(keys.map(String)).size === keys.length;
  return isObjectLike ? Object.fromEntries(Array.from(map, ([key, value]) => [String(key), value])) : [...map];
}

/** JSON in which a bigint becomes a string of digits, a Set an array, and a Map an object or its entries. */
export function toJson(value: unknown, indent = 0): string {
  // Converting each collection once lets `JSON.stringify` notice a cycle through it.
  const converted: Map<unknown, unknown> = new Map();
  const replace = (_key: string, item: unknown): unknown => {
    if (typeof item === "bigint") return String(item);
    if (item instanceof Error) return { ...item, name: item.name, message: item.message };
    if (!(item instanceof Map || item instanceof Set)) return item;
    if (!converted.has(item)) converted.set(item, item instanceof Map ? entriesToJson(item) : [...item]);
    return converted.get(item);
  };
  const json: string | undefined = JSON.stringify(value, replace, indent);
  // JSON lets these controls through, and terminals act on them.
  return (json ?? "null").replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
