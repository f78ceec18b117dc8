import { padEnd, visibleWidth } from "@njia/terminal/text";
import { UsageError } from "../../errors.js";
import { usageText } from "../../messages/usage.js";
import { missingOption } from "../../routing/matching/given-options.js";
import { readOptionWord } from "../../routing/matching/option-word.js";
import type { Reading } from "../../routing/matching/reading.js";
import { arityOf, type Option } from "../../routing/pattern/pattern.js";
import { spellingsOf } from "../../routing/routes/compiled-route.js";
import { literalsOf } from "../../routing/routes/route.js";
import { shownWord } from "../../routing/values/secrets.js";
import { closestReading, hasAllLiterals } from "./closest-reading.js";
import { isOnOffer, offeredSpellings } from "./deprecation.js";
import { explainLack } from "./explain-refusal.js";
import { distinctNotations, segmentNotation, usageLine } from "./notation.js";
import type { Setting } from "./setting.js";
import { didYouMean, eitherOf, pastedDash, quote } from "./suggest.js";
import { missingValue, mixedForms, takenName, unjoinedIn, unknownOption } from "./wrong-option.js";

const MOST_LISTED = 20;

/** The literals that the visible routes would have taken next. */
function expectedLiterals(readings: readonly Reading[]): string[] {
  return readings.flatMap(({ route, position }) => offeredSpellings(route, position));
}

function firstStrayWord(readings: readonly Reading[]): string | undefined {
  return readings.find((reading) => reading.strayWord !== undefined)?.strayWord;
}

function join(...sentences: (string | undefined)[]): string | undefined {
  return sentences.filter(Boolean).join("\n") || undefined;
}

/** The words that options took as their values, other than attached ones. */
function takenBy(reading: Reading): { option: Option; word: string }[] {
  return reading
    .entries()
    .flatMap(({ target, text, at }) =>
      "names" in target && reading.roles[at] !== "option" ? { option: target, word: text } : [],
    );
}

function isGreedy(option: Option): boolean {
  const { min, max } = arityOf(option);
  return max > min;
}

/** Says that an option took a word, which may have been meant for what is now missing. */
function tookHint(option: Option, word: string): string {
  const [name] = option.names;
  const mayBeBare = isGreedy(option);
  const taken = quote(shownWord(option, word));
  return mayBeBare
    ? usageText("tookValuePutLast", { option: name, word: taken })
    : usageText("tookValue", { option: name, word: taken });
}

/** The hint for a line in which an option took the very literal that is missing. */
function tookCommand(readings: readonly Reading[]): string | undefined {
  for (const reading of readings.filter(({ texts }) => texts.size > 0)) {
    const { route, position } = reading;
    const found = route.hidden
      ? undefined
      : takenBy(reading).find(({ word }) => spellingsOf(route, position).includes(word));
    if (found) return tookHint(found.option, found.word);
  }
  return undefined;
}

function listCommands(readings: readonly Reading[], { program }: Setting): string {
  const visible = readings.filter(({ route, literals }) => isOnOffer(route, literals) && !route.shortened);
  const pointer = usageText("seeAllCommands", { command: program ? `${program} --help` : "help" });
  if (!visible[0]?.literals) return pointer;
  const routes = [...new Set(visible.map(({ route }) => route))];
  const terms = distinctNotations(routes);
  const described = new Map(routes.map((route, at) => [terms[at] ?? "", route.description?.split("\n", 1)[0] ?? ""]));
  const column = Math.max(...Array.from(described.keys(), (term) => visibleWidth(term)));
  const commands = Array.from(described, ([term, text]) => `  ${padEnd(term, column)}  ${text}`.trimEnd());
  return [
    usageText("commandsTitle"),
    ...commands.slice(0, MOST_LISTED),
    ...(commands.length > MOST_LISTED ? [pointer] : []),
  ].join("\n");
}

/** Whether the line has, in the place of a command, a word that is nearly one. */
export function isSlipInCommand(readings: readonly Reading[], { builtIns }: Setting): boolean {
  const stray = firstStrayWord(readings);
  const isValue = readings.some((reading) => hasAllLiterals(reading) && reading.misfit?.word !== stray);
  const known = expectedLiterals(readings);
  return (
    stray !== undefined &&
    !isValue &&
    ![...known, ...builtIns].includes(stray) &&
    didYouMean(stray, known) !== undefined
  );
}

/** "Did you mean 'issue list'?", for a word that names a command further down. */
function deeperCommands(word: string, readings: readonly Reading[]): string | undefined {
  const found = readings.flatMap(({ route, position }) => {
    const at = route.spellings.findIndex(
      (_words, depth) => depth > position && offeredSpellings(route, depth).includes(word),
    );
    return at < 0 || !isOnOffer(route, position)
      ? []
      : literalsOf(route)
          .slice(0, at + 1)
          .join(" ");
  });
  return found.length > 0 ? usageText("didYouMean", { words: eitherOf([...new Set(found)].slice(0, 3)) }) : undefined;
}

/** The error for an option that stands before a command which does not take it, though others do. */
function misplacedOption(word: string, readings: readonly Reading[], setting: Setting): UsageError | undefined {
  const owner = readings.find(({ route, position }) => spellingsOf(route, position).includes(word));
  const before = owner?.line.words.slice(0, owner.line.words.indexOf(word)) ?? [];
  if (!owner || before.includes("--")) return undefined;
  const option = before.find((typed) => typed.startsWith("-") && !readOptionWord(owner.route, typed));
  return option === undefined
    ? undefined
    : unknownOption(option, [owner], setting, usageLine(setting.program, owner.route));
}

