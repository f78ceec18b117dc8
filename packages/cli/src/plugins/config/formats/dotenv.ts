/** Any space within a line. That includes a no-break space, and the byte-order mark of a file that was joined on. */
const SPACE = String.raw`[^\S\n]`;
const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"|'([^']*)'|${"`([^`]*)`"}`;
/** A line of a `.env` file: an assignment, whose quoted value may go on over several lines, or any other. */
const LINE = new RegExp(
  String.raw`(?<=^|\n)${SPACE}*(?:(?:export${SPACE}+)?([\w.-]+)${SPACE}*(=?)${SPACE}*(?:(?:${QUOTED})${SPACE}*(?:#[^\n]*)?(?=\n|$)|([^\n]*))|[^\n]+)`,
  "gs",
);
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", '"': '"', "\\": "\\" };

export interface Assignment {
  readonly name: string;
  /** `undefined` if the line is no assignment after all, or its quotes do not pair. */
  readonly value: string | undefined;
  readonly line: number;
}

function withoutComment(text: string): string {
  return text.replace(/(?:^|\s)#.*/s, "");
}

/**
 * The variables of a `.env` file. Node's own parser would cut `a#b` to `a` and pass over a broken line,
 * both without a word.
 */
export function* parseDotenv(text: string): Generator<Assignment> {
  let [line, counted] = [1, 0];
  for (const match of text.matchAll(LINE)) {
    const { index, 0: whole, 1: name, 2: equals, 3: double, 4: single, 5: ticked, 6: bare = "" } = match;
    for (; counted < index; counted++) if (text[counted] === "\n") line++;
    if (name === undefined || !equals) {
      // Such as `set A=1` or `"A=1"`. Any of its words may be what the line was meant to set.
      for (const [word] of withoutComment(whole).matchAll(/(?<!\$\{?|[\w.-])[\w.-]+/g))
        yield { name: word, value: undefined, line };
      continue;
    }
    // A second assignment on the line, as a shell allows or as joining files makes, would pass for part of the value.
    for (const [, other = ""] of withoutComment(bare).matchAll(
      /^\s*export\s/.test(whole) ? /\s([\w.-]+)=/g : /\ufeff([\w.-]+)=/g,
    ))
      yield { name: other, value: undefined, line };
    const quoted = double?.replace(/\\(.)/gs, (pair, letter: string) => ESCAPES[letter] ?? pair) ?? single ?? ticked;
    yield { name, value: quoted ?? (/^["'`]/.test(bare) ? undefined : withoutComment(bare).trimEnd()), line };
  }
}

/** Whether every line sets a name in capitals, as variables have them. */
export function looksLikeDotenv(text: string): boolean {
  let hasAny = false;
  // One at a time: this is asked of a file that was refused, perhaps for its size.
  for (const { name, value } of parseDotenv(text)) {
    if (value === undefined || !/^[A-Z][A-Z\d_]*$/.test(name)) return false;
    hasAny = true;
  }
  return hasAny;
}
