import {
  type AppDefinition,
  type CompiledRoute,
  closestReading,
  explainMismatch,
  furthestReadings,
  isKeyed,
  problemWith,
  shownPattern,
  splitLine,
} from "@njia/cli/internal";
import type { Finding } from "./report.js";
import { lineOf, readingFor, routeOf } from "./sample-lines.js";

/** The words that the app would get, without what is the shell's: variables before them, pipes and redirections. */
function wordsOf(line: string, name: string): string[] {
  const all = splitLine(line).commands[0] ?? [];
  const isOperator = ({ start }: { start: number }): boolean => /^(?:[|;&]|\d*>|<\s)/.test(line.slice(start));
  const start = all.findIndex(
    ({ text }, at) =>
      text === name &&
      all.slice(0, at).every((word, before) => /^\w+=/.test(word.text) || all.slice(before, at).some(isOperator)),
  );
  const own = all.slice(start + 1);
  const end = own.findIndex(isOperator);
  return own.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
}

/** An example of the app itself has no route, and may show any command. */
function problemOf(app: AppDefinition, route: CompiledRoute | undefined, line: string): string | undefined {
  if (splitLine(line).quote) return "does not parse: a quote is never closed";
  const words = wordsOf(line, app.name);
  // An example may count on a variable.
  const env = Object.fromEntries(
    (route ? [route] : app.table.all())
      .flatMap(({ allOptions }) => allOptions)
      .flatMap((option) => (option.env && option.required ? [[option.env, "1"]] : [])),
  );
  const reading = readingFor(app, words, env);
  if (!reading || reading.pasted) {
    const isBuiltIn = ["help", ...app.builtIns.flatMap((builtIn) => builtIn.words)].some((word) =>
      words.includes(word),
    );
    // What `onUnknownCommand` answers cannot be known without running it.
    const isUnknown =
      app.onUnknownCommand &&
      !app.table.all().some(({ spellings }) => spellings[0]?.some((word) => words.includes(word)));
    if (!route && (isBuiltIn || isUnknown || words.length === 0)) return undefined;
    const readings = furthestReadings(app.table.forms(), lineOf(app, words));
    if (readings.some(({ wantsHelp }) => wantsHelp)) return undefined;
    const { message, hint = "" } = explainMismatch(closestReading(readings), readings, words, {
      program: app.name,
      env,
      builtIns: [],
    });
    return `does not parse: ${message}${hint.startsWith("Did") ? `. ${hint.split("\n", 1)[0]}` : ""}`;
  }
  if (route && routeOf(reading) !== route) return `picks another route, '${shownPattern(routeOf(reading))}'`;
  for (const [target, texts] of reading.texts) {
    const value = "names" in target ? !isKeyed(target) && target.value : target;
    // What the shell expands, and what stands for a value, cannot be judged.
    const problem =
      value &&
      texts.map((text) => !/[$`*]|^<.*>$/.test(text) && problemWith(value, text, app.table.types)).find(Boolean);
    if (problem) return `does not parse: <${value.name}> is wrong: ${problem}`;
  }
  return undefined;
}

export function checkExamples(app: AppDefinition): Finding[] {
  return [undefined, ...app.table.all()].flatMap((route) =>
    ((route ?? app.table.root).examples ?? []).flatMap(({ line }): Finding[] => {
      const problem = problemOf(app, route, line);
      const finding = { severity: "error", code: "bad_example", route: route && shownPattern(route) } as const;
      return problem
        ? [
            {
              ...finding,
              message: `the example '${line}' ${problem}`,
              fix: "Write it as a user would type this route.",
            },
          ]
        : [];
    }),
  );
}
