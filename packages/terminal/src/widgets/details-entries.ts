import { toData } from "../text/data.js";
import { safeLine } from "../text/lines.js";
import { cellText } from "./cell-text.js";
import { toWidget } from "./content.js";
import { isRenderable } from "./is-renderable.js";
import { nested, type Widget } from "./renderable.js";

/** A value with its label, or either alone. */
export interface Entry {
  /** The spaces before it, with a dash for each item of a list that it starts. */
  readonly lead: string;
  /** With its colon. */
  readonly label: string;
  /** Absent if the entries after it are its value. */
  readonly value: Widget | undefined;
  /** The same for all entries whose values line up. */
  readonly group: object;
}

export const INDENT = "  ";

type Member = readonly [label: string | undefined, value: unknown];

function isComposite(data: unknown): data is object {
  return typeof data === "object" && data !== null && !isRenderable(data);
}

function withoutFunctions(members: readonly Member[]): Member[] {
  return members.filter(([, member]) => typeof member !== "function");
}

function dataOf(value: unknown): unknown {
  if (typeof value === "function") return undefined;
  return isRenderable(value) ? value : toData(value);
}

/** The members of an object or a list that takes lines of its own, or else what one value shows. */
function contentOf(value: unknown, path: readonly unknown[]): Member[] | Widget {
  if (path.includes(value)) return toWidget("[circular]");
  const data = dataOf(value);
  if (!isComposite(data)) return toWidget(isRenderable(data) ? data : cellText(data));
  if (Array.isArray(data)) {
    const items = Array.from(data, dataOf);
    if (items.every((item) => Object(item) !== item)) return toWidget(items.map(cellText).join(", "));
    return Array.from(data, (item) => [undefined, item]);
  }
  const members = withoutFunctions(Object.entries(data));
  return members.length > 0 ? members : toWidget("{}");
}

function addMembers(members: readonly Member[], lead: string, path: readonly unknown[], entries: Entry[]): void {
  const indent = " ".repeat(lead.length);
  for (const [index, [key, value]] of members.entries()) {
    const own = (index === 0 ? lead : indent) + (key === undefined ? "- " : "");
    const label = key === undefined ? "" : `${safeLine(key) || '""'}:`;
    const content = contentOf(value, path);
    if (Array.isArray(content)) {
      if (label) entries.push({ lead: own, label, value: undefined, group: members });
      nested(() => addMembers(content, label ? indent + INDENT : own, [...path, value], entries));
    } else {
      entries.push({ lead: own, label, value: content, group: members });
    }
  }
}

/** Labelled values, with those inside them, in the order of their lines. `owner` is the object that has them. */
export function entriesOfMembers(members: readonly Member[], owner: unknown): Entry[] {
  const entries: Entry[] = [];
  addMembers(withoutFunctions(members), "", [owner], entries);
  return entries;
}

export function entriesOf(value: unknown): Entry[] {
  const content = contentOf(value, []);
  if (Array.isArray(content)) return entriesOfMembers(content, value);
  return [{ lead: "", label: "", value: content, group: content }];
}
