import { wholeWidth } from "../text/width.js";

/** The widths, in cells, that a widget can work with. */
export interface Measurement {
  /** The narrowest it can get without losing text. */
  readonly least: number;
  /** What it takes when nothing has to wrap. */
  readonly natural: number;
}

/** A widget: width in, lines out. Anything of this shape nests in a panel, cell or tree node. */
export interface Renderable {
  measure(): Measurement;
  /** The lines at `width` cells, without line breaks. */
  render(width: number): string[];
}

/** What panels and rules fill when the output has no width. */
export const DEFAULT_WIDTH = 80;

/**
 * A widget whose lines are known to be safe and balanced. Its `render` also takes `Infinity`,
 * which stands for piped output: tables stay whole and all else uses the default width.
 */
export abstract class Widget implements Renderable {
  abstract measure(): Measurement;
  abstract render(width: number): string[];

  /**
   * The width that keeps the tables inside this widget whole.
   * @internal
   */
  unbrokenWidth(): number {
    return 0;
  }
}

/** The width that a filling widget takes when it is offered `width`. */
export function fillWidth(width: number, unbroken = 0): number {
  return width === Infinity ? Math.max(DEFAULT_WIDTH, unbroken) : wholeWidth(width);
}

/** Each level lays out all the lines inside it again, so the time grows with the cube of the depth. */
const DEEPEST_NESTING = 200;
let depth = 0;

/** Does work on the widgets inside another. It also ends a widget that contains itself. */
export function nested<Result>(work: () => Result): Result {
  if (depth >= DEEPEST_NESTING) throw new RangeError(`widgets are nested more than ${DEEPEST_NESTING} levels deep`);
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

let hasColor = false;

/** Renders for an output. Widgets add styles of their own only where it has colour, so plain text stays plain. */
export function drawing<Result>(withColor: boolean, work: () => Result): Result {
  const outer = hasColor;
  hasColor = withColor;
  try {
    return work();
  } finally {
    hasColor = outer;
  }
}

export function isDrawingInColor(): boolean {
  return hasColor;
}
