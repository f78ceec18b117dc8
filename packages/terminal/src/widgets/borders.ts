/** The frames that panels and tables can have. */
export type BorderStyle = "rounded" | "square" | "doubled" | "heavy" | "ascii" | "none";

/** One horizontal line of a frame: its left end, its filling, a crossing and its right end. */
export type Edge = string;

export interface Border {
  readonly top: Edge;
  readonly middle: Edge;
  readonly bottom: Edge;
  readonly side: string;
}

const BORDERS: Readonly<Record<Exclude<BorderStyle, "none">, Border>> = {
  rounded: { top: "╭─┬╮", middle: "├─┼┤", bottom: "╰─┴╯", side: "│" },
  square: { top: "┌─┬┐", middle: "├─┼┤", bottom: "└─┴┘", side: "│" },
  doubled: { top: "╔═╦╗", middle: "╠═╬╣", bottom: "╚═╩╝", side: "║" },
  heavy: { top: "┏━┳┓", middle: "┣━╋┫", bottom: "┗━┻┛", side: "┃" },
  ascii: { top: "+-++", middle: "+-++", bottom: "+-++", side: "|" },
};

/** Looks a setting up by name, and lists the names when it is not one of them. */
export function pick<Value>(what: string, name: string, known: Readonly<Record<string, Value>>): Value {
  const value = Object.hasOwn(known, name) ? known[name] : undefined;
  if (value !== undefined) return value;
  throw new RangeError(`unknown ${what} ${JSON.stringify(name)}: use ${Object.keys(known).join(", ")}`);
}

export function borderNamed(name: BorderStyle): Border | undefined {
  return name === "none" ? undefined : pick("border", name, BORDERS);
}

/** Draws an edge across columns of the given widths, their padding included. */
export function drawEdge(edge: Edge, widths: readonly number[]): string {
  const spans = widths.map((width) => edge.charAt(1).repeat(width));
  return edge.charAt(0) + spans.join(edge.charAt(2)) + edge.charAt(3);
}
