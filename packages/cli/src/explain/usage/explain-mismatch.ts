import type { Env } from "@njia/terminal";
import { UsageError } from "../../errors.js";
import { missingOption } from "../../routing/matching/given-options.js";
import type { Reading } from "../../routing/matching/reading.js";
import type { Option } from "../../routing/pattern/pattern.js";
import { spellingsOf } from "../../routing/routes/compiled-route.js";
import { literalsOf } from "../../routing/routes/route.js";
import { shownWord } from "../../routing/values/secrets.js";
import { hasAllLiterals } from "./closest-reading.js";
import { commandNotation, negationsOf, segmentNotation, usageLine, valueNotation } from "./notation.js";
import { didYouMean, pastedDash, quote } from "./suggest.js";

/** What an explanation needs to know beside the routes. */
export interface Setting {
  /** The program's name; empty inside the REPL. */
  readonly program: string;
  readonly env: Env;
  /** The words that work without being routes, such as `help` and `--version`. */
  readonly builtIns: readonly string[];
}

const MOST_LISTED = 20;

/** The literals that the visible routes would have taken next. */
function expectedLiterals(readings: readonly Reading[]): string[] {
  return readings.flatMap(({ route, position }) => (route.hidden ? [] : spellingsOf(route, position)));
}

function join(...sentences: (string | undefined)[]): string | undefined {
  return sentences.filter(Boolean).join("\n") || undefined;
}

/** Says that an option took a word, which may have been meant for what is now missing. */
function tookHint(option: Option, word: string): string {
  const [name] = option.names;
  const mayBeBare = option.value?.optional || option.value?.catchAll;
  const advice = mayBeBare ? `Put ${name} last, or attach its value with '='.` : `Give ${name} a value of its own.`;
  return `${name} took ${quote(shownWord(option, word))} as its value. ${advice}`;
}

/** The hint for a line in which an option took the very literal that is missing. */
function tookCommand(readings: readonly Reading[]): string | undefined {
  for (const { route, position, taken } of readings) {
    const found = route.hidden ? undefined : taken.find(({ word }) => spellingsOf(route, position).includes(word));
    if (found) return tookHint(found.option, found.word);
  }
  return undefined;
}

function listCommands(readings: readonly Reading[], { program }: Setting): string {
  const visible = readings.filter(({ route }) => !route.hidden && !route.shortened);
  const pointer = `Run '${program ? `${program} --help` : "help"}' to see all commands.`;
  if (!visible[0]?.literals) return pointer;
  const commands = [...new Set(visible.map(({ route }) => `  ${commandNotation(route)}`))];
  return ["Commands:", ...commands.slice(0, MOST_LISTED), ...(commands.length > MOST_LISTED ? [pointer] : [])].join(
    "\n",
  );
}

export function unknownCommand(word: string, readings: readonly Reading[], setting: Setting): UsageError {
  const isFirstWord = !readings[0]?.literals;
  const known = [...expectedLiterals(readings), ...(isFirstWord ? setting.builtIns : [])];
  if (isFirstWord && setting.builtIns.includes(word)) {
    return new UsageError(`${quote(word)} works only as the sole word`, { code: "unexpected_argument" });
  }
  const advice = known.includes(word) ? "Words after '--' are values, never commands." : didYouMean(word, known);
  const hint = join(pastedDash(word), tookCommand(readings) ?? advice, listCommands(readings, setting));
  return new UsageError(`unknown command ${quote(word)}`, { code: "unknown_command", hint });
}

function unknownOption(word: string, readings: readonly Reading[], setting: Setting, usage?: string): UsageError {
  const name = word.startsWith("--") ? (word.split("=", 1)[0] ?? word) : word;
  const options = readings.flatMap(({ route }) => route.allOptions).filter((option) => !option.hidden);
  const known = [...options.flatMap((option) => [...option.names, ...negationsOf(option)]), "--help"];
  const joined = readings.find((reading) => reading.unjoined?.word === word)?.unjoined;
  const hint = joined
    ? `Join it to its value with '=': ${quote(`${word}=${joined.next ?? "<value>"}`)}.`
    : setting.builtIns.includes(word)
      ? `${quote(word)} works only as the sole word.`
      : known.includes(name)
        ? `${quote(name)} belongs to another form of this command.`
        : didYouMean(name, [...known, ...setting.builtIns.filter((builtIn) => builtIn.startsWith("-"))]);
  return new UsageError(`unknown option ${quote(name)}`, { code: "unknown_option", hint, usage });
}

function missingValue(option: Option, word: string | undefined, usage: string | undefined): UsageError {
  const [name] = option.names;
  const hint =
    word === undefined
      ? undefined
      : `${quote(word)} was not taken as the value. If it is meant as one, write ${quote(`${name}=${word}`)}.`;
  return new UsageError(`missing value for ${name}${valueNotation(option)}`, { code: "missing_value", usage, hint });
}

