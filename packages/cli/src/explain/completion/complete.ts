import { safeLine, stripAnsi } from "@njia/terminal/text";
import { runText } from "../../messages/run.js";
import { areRivals, givenOptions, isPresent } from "../../routing/matching/given-options.js";
import type { Line } from "../../routing/matching/line.js";
import { readOptionWord } from "../../routing/matching/option-word.js";
import { addsUp, Reading } from "../../routing/matching/reading.js";
import { isCatchAll, negationsOf, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import type { Completion } from "../../routing/routes/candidate.js";
import { levelsOf } from "../../routing/routes/definitions.js";
import { areAlternatives } from "../../routing/routes/requirements.js";
import { literalsOf } from "../../routing/routes/route.js";
import { withDashesOf } from "../../routing/routes/syntax.js";
import { composed } from "../../routing/values/same-word.js";
import { isOnOffer, offeredSpellings } from "../usage/deprecation.js";
import { type Completing, valueCandidates } from "./value-candidates.js";

function whole(value: string, description: string | undefined): Completion {
  return { value, description, partial: false };
}

function literalCandidates({ route, position, literals, phase }: Reading, run: Completing, word: string): Completion[] {
  const segment = route.segments[position];
  if (typeof segment !== "string" || phase === "values" || !isOnOffer(route, position)) return [];
  const isLast = literals + 1 === literalsOf(route).length;
  const path = route.segments.slice(0, position + 1);
  const group = run.table.groups.find(
    ({ words }) => words.length === path.length && words.every((known, at) => known === path[at]),
  );
  const description = (isLast ? route.description : undefined) ?? group?.description;
  // An alias is offered when its command is not, so that one Tab still completes the command.
  const spellings =
    (word !== "" || run.isInRepl) && segment.startsWith(word) ? [segment] : offeredSpellings(route, position);
  return spellings.map((spelling) => whole(spelling, description));
}

function optionCandidates(reading: Reading, run: Completing, word: string): Completion[] {
  const { route, texts, position } = reading;
  const isNamed = position >= route.spellings.length;
  if (reading.phase !== "options" || (route.hidden && !isNamed)) return [];
  // Before the command is named, only the options of the levels already entered make sense.
  const entered = isNamed
    ? []
    : levelsOf(route.definition).filter((level) => "words" in level && level.words.length <= position);
  const shared = entered.flatMap((level) => run.table.optionsAt(level)).map(({ key }) => key);
  const options = route.allOptions.filter((option) => isNamed || shared.includes(option.key));

  const picked = { route, texts, options: givenOptions(route, texts, {}, undefined) };
  const typed = [...texts.keys()].filter((target) => isPresent(picked, target));
  const open = options.filter(
    (option) =>
      !option.hidden &&
      option.deprecated === false &&
      (addsUp(option) || !texts.has(option)) &&
      !typed.some((other) => areRivals(route, option, other)),
  );
  const spell = (option: Option): string[] => [
    ...(word === "" ? [option.names[0]] : option.names),
    ...negationsOf(option),
  ];
  return [
    ...open.flatMap((option) =>
      spell(option).map((name) => whole(withDashesOf(route.traits, word, name), option.description)),
    ),
    ...(word === "" || route.passThrough || reading.wantsHelp ? [] : [whole("--help", runText("helpDescription"))]),
  ];
}

/** The parameters that the next word could end up in. After a catch-all, that depends on the words still to come. */
function parametersAt({ route, position, texts }: Reading, next: Parameter): Parameter[] {
  const isSatisfied = isCatchAll(next) && next !== route.rest && (!next.atLeastOne || texts.has(next));
  const following = isSatisfied ? route.segments.slice(position + 1) : [];
  return [next, ...following.filter((segment) => typeof segment !== "string")];
}

async function candidatesOf(reading: Reading, run: Completing, word: string): Promise<Completion[]> {
  const { route, awaiting, phase } = reading;
  const isOptionWord = word.startsWith("-") && phase === "options";
  if (awaiting?.value && (!isOptionWord || reading.optionAwaitingValue))
    return valueCandidates(run, reading, awaiting.value, word);
  if (isOptionWord) {
    const { option, inline } = (word.includes("=") && readOptionWord(route, word)?.at(-1)) || {};
    if (typeof option !== "object" || !option.value || inline === undefined)
      return optionCandidates(reading, run, word);
    const prefix = word.slice(0, word.length - inline.length);
    const values = await valueCandidates(run, reading, option.value, inline);
    return values.map((candidate) => ({ ...candidate, value: prefix + candidate.value }));
  }
  const segment = phase === "values" && route.rest ? route.rest : route.segments[reading.position];
  if (typeof segment === "object") {
    const isOpen = (parameter: Parameter): boolean =>
      ![...reading.texts.keys()].some((other) => areAlternatives(route, parameter, other));
    const lists = parametersAt(reading, segment)
      .filter(isOpen)
      .map((parameter) => valueCandidates(run, reading, parameter, word));
    return (await Promise.all(lists)).flat();
  }
  return segment === undefined && word === ""
    ? optionCandidates(reading, run, word)
    : literalCandidates(reading, run, word);
}

/** Keeps the candidates that continue the word, once each, and that can be typed on one line. */
function narrow(candidates: readonly Completion[], word: string): Completion[] {
  const unique: Map<string, Completion> = new Map();
  for (const candidate of candidates) {
    if (unique.get(candidate.value)?.description || !/^[^\0-\x1f\x7f-\x9f]+$/.test(candidate.value)) continue;
    const description = candidate.description && stripAnsi(safeLine(candidate.description.split("\n", 1)[0] ?? ""));
    unique.set(candidate.value, { ...candidate, description });
  }
  const all = [...unique.values()];
  const exact = all.filter(({ value }) => value.startsWith(word));
  const folded = (text: string): string => composed(text).toLowerCase();
  return exact.length > 0 ? exact : all.filter(({ value }) => folded(value).startsWith(folded(word)));
}

/** The completion engine of the shells and the REPL: the candidates for the last of the words. */
export async function complete(run: Completing, typed: readonly string[]): Promise<Completion[]> {
  const word = typed.at(-1) ?? "";
  const line = run.lineOf(typed.slice(0, -1));
  const words = line.unclaimed;
  const read = (before: Line): Reading[] =>
    run.table
      .forms()
      .map((route) => new Reading(route, before))
      .filter((reading) => !reading.misfit);

  const readings = read(line);
  if (readings.length === 0 && words[0] === "help") {
    return narrow(
      read(run.lineOf(words.slice(1))).flatMap((reading) => literalCandidates(reading, run, word)),
      word,
    );
  }
  // An option that every route shares would otherwise be asked about once for each.
  const asked: Set<string> = new Set();
  const candidates: Completion[][] = [];
  for (const reading of readings) {
    const hasOwnSources = levelsOf(reading.route.definition).some((level) => level.parent && level.completions);
    const shared = reading.position === 0 && !hasOwnSources && reading.awaiting?.value;
    const identity = shared ? `${shared.key} ${shared.type} ${shared.choices}` : undefined;
    if (identity && asked.has(identity)) continue;
    if (identity) asked.add(identity);
    candidates.push(await candidatesOf(reading, run, word));
    if (reading.awaiting?.acceptsBoolean && word !== "")
      candidates.push(["true", "false"].map((truth) => whole(truth, undefined)));
  }
  if (words.length === 0) {
    const builtIns = run.builtIns.flatMap((builtIn) =>
      builtIn.words.slice(0, word === "" ? 1 : undefined).map((name) => whole(name, builtIn.description)),
    );
    candidates.push(
      [whole("help", runText("helpDescription")), ...builtIns].filter(
        ({ value }) => value.startsWith("-") === word.startsWith("-"),
      ),
    );
  }
  return narrow(candidates.flat(), word);
}
