/** A line of a `.env` file. A quoted value may go on over several lines. */
const ASSIGNMENT =
  /^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*(=?)[ \t]*(?:(?:"([^"\\]*(?:\\.[^"\\]*)*)"|'([^']*)'|`([^`]*)`)[ \t]*(?:#[^\n]*)?$|([^\n]*))/gms;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", '"': '"', "\\": "\\" };

export interface Assignment {
  readonly name: string;
  /** `undefined` if the line is no assignment after all, or its quotes do not pair. */
  readonly value: string | undefined;
  readonly line: number;
}

/**
 * The variables of a `.env` file. Node's own parser would cut `a#b` to `a` and pass over a broken line,
 * both without a word.
 */
export function* parseDotenv(text: string): Generator<Assignment> {
  let [line, counted] = [1, 0];
  for (const match of text.matchAll(ASSIGNMENT)) {
    const { index, 1: name = "", 2: equals, 3: double, 4: single, 5: ticked, 6: bare = "" } = match;
    for (; counted < index; counted++) if (text[counted] === "\n") line++;
    const quoted = double?.replace(/\\(.)/gs, (pair, letter: string) => ESCAPES[letter] ?? pair) ?? single ?? ticked;
    const unquoted = /^["'`]/.test(bare) ? undefined : bare.replace(/(?:^|[ \t])#.*/, "").trimEnd();
    yield { name, value: equals ? (quoted ?? unquoted) : undefined, line };
  }
}
