import { furthestReadings, hasAllLiterals } from "../explain/usage/closest-reading.js";
import { readOptionWord } from "../routing/matching/option-word.js";
import type { Reading } from "../routing/matching/reading.js";
import { splitLine } from "../routing/shell/split-line.js";
import { isSecret, looksSecret, maskValue } from "../routing/values/secrets.js";
import type { Run } from "../run/run.js";

/** Whether any route that the words could be meant for takes one of them as a secret. */
function isTakenAsSecret(readings: readonly Reading[]): boolean {
  return readings.some(({ texts }) => [...texts].some(([target, words]) => words.length > 0 && isSecret(target)));
}

export function commandHoldsSecret(run: Run, words: readonly string[]): boolean {
  const routes = run.app.table.forms();
  const readings = furthestReadings(routes, run.lineOf(words));
  const isDeclared = (word: string): boolean =>
    readings.some((reading) => hasAllLiterals(reading) && readOptionWord(reading.route, word));
  // After a slip in the command, or in a wrapped one, an option is known only by its name or from another route.
  const isSecretElsewhere = (word: string): boolean =>
    looksSecret(word.replace(/=.*/s, "")) ||
    run.app.table.config?.isSecretArgument(word) ||
    routes.some((route) => readOptionWord(route, word)?.some(({ option }) => option !== "help" && isSecret(option)));
  return (
    isTakenAsSecret(readings) ||
    run.app.table.config?.setsSecret?.(words) ||
    words.some(
      (word) => maskValue(word) !== word || (word.startsWith("-") && !isDeclared(word) && isSecretElsewhere(word)),
    )
  );
}

/** Whether a typed line must be kept out of history. */
export function holdsSecret(run: Run, line: string): boolean {
  const commands = splitLine(line).commands.map((command) => command.map((word) => word.text));
  // A comment is no word, but is stored too.
  return (
    line.split(/\s+/).some((part) => maskValue(part) !== part) ||
    commands.some((words) => commandHoldsSecret(run, words))
  );
}
