import { patternError } from "./pattern-error.js";

/** A word of a pattern. An option's text is all before its value or description; a parameter's is in its brackets. */
export interface Token {
  readonly type: "literal" | "option" | "parameter" | "end of options";
  readonly text: string;
  readonly position: number;
  /** An option's description. */
  readonly description?: string | undefined;
  /** What follows a parameter's brackets: `*`, `+` or nothing. */
  readonly suffix?: string;
}

function isSpaceAt(pattern: string, position: number): boolean {
  return pattern.charAt(position).trim() === "";
}

function wordEnd(pattern: string, from: number): number {
  let end = from;
  while (!isSpaceAt(pattern, end)) end++;
  return end;
}

function readParameter(pattern: string, position: number): [Token, number] {
  const opener = pattern.charAt(position);
  const closer = opener === "<" ? ">" : "}";
  const close = pattern.indexOf(closer, position);
  const text = pattern.slice(position + 1, close);
  if (close < 0 || text.includes(opener)) {
    throw patternError(`unbalanced brackets: '${opener}' has no closing '${closer}'`, pattern, position);
  }
  const end = wordEnd(pattern, close);
  const suffix = pattern.slice(close + 1, end);
  if (suffix === "...") throw patternError(`write a catch-all as <*${text}>`, pattern, close + 1);
  if (suffix !== "" && suffix !== "*" && suffix !== "+") {
    const problem = /^[>}]/.test(suffix) ? "unbalanced brackets" : "put a space after a parameter";
    throw patternError(`${problem}: unexpected '${suffix}'`, pattern, close + 1);
  }
  return [{ type: "parameter", text, position, suffix }, end];
}

/** An option ends where a value is attached to its `=`. Its description goes on to the next option or parameter. */
function readOption(pattern: string, position: number, text: string): [Token, number] {
  const bar = text.indexOf("|");
  const names = bar < 0 ? text : text.slice(0, bar);
  const valueAt = names.includes("=") ? names.search(/(?<==)[<{]/) : -1;
  if (valueAt >= 0) return [{ type: "option", text: names.slice(0, valueAt), position }, position + valueAt];
  if (names.endsWith("="))
    throw patternError(`'${text}' is not a valid option: nothing follows its '='`, pattern, position);
  if (bar < 0) return [{ type: "option", text, position }, position + text.length];
  const start = position + bar + 1;
  const description = pattern.slice(start).split(/\s[-<{]/, 1)[0] ?? "";
  return [
    { type: "option", text: names, position, description: description.trim() || undefined },
    start + description.length,
  ];
}

function readWord(pattern: string, position: number): [Token, number] {
  const end = wordEnd(pattern, position);
  const text = pattern.slice(position, end);
  if (text === "--") return [{ type: "end of options", text, position }, end];
  if (text.startsWith("-")) return readOption(pattern, position, text);
  if (text.startsWith("[")) {
    const name = text.replace(/[[\].<>]/g, "");
    const spelling = text.includes("...") ? `<*${name}>` : name.startsWith("-") ? name : `<${name}?>`;
    throw patternError(`square brackets have no meaning here: write ${spelling}`, pattern, position);
  }
  const bracket = text.search(/[<>{}]/);
  if (bracket >= 0) {
    throw patternError("unbalanced brackets, or no space before a parameter", pattern, position + bracket);
  }
  return [{ type: "literal", text, position }, end];
}

export function tokenize(pattern: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < pattern.length; ) {
    if (isSpaceAt(pattern, position)) {
      position++;
      continue;
    }
    const first = pattern.charAt(position);
    const [token, end] = (first === "<" || first === "{" ? readParameter : readWord)(pattern, position);
    tokens.push(token);
    position = end;
  }
  return tokens;
}

/** The literal at `depth` among those that start a pattern, found without parsing it. */
export function leadingLiteral(pattern: string, depth: number): string | undefined {
  LEADING.lastIndex = 0;
  let word = LEADING.exec(pattern);
  for (let skipped = 0; word && skipped < depth; skipped++) word = LEADING.exec(pattern);
  return word?.[1];
}

const LEADING = /\s*([^\s<>{}[-][^\s<>{}]*)(?!\S)/y;
