import { type Style, style } from "@njia/terminal/text";
import { closestReading, furthestReadings } from "../explain/usage/closest-reading.js";
import type { Role } from "../routing/matching/reading.js";
import { splitLine } from "../routing/shell/split-line.js";
import type { Run } from "../run/run.js";

const STYLES: Readonly<Record<Role, Style>> = {
  literal: style.green,
  option: style.cyan,
  claimed: style.cyan,
  value: style,
  unknown: style,
  wrong: style.red,
};

/** What each word is to the route that would run or, failing that, the closest one. */
function rolesOf(run: Run, words: readonly string[]): readonly Role[] {
  const line = run.lineOf(words);
  const fit = run.match(line);
  const first = words.findIndex((word) => !line.isClaimed(word));
  if (!fit && line.isBuiltIn(words[first] ?? ""))
    return words.map((word, index) => (index === first ? "literal" : line.isClaimed(word) ? "option" : "value"));
  return (fit ?? closestReading(furthestReadings(run.app.table.forms(), line)))?.roles ?? [];
}

/** Colours a line by the route table: commands, options, words that do not fit, and comments. */
export function highlight(run: Run, text: string): string {
  let result = "";
  let position = 0;
  const gap = (end: number): string => text.slice(position, end).replace(/#.*/g, (comment) => style.dim(comment));
  for (const command of splitLine(text).commands) {
    const roles =
      command.length > 0
        ? rolesOf(
            run,
            command.map((word) => word.text),
          )
        : [];
    for (const [index, { start, end }] of command.entries()) {
      result += gap(start) + STYLES[roles[index] ?? "value"](text.slice(start, end));
      position = end;
    }
  }
  return result + gap(text.length);
}
