import type { ITerminal } from "@njia/terminal";
import { divertToStderr } from "@njia/terminal/internal";
import type { Line } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import type { BuiltIn } from "../../routing/routes/built-in.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import { literalsOf } from "../../routing/routes/route.js";
import { isAmong } from "../../routing/values/same-word.js";
import { furthestReadings } from "../usage/closest-reading.js";
import { unknownCommand } from "../usage/explain-mismatch.js";
import type { Setting } from "../usage/setting.js";
import { formatHelp } from "./format-help.js";
import type { HelpPage } from "./help-page.js";
import { type HelpSubject, topicPage } from "./topic-page.js";

function startsWith(route: CompiledRoute, path: readonly string[]): boolean {
  const literals = literalsOf(route);
  return path.every((word, index) => isAmong(word, route.spellings[index] ?? literals.slice(index, index + 1)));
}

/** The literals that the words of `help <words>` name. Values between them may be given or left out. */
export function topicOfWords(routes: readonly CompiledRoute[], line: Line, setting: Setting): string[] {
  const path = line.words.filter((word) => !word.startsWith("-"));
  const named = routes.find((route) => startsWith(route, path));
  if (named) return literalsOf(named).slice(0, path.length);
  if (path.every((word) => setting.builtIns.includes(word))) return [];
  const readings = furthestReadings(routes, line);
  const topic = topicOfReadings(readings);
  const stray = readings.every((reading) => reading.strayWord !== undefined) || topic.length === 0;
  if (stray)
    throw unknownCommand(readings.find((reading) => reading.strayWord)?.strayWord ?? path[0] ?? "", readings, setting);
  return topic;
}

/** The literals that a command line got through. */
export function topicOfReadings([reading]: readonly Reading[]): string[] {
  return reading ? literalsOf(reading.route).slice(0, reading.literals) : [];
}

export function showHelp(
  { app, program, builtIns }: { app: HelpSubject; program: string; builtIns: readonly BuiltIn[] },
  path: readonly string[],
  given: ITerminal,
  isForStderr = false,
): void {
  const terminal = isForStderr ? divertToStderr(given) : given;
  const page = topicPage(
    app,
    path,
    app.table.forms().filter((route) => startsWith(route, path)),
    program,
    builtIns,
  );
  const width = terminal.windowWidth;
  const format = (shown: HelpPage): string => formatHelp(shown, width, terminal.supportsColor);
  const text = app.formatHelp ? app.formatHelp(page, { width, format }) : format(page);
  terminal.write(text.endsWith("\n") ? text : `${text}\n`);
}
