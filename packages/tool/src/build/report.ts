import type { Copied } from "./copies.js";

const MOST_LISTED = 20;

function sizeOf(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1_000_000).toFixed(1)} MB`;
}

/** What was copied, with the files of a large folder as one line. */
export function copiedLines(copied: readonly Copied[]): string[] {
  const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);
  const isMany = copied.filter(({ kind }) => kind === "file").length > MOST_LISTED;
  const groups: Map<string, Copied[]> = new Map();
  for (const item of copied) {
    const title = item.kind === "package" ? `the package ${item.name}` : (isMany && folderOf(item.name)) || item.name;
    groups.set(title, [...(groups.get(title) ?? []), item]);
  }
  return Array.from(groups, ([title, items]) => {
    const count = title.endsWith("/") ? `${items.length} ${items.length === 1 ? "file" : "files"}, ` : "";
    return `  ${title} (${count}${sizeOf(items.reduce((sum, { bytes }) => sum + bytes, 0))})`;
  });
}

export function summaryOf(copied: readonly Copied[], bytes: number): string {
  const list = copied.length > 0 ? ["Copied:", ...copiedLines(copied)] : [];
  return [...list, `The build is ${sizeOf(bytes)}${copied.length > 0 ? "" : ", and needs no copied file"}.`].join("\n");
}
