import { paint } from "../text/style/paint.js";
import { spaces, visibleWidth, wholeWidth } from "../text/width.js";
import { largest } from "./column-widths.js";
import { type Entry, entriesOf, entriesOfMembers, INDENT } from "./details-entries.js";
import { isDrawingInColor, type Measurement, nested, type Renderable, Widget } from "./renderable.js";
import { TextBlock } from "./text-block.js";
import { measureWord } from "./words.js";

const GAP = 2;
/** Text that would wrap in fewer cells than these goes below its label. */
const NARROWEST_TEXT = 12;
const BOLD = "1";

function wordWidths(value: Widget, which: "run" | "kept"): number[] {
  return value instanceof TextBlock ? value.words.map((word) => measureWord(word)[which]) : [value.measure().least];
}

function fitsBeside(value: Widget, room: number): boolean {
  if (value.measure().natural <= room) return true;
  return value instanceof TextBlock && room >= Math.max(NARROWEST_TEXT, largest(wordWidths(value, "kept")));
}

function linesOf(value: Widget, room: number): string[] {
  const { least, natural } = value.measure();
  const width = Math.max(least, Math.min(natural, room));
  return value instanceof TextBlock ? value.render(width, undefined, { keepsIndent: true }) : value.render(width);
}

/** An entry's lines without its lead. Its value starts at `column` if it stands beside the label. */
function drawEntry({ label, value }: Entry, column: number, room: number): string[] {
  if (!label) return value ? linesOf(value, room) : [];
  const labelLines = linesOf(new TextBlock(isDrawingInColor() ? paint(label, BOLD) : label), room);
  if (!value || value.measure().natural === 0) return labelLines;
  const gap = column - visibleWidth(label);
  if (fitsBeside(value, room - column))
    return linesOf(value, room - column).map((line, at) => (at ? spaces(column) : labelLines[0] + spaces(gap)) + line);
  // The value does without its indent, rather than split a word that its label's line would hold.
  const inset = Math.max(0, Math.min(INDENT.length, room - largest(wordWidths(value, "run"), room)));
  return [...labelLines, ...linesOf(value, room - inset).map((line) => spaces(inset) + line)];
}

class DetailsWidget extends Widget {
  readonly #entries: readonly Entry[];

  constructor(entries: readonly Entry[]) {
    super();
    this.#entries = entries;
  }

  /** Where each entry's value starts. A label that would leave the others too little room is not lined up with. */
  #columns(width: number): number[] {
    const groups: Map<object, { labels: number[]; needed: number; column?: number }> = new Map();
    for (const { label, value, group } of this.#entries) {
      const sizes = groups.get(group) ?? { labels: [], needed: 1 };
      groups.set(group, sizes);
      if (value) sizes.labels.push(visibleWidth(label) + GAP);
      sizes.needed = Math.max(sizes.needed, Math.min(NARROWEST_TEXT, nested(() => value?.measure().natural) ?? 0));
    }
    return this.#entries.map(({ lead, label, group }) => {
      const sizes = groups.get(group);
      if (!label || !sizes) return 0;
      sizes.column ??= largest(sizes.labels, width - lead.length - sizes.needed);
      return Math.max(sizes.column, visibleWidth(label) + GAP);
    });
  }

  measure(): Measurement {
    const columns = this.#columns(Infinity);
    let [least, natural] = [0, 0];
    for (const [index, { lead, label, value }] of this.#entries.entries()) {
      const [own, size] = [new TextBlock(label).measure(), nested(() => value?.measure())];
      least = Math.max(least, lead.length + Math.max(own.least, size?.least ?? 0));
      natural = Math.max(natural, lead.length + (size?.natural ? (columns[index] ?? 0) + size.natural : own.natural));
    }
    return { least, natural };
  }

  override unbrokenWidth(): number {
    return this.measure().natural;
  }

  render(width: number): string[] {
    const columns = this.#columns(wholeWidth(width));
    return this.#entries.flatMap((entry, index) => {
      const { lead } = entry;
      const lines = nested(() => drawEntry(entry, columns[index] ?? 0, wholeWidth(width) - lead.length));
      return lines.map((line, at) => ((at ? spaces(lead.length) : lead) + line).trimEnd());
    });
  }
}

/** Details whose labels are given, and may repeat. `owner` is the object that the values come from. */
export function labelledDetails(members: readonly (readonly [string, unknown])[], owner: unknown): Renderable {
  return new DetailsWidget(entriesOfMembers(members, owner));
}

/**
 * Shows an object as labelled lines, with what it holds indented below. A value may be a widget.
 *
 * @example
 * terminal.render(details({ name: "web", labels: ["app", "tier"], spec: { node: "eu-1" } }));
 */
export function details(object: object): Renderable {
  return new DetailsWidget(entriesOf(object));
}