export function unknownCommand(word: string, readings: readonly Reading[], setting: Setting): UsageError {
  const isFirstWord = !readings[0]?.literals;
  const known = [...expectedLiterals(readings), ...(isFirstWord ? setting.builtIns : [])];
  if (isFirstWord && setting.builtIns.includes(word)) {
    return new UsageError(usageText("onlyAlone", { word: quote(word) }), { code: "unexpected_argument" });
  }
  const misplaced = misplacedOption(word, readings, setting);
  if (misplaced) return misplaced;
  const isAfterDashes = known.includes(word) && readings.some(({ phase }) => phase === "values");
  const advice = isAfterDashes
    ? usageText("afterDashes")
    : (deeperCommands(word, readings) ??
      didYouMean(
        word,
        known.filter((other) => other !== word),
      ));
  const hint = join(pastedDash(word), tookCommand(readings) ?? advice, listCommands(readings, setting));
  return new UsageError(usageText("unknownCommand", { word: quote(word) }), { code: "unknown_command", hint });
}

function explainRoute(reading: Reading, readings: readonly Reading[], setting: Setting): UsageError {
  const { route, misfit, optionAwaitingValue } = reading;
  const usage = usageLine(setting.program, route);
  if (misfit?.code === "unknown_option") {
    const forms = readings.filter(hasAllLiterals);
    return mixedForms(misfit.word, reading, forms, setting) ?? unknownOption(misfit.word, forms, setting, usage);
  }
  if (misfit?.code === "missing_value") return missingValue(misfit.option, misfit.word, usage);

  // A slip in a subcommand can look like a wrong argument of the command above it.
  const stray = firstStrayWord(readings);
  const slip =
    tookCommand(readings) ?? (stray === undefined ? undefined : didYouMean(stray, expectedLiterals(readings)));
  if (misfit) {
    const isLate = route.optionsFirst && route.byName.has(misfit.word.replace(/=.*/s, ""));
    const hint = join(pastedDash(misfit.word), slip, isLate ? usageText("optionsFirst") : undefined);
    return new UsageError(usageText("unexpectedArgument", { word: quote(misfit.word) }), {
      code: "unexpected_argument",
      usage,
      hint,
    });
  }
  if (optionAwaitingValue) return missingValue(optionAwaitingValue, undefined, usage);
  const option = missingOption(route, reading.texts, setting.env, reading.line.held);
  const [first] = reading.missing;
  if (first === undefined && option) return explainLack(option, usage);
  const choices = typeof first === "object" && first.kind === "choice" ? first.choices.join(", ") : "";
  const greedy = takenBy(reading).findLast(({ option }) => isGreedy(option));
  const hint = slip ?? (greedy && tookHint(greedy.option, greedy.word));
  const name = segmentNotation(first ?? "");
  const message = choices ? usageText("missingChoice", { name, choices }) : usageText("missingArgument", { name });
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
    const expected = new Set(peers.flatMap((other) => offeredSpellings(other.route, position)));
    const message = usageText("missingWord", {
      words: eitherOf([...expected.add(first)]),
      previous: quote(texts.get(previous)?.[0] ?? ""),
    });
    return new UsageError(
      message,
      expected.size > 1 ? { code, hint } : { code, usage: usageLine(setting.program, route) },
    );
  }
  const path = literalsOf(route).slice(0, closest.literals).join(" ");
  return new UsageError(path ? usageText("needsCommand", { group: quote(path) }) : usageText("missingCommand"), {
    code,
    hint,
  });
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
    const hint = usageText("typographicOption", { meant });
    const usage = closest && hasAllLiterals(closest) ? usageLine(setting.program, closest.route) : undefined;
    const { misfit } = closest ?? {};
    const code = misfit?.word === pasted.word && misfit.code !== "missing_value" ? misfit.code : "unknown_option";
    const message =
      code === "unexpected_argument"
        ? usageText("unexpectedArgument", { word })
        : usageText("unknownOption", { option: word });
    return new UsageError(message, { code, hint, usage });
  }
  // A route such as "" has all its words at once. A command that is named later on, and has the option, is meant instead.
  const unknown =
    closest && hasAllLiterals(closest) && closest.misfit?.code === "unknown_option" && closest.misfit.word;
  const meant = readings.filter(
    (other) =>
      unknown &&
      !hasAllLiterals(other) &&
      readOptionWord(other.route, unknown) &&
      spellingsOf(other.route, other.position).some((word) => words.includes(word)),
  );
  if (meant.length > 0) return explainMismatch(closestReading(meant), meant, words, setting);
  const stray = firstStrayWord(readings);
  if (closest && hasAllLiterals(closest)) {
    // After `db` or no word at all, a further word is a wrong command rather than a wrong argument.
    const takesNoWords = closest.route.segments.length === closest.literals;
    const isSurplus = takesNoWords && closest.misfit?.code === "unexpected_argument";
    const isCommand = stray !== undefined && (isSurplus || closest.strayWord !== undefined);
    return isCommand ? unknownCommand(stray, readings, setting) : explainRoute(closest, readings, setting);
  }
  if (!closest) return unknownCommand(words[0] ?? "", readings, setting);
  const unjoined = unjoinedIn(closest);
  if (unjoined) return unknownOption(unjoined.word, readings, setting);
  if (closest.strayWord !== undefined)
    return takenName(readings, setting) ?? unknownCommand(closest.strayWord, readings, setting);
  if (closest.misfit?.code === "unknown_option") return unknownOption(closest.misfit.word, readings, setting);
  if (closest.misfit?.code === "missing_value")
    return missingValue(closest.misfit.option, closest.misfit.word, undefined);
  return missingCommand(closest, readings, setting);
}
