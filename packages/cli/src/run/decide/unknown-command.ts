import type { Line } from "../../routing/matching/line.js";
import { Reading } from "../../routing/matching/reading.js";
import { spellingsOf } from "../../routing/routes/compiled-route.js";
import type { Context, Folders } from "../../routing/routes/context.js";
import { isAmong } from "../../routing/values/same-word.js";
import type { UnknownCommandHandler } from "../app-definition.js";
import { printerOfLine } from "../printing/printers.js";
import { platform } from "../process/surroundings.js";
import { appFolders } from "../process/user-folders.js";
import type { Run } from "../run.js";
import type { Decision } from "./decision.js";

/** How the app's own options read the words before the first command word, if that word names nothing. */
function readingBeforeUnknown(run: Run, line: Line): Reading | undefined {
  const { table } = run.app;
  const bare = table.bare();
  const at = new Reading(bare, line).roles.indexOf("wrong");
  const word = line.words[at];
  if (word === undefined || word.startsWith("-") || line.isBuiltIn(word)) return undefined;
  if (table.all().some((route) => isAmong(word, spellingsOf(route, 0)))) return undefined;
  const before = new Reading(bare, run.lineOf(line.words.slice(0, at))).finish();
  return before.wantsHelp || before.optionAwaitingValue || before.pasted || before.phase !== "options"
    ? undefined
    : before;
}

/** Asks the app what an unknown command means. It gives other words, a decision, or nothing for the usual error. */
export async function decideUnknown(
  run: Run,
  line: Line,
  handler: UnknownCommandHandler,
): Promise<Decision | string[] | undefined> {
  const reading = readingBeforeUnknown(run, line);
  if (!reading) return undefined;
  const { env } = run;
  const before = reading.line.words;
  const place = {
    env,
    get cwd(): string {
      return run.cwd;
    },
    get folders(): Folders {
      return appFolders(run.app.name, env, platform());
    },
  };
  const known = { argv: line.words, claimed: [...run.claimed, ...reading.claimed] };
  try {
    const [word = "", ...rest] = line.words.slice(before.length);
    const answer = await handler([word, ...rest], place);
    if (answer === undefined) return undefined;
    if (typeof answer === "function") {
      const route = {
        ...reading.route,
        fromPlugin: false,
        handler: (_args: unknown, context: Context): unknown => answer(context),
      };
      return { ...known, action: { kind: "route", route, texts: reading.texts, reading } };
    }
    if (Array.isArray(answer) && answer.every((word) => typeof word === "string")) return [...before, ...answer];
    throw new TypeError("onUnknownCommand() must give an array of words, a function or undefined");
  } catch (error) {
    const printer = printerOfLine(run, reading);
    return { ...known, action: { kind: "error", error, printer, isFromApp: true } };
  }
}
