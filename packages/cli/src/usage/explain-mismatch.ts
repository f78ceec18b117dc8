import type { Env } from "@njia/terminal";
import { UsageError } from "../errors.js";
import { highest, missingOption } from "../matching/choose-route.js";
import { Reading } from "../matching/reading.js";
import type { CompiledRoute } from "../table/compile-route.js";
import { literalsOf } from "../table/route.js";
import { commandNotation, segmentNotation, usageLine, valueNotation } from "./notation.js";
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

export function hasAllLiterals(reading: Reading): boolean {
  return reading.literals === literalsOf(reading.route).length;
}

function closeness(reading: Reading): number[] {
  const { route, literals, roles, position } = reading;
  return [
    literals,
    Number(hasAllLiterals(reading)),
    Number(!route.hidden),
    -roles.filter((role) => role === "wrong").length,
    reading.givenOptions,
    Math.min(0, position - route.requiredSegments),
    route.segments.length * Number(reading.misfit?.code === "unexpected_argument"),
    -route.definition.order,
  ];
}

/** How each route reads the words, keeping those that got furthest through their literals. */
export function furthestReadings(routes: readonly CompiledRoute[], words: readonly string[]): Reading[] {
  const readings = routes.map((route) => new Reading(route, words));
  const most = readings.reduce((count, reading) => Math.max(count, reading.literals), 0);
  return readings.filter((reading) => reading.literals === most);
}

export function closestReading(readings: readonly Reading[]): Reading | undefined {
  return highest(readings, closeness);
}

/** The literals that the visible routes would have taken next. */
function expectedLiterals(readings: readonly Reading[]): string[] {
  return readings.flatMap(({ route, position }) => {
    const segment = route.segments[position];
    return route.hidden || typeof segment !== "string" ? [] : (route.spellings[position] ?? [segment]);
  });
}

function join(...sentences: (string | undefined)[]): string | undefined {
  return sentences.filter(Boolean).join("\n") || undefined;
}

function listCommands(readings: readonly Reading[], { program }: Setting): string {
  const visible = readings.filter(({ route }) => !route.hidden);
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
  const hint = join(pastedDash(word), advice, listCommands(readings, setting));
  return new UsageError(`unknown command ${quote(word)}`, { code: "unknown_command", hint });
}

function unknownOption(word: string, readings: readonly Reading[], setting: Setting, usage?: string): UsageError {
  const name = word.startsWith("--") ? (word.split("=", 1)[0] ?? word) : word;
  const options = readings.flatMap(({ route }) => route.allOptions).filter((option) => !option.hidden);
  const known = [...options.flatMap((option) => option.names), "--help"];
  const hint = setting.builtIns.includes(word)
    ? `${quote(word)} works only as the sole word.`
    : known.includes(name)
      ? `${quote(name)} belongs to another form of this command.`
      : didYouMean(name, [...known, ...setting.builtIns.filter((builtIn) => builtIn.startsWith("-"))]);
  return new UsageError(`unknown option ${quote(name)}`, { code: "unknown_option", hint, usage });
}

function explainRoute(reading: Reading, readings: readonly Reading[], setting: Setting): UsageError {
  const { route, misfit, awaiting } = reading;
  const usage = usageLine(setting.program, route);
  if (misfit?.code === "unknown_option")
    return unknownOption(misfit.word, readings.filter(hasAllLiterals), setting, usage);

  // A slip in a subcommand can look like a wrong argument of the command above it.
  const stray = readings.find((other) => other.strayWord !== undefined)?.strayWord;
  const slip = stray === undefined ? undefined : didYouMean(stray, expectedLiterals(readings));
  if (misfit && "word" in misfit) {
    const hint = join(pastedDash(misfit.word), slip);
    return new UsageError(`unexpected argument ${quote(misfit.word)}`, { code: "unexpected_argument", usage, hint });
  }
  const valueless = misfit?.option ?? (awaiting?.value?.optional ? undefined : awaiting);
  if (valueless) {
    const message = `missing value for ${valueless.names[0]}${valueNotation(valueless)}`;
    return new UsageError(message, { code: "missing_value", usage });
  }
  const option = missingOption(route, reading.texts, setting.env);
  const missing = route.segments.slice(reading.position, route.requiredSegments);
  if (missing.length === 0 && option) {
    const message = `missing option ${option.names[0]}${valueNotation(option)}${option.env ? ` (or set ${option.env})` : ""}`;
    return new UsageError(message, { code: "missing_option", usage });
  }
  const [first] = missing;
  const choices =
    typeof first === "object" && first.kind === "choice" ? `: expected one of ${first.choices.join(", ")}` : "";
  const message = `missing argument ${missing.slice(0, 1).map(segmentNotation).join("")}${choices}`;
  return new UsageError(message, { code: "missing_argument", usage, hint: slip });
}

/** Words the error for a command line that no route fits, from the routes that came closest. */
export function explainMismatch(
  closest: Reading | undefined,
  readings: readonly Reading[],
  words: readonly string[],
  setting: Setting,
): UsageError {
  const stray = readings.find((reading) => reading.strayWord !== undefined)?.strayWord;
  if (closest && hasAllLiterals(closest)) {
    // After `db` or no word at all, a further word is a wrong command rather than a wrong argument.
    const takesNoWords = closest.route.segments.length === closest.literals;
    const isCommand = stray !== undefined && takesNoWords && closest.misfit?.code === "unexpected_argument";
    return isCommand ? unknownCommand(stray, readings, setting) : explainRoute(closest, readings, setting);
  }
  if (!closest) return unknownCommand(words[0] ?? "", readings, setting);
  if (closest.strayWord !== undefined) return unknownCommand(closest.strayWord, readings, setting);
  if (closest.misfit?.code === "unknown_option") return unknownOption(closest.misfit.word, readings, setting);
  const path = literalsOf(closest.route).slice(0, closest.literals).join(" ");
  const message = path ? `${quote(path)} needs a command` : "missing command";
  return new UsageError(message, { code: "missing_command", hint: listCommands(readings, setting) });
}