function explainRoute(reading: Reading, readings: readonly Reading[], setting: Setting): UsageError {
  const { route, misfit, starved, taken } = reading;
  const usage = usageLine(setting.program, route);
  if (misfit?.code === "unknown_option")
    return unknownOption(misfit.word, readings.filter(hasAllLiterals), setting, usage);
  if (misfit?.code === "missing_value") return missingValue(misfit.option, misfit.word, usage);

  // A slip in a subcommand can look like a wrong argument of the command above it.
  const stray = readings.find((other) => other.strayWord !== undefined)?.strayWord;
  const slip =
    tookCommand(readings) ?? (stray === undefined ? undefined : didYouMean(stray, expectedLiterals(readings)));
  if (misfit) {
    const isLate = route.optionsFirst && route.byName.has(misfit.word.replace(/=.*/s, ""));
    const hint = join(pastedDash(misfit.word), slip, isLate ? "Options must come before the arguments." : undefined);
    return new UsageError(`unexpected argument ${quote(misfit.word)}`, { code: "unexpected_argument", usage, hint });
  }
  if (starved) return missingValue(starved, undefined, usage);
  const option = missingOption(route, reading.texts, setting.env);
  const [first] = reading.missing;
  if (first === undefined && option) {
    const message = `missing option ${option.names[0]}${valueNotation(option)}${option.env ? ` (or set ${option.env})` : ""}`;
    return new UsageError(message, { code: "missing_option", usage });
  }
  const choices =
    typeof first === "object" && first.kind === "choice" ? `: expected one of ${first.choices.join(", ")}` : "";
  const greedy = taken.findLast(({ option: { value } }) => value?.optional || value?.catchAll);
  const hint = slip ?? (greedy && tookHint(greedy.option, greedy.word));
  const message = `missing argument ${segmentNotation(first ?? "")}${choices}`;
  return new UsageError(message, { code: "missing_argument", usage, hint });
}

/** The error for a line that ends before a literal. After a value, that is a missing word rather than a missing command. */
function missingCommand(closest: Reading, readings: readonly Reading[], setting: Setting): UsageError {
  const { route, position, texts } = closest;
  const code = "missing_command";
  const hint = join(tookCommand(readings), listCommands(readings, setting));
  const previous = route.segments[position - 1];
  const [first] = closest.missing;
  if (typeof previous === "object" && typeof first === "string") {
    const peers = readings.filter((other) => other.position === position && other.strayWord === undefined);
    const expected = new Set(peers.flatMap((other) => (other.route.hidden ? [] : spellingsOf(other.route, position))));
    const message = `missing ${[...expected.add(first)].map(quote).join(" or ")} after ${quote(texts.get(previous)?.[0] ?? "")}`;
    return new UsageError(
      message,
      expected.size > 1 ? { code, hint } : { code, usage: usageLine(setting.program, route) },
    );
  }
  const path = literalsOf(route).slice(0, closest.literals).join(" ");
  return new UsageError(path ? `${quote(path)} needs a command` : "missing command", { code, hint });
}

/** Words the error for a command line that no route fits, from the routes that came closest. */
export function explainMismatch(
  closest: Reading | undefined,
  readings: readonly Reading[],
  words: readonly string[],
  setting: Setting,
): UsageError {
  const pasted = [closest, ...readings].find((reading) => reading?.pasted)?.pasted;
  if (pasted) {
    const [word, meant] = [pasted.word, pasted.meant].map((text) => quote(text.replace(/=.*/s, "")));
    const hint = `It has a typographic dash. Type ${meant}, with plain hyphens; or put it after '--' if it is a value.`;
    const usage = closest && hasAllLiterals(closest) ? usageLine(setting.program, closest.route) : undefined;
    const { misfit } = closest ?? {};
    const code = misfit?.word === pasted.word && misfit.code !== "missing_value" ? misfit.code : "unknown_option";
    return new UsageError(`${code.replace("_", " ")} ${word}`, { code, hint, usage });
  }
  const stray = readings.find((reading) => reading.strayWord !== undefined)?.strayWord;
  if (closest && hasAllLiterals(closest)) {
    // After `db` or no word at all, a further word is a wrong command rather than a wrong argument.
    const takesNoWords = closest.route.segments.length === closest.literals;
    const isSurplus = takesNoWords && closest.misfit?.code === "unexpected_argument";
    const isCommand = stray !== undefined && (isSurplus || closest.strayWord !== undefined);
    return isCommand ? unknownCommand(stray, readings, setting) : explainRoute(closest, readings, setting);
  }
  if (!closest) return unknownCommand(words[0] ?? "", readings, setting);
  if (closest.unjoined) return unknownOption(closest.unjoined.word, readings, setting);
  if (closest.strayWord !== undefined) return unknownCommand(closest.strayWord, readings, setting);
  if (closest.misfit?.code === "unknown_option") return unknownOption(closest.misfit.word, readings, setting);
  if (closest.misfit?.code === "missing_value")
    return missingValue(closest.misfit.option, closest.misfit.word, undefined);
  return missingCommand(closest, readings, setting);
}
