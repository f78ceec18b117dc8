import { ask, confirm, type ITerminal, multiSelect, select } from "@njia/terminal";
import { isCi } from "@njia/terminal/internal";
import { messageOf } from "../../errors.js";
import { discreetReason } from "../../explain/usage/explain-refusal.js";
import { memberNotation } from "../../explain/usage/notation.js";
import { usageText } from "../../messages/usage.js";
import { bindEarly } from "../../routing/matching/bind-args.js";
import { givenOptions, isLacking, isPresent } from "../../routing/matching/given-options.js";
import { isKeyed, isList, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import type { Printer } from "../../routing/routes/printer.js";
import { splitLine } from "../../routing/shell/split-line.js";
import { convert } from "../../routing/values/convert.js";
import { itemsOf, wordsFor } from "../../routing/values/lists.js";
import { isSecret } from "../../routing/values/secrets.js";
import type { Action } from "../decide/decision.js";
import { choosePrinter } from "../printing/printers.js";
import type { Run } from "../run.js";
import type { Command } from "./command.js";

type Target = Parameter | Option;

/** Why a word cannot be a value, if it cannot. */
async function problemWith(run: Run, target: Target, value: Parameter, word: string): Promise<string | undefined> {
  const judged = value.kind === "input" && word !== "-" ? { ...value, kind: "file" as const } : value;
  try {
    for (const item of itemsOf(value, word)) await convert(judged, item, run.app.table.types, run);
    return undefined;
  } catch (error) {
    return isSecret(target) ? discreetReason(word, error, value) : messageOf(error);
  }
}

async function askFor(run: Run, terminal: ITerminal, target: Target, value: Parameter): Promise<string[]> {
  const name = "names" in target ? target.names[0] : target.name;
  const question = target.description ? `${target.description.split("\n", 1)[0]} (${name})` : name;
  const isMany = isList(target) || value.catchAll;
  if (value.kind === "bool" && !isMany) return [String(await confirm(terminal, question))];
  if (value.kind === "choice") {
    const options = { filter: value.choices.length > 12 };
    if (!isMany && !value.commaSeparated) return [await select(terminal, question, value.choices, options)];
    const picked = await multiSelect(terminal, question, value.choices, options);
    if (picked.length === 0) return askFor(run, terminal, target, value);
    return value.commaSeparated ? [wordsFor(value, picked).join(",")] : picked;
  }
  const wordsIn = (text: string): string[] =>
    isMany
      ? splitLine(text)
          .commands.flat()
          .map((word) => word.text)
      : [text];
  const validate = async (text: string): Promise<string | undefined> => {
    const words = text === "" ? [] : wordsIn(text);
    if (words.length === 0) return usageText("giveValue");
    if ("names" in target && isKeyed(target)) return undefined;
    return (await Promise.all(words.map((word) => problemWith(run, target, value, word)))).find(Boolean);
  };
  return wordsIn(await ask(terminal, question, { secret: isSecret(target), validate }));
}

function mayAsk(run: Run, terminal: ITerminal, printer: Printer | undefined): boolean {
  return !printer?.isJson && terminal.isInteractive && !isCi(run.env);
}

/** What a command lacks, in the order to ask. An answer may imply an option, which is then not asked for. */
function lackingIn({ run, route, texts, options, reading }: Command): Target[] {
  const { optionAwaitingValue, missing = [] } = reading ?? {};
  const wanted: Target[] = [
    ...(optionAwaitingValue ? [optionAwaitingValue] : []),
    ...missing.filter((segment) => typeof segment !== "string"),
  ];
  for (const option of route.allOptions) {
    const answered = new Map([...texts, ...wanted.map((target) => [target, [""]] as const)]);
    const given = options.get(option) ?? givenOptions(route, answered, run.env, run.held).get(option);
    if (isLacking(option, given)) wanted.push(option);
  }
  return wanted;
}

/** Asks for the values that no source has given, and says whether it did. */
export async function askForMissing(command: Command): Promise<boolean> {
  const { run, route, texts, terminal, reading, mismatch } = command;
  const wanted = lackingIn(command);
  const hasFlag = wanted.some((target) => "names" in target && !target.value);
  const isMet = (member: Target): boolean => isPresent(command, member) || wanted.includes(member);
  const open = route.requirements?.filter(({ members }) => !members.some(isMet)) ?? [];
  if (!reading || wanted.length + open.length === 0 || hasFlag || !mayAsk(run, terminal, choosePrinter(command, run))) {
    if (mismatch) throw mismatch;
    return false;
  }
  // After a wrong value, all answers would be in vain.
  for (const target of texts.keys())
    if (!wanted.includes(target)) await bindEarly(command, target, run.app.table.types, run);
  const answered = new Map(texts);
  const answer = async (target: Target): Promise<void> => {
    const value = "names" in target ? target.value : target;
    const typed = isList(target) ? (texts.get(target) ?? []) : [];
    answered.set(target, value ? [...typed, ...(await askFor(run, terminal, target, value))] : ["true"]);
  };
  for (const target of wanted) await answer(target);
  for (const { members } of open) {
    const picked = { route, texts: answered, options: givenOptions(route, answered, run.env, run.held) };
    if (members.some((member) => isPresent(picked, member))) continue;
    const shown = members.filter((member) => !("names" in member && member.hidden));
    const choices = shown.map((value) => ({ value, label: memberNotation(value), hint: value.description }));
    await answer(await select(terminal, usageText("whichToGive"), choices));
  }
  command.texts = answered;
  command.options = givenOptions(route, answered, run.env, run.held);
  return true;
}

/** Turns a usage error into a route, if a person may be able to give what its line lacks. */
export function toBeAsked(run: Run, terminal: ITerminal, action: Action & { kind: "error" }): Action {
  const { unfinished: reading, printer, error: mismatch } = action;
  if (!reading || !mayAsk(run, terminal, printer)) return action;
  return {
    kind: "route",
    route: reading.route.shortened?.whole ?? reading.route,
    texts: reading.texts,
    reading,
    mismatch,
  };
}
