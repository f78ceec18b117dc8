import { alignTo, visibleWidth, wholeWidth } from "../text/width.js";
import { toWidget } from "./content.js";
import { type Measurement, nested, type Renderable, Widget } from "./renderable.js";

/** A hierarchy. Labels are text or any widget. */
export interface Tree extends Renderable {
  /** Adds children and returns this same node. A child that is a tree becomes a branch. */
  add(...children: (string | Renderable)[]): this;
}

interface Row {
  readonly label: Widget;
  /** The guides before the label's first line, and before its other lines. */
  readonly first: string;
  readonly rest: string;
}

/** Every line is as wide as the deepest one, so the size grows with the square of the depth. */
const DEEPEST = 1000;

class TreeWidget extends Widget implements Tree {
  readonly #label: Widget;
  readonly #children: TreeWidget[] = [];

  constructor(label: string | Renderable) {
    super();
    this.#label = toWidget(label);
  }

  add(...children: (string | Renderable)[]): this {
    for (const child of children) {
      this.#children.push(child instanceof TreeWidget ? child : new TreeWidget(child));
    }
    return this;
  }

  /** Walks with its own stack, so that depth cannot overflow the call stack. */
  #rows(): Row[] {
    const rows: Row[] = [];
    const path: TreeWidget[] = [];
    const pending = [{ node: this as TreeWidget, depth: 0, first: "", rest: "" }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, depth, first, rest } = next;
      path.length = depth;
      if (path.includes(node)) throw new RangeError("a tree cannot contain itself");
      if (depth > DEEPEST) throw new RangeError("a tree is more than 1,000 levels deep");
      path.push(node);
      rows.push({ label: node.#label, first, rest });
      node.#children.toReversed().forEach((child, fromEnd) => {
        const [branch, stem] = fromEnd === 0 ? ["└── ", "    "] : ["├── ", "│   "];
        pending.push({ node: child, depth: depth + 1, first: rest + branch, rest: rest + stem });
      });
    }
    return rows;
  }

  measure(): Measurement {
    let [least, natural] = [0, 0];
    for (const { label, first } of this.#rows()) {
      const size = nested(() => label.measure());
      least = Math.max(least, first.length + size.least);
      natural = Math.max(natural, first.length + size.natural);
    }
    return { least, natural };
  }

  override unbrokenWidth(): number {
    return this.#rows().reduce(
      (most, { label, first }) => Math.max(most, first.length + nested(() => label.unbrokenWidth())),
      0,
    );
  }

  render(width: number): string[] {
    const lines: string[] = [];
    for (const { label, first, rest } of this.#rows()) {
      const { least, natural } = nested(() => label.measure());
      const room = Math.max(least, Math.min(natural, wholeWidth(width) - first.length));
      for (const [index, line] of label.render(room).entries()) {
        lines.push((index === 0 ? first : rest) + line);
      }
    }
    const widest = lines.reduce((most, line) => Math.max(most, visibleWidth(line)), 0);
    return lines.map((line) => alignTo(line, widest, "left"));
  }
}

/**
 * Builds a tree.
 *
 * @example
 * tree("src").add(tree("app").add("main.ts")).add("index.ts");
 */
export function tree(label: string | Renderable): Tree {
  return new TreeWidget(label);
}
