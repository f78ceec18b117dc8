import { ask, confirm, type ITerminal, multiSelect, select } from "@njia/terminal";
import { isCi } from "@njia/terminal/internal";
import { messageOf } from "../../errors.js";
import { discreetReason } from "../../explain/usage/explain-refusal.js";
import { usageText } from "../../messages/usage.js";
import { bindArgs } from "../../routing/matching/bind-args.js";
import { givenOptions, missingOption } from "../../routing/matching/given-options.js";
import type { Texts } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import { Refusal } from "../../routing/matching/refusal.js";
import { isKeyed, isList, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import { splitLine } from "../../routing/shell/split-line.js";
import { convert } from "../../routing/values/convert.js";
import { itemsOf, wordsFor } from "../../routing/values/lists.js";
import { isSecret } from "../../routing/values/secrets.js";
import type { Action } from "../decide/decision.js";
import type { Run } from "../run.js";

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

export async function askFor(run: Run, terminal: ITerminal, target: Target, value: Parameter): Promise<string[]> {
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

/** Whether a value that was typed is wrong, so that all answers would be in vain. */
async function hasWrongValue(run: Run, { route, texts }: Reading): Promise<boolean> {
  try {
    await bindArgs({ route, texts, options: givenOptions(route, texts, run.env) }, run.app.table.types, run);
    return false;
  } catch (error) {
    return (
      error instanceof Refusal &&
      error.objection.code === "invalid_value" &&
      texts.has(error.objection.target) &&
      error.objection.text !== ""
    );
  }
}

/** The words of a line, with those that it lacks asked for; `undefined` if it lacks what cannot be asked. */
async function askForMissing(run: Run, terminal: ITerminal, reading: Reading): Promise<Texts | undefined> {
  const { route, starved, missing } = reading;
  const wanted: Target[] = [...(starved ? [starved] : []), ...missing.filter((segment) => typeof segment !== "string")];
  const texts: Texts = new Map(reading.texts);
  for (const target of wanted) texts.set(target, [""]);
  for (let option = missingOption(route, texts, run.env); option; option = missingOption(route, texts, run.env)) {
    if (!option.value) return undefined;
    wanted.push(option);
    texts.set(option, [""]);
  }
  if (wanted.length === 0) return undefined;
  // Running it as it is reports the wrong value.
  if (await hasWrongValue(run, reading)) return reading.texts;
  for (const target of wanted) {
    const value = "names" in target ? target.value : target;
    const typed = isList(target) ? (reading.texts.get(target) ?? []) : [];
    if (value) texts.set(target, [...typed, ...(await askFor(run, terminal, target, value))]);
  }
  return texts;
}

export function mayAsk(run: Run, terminal: ITerminal, isJson: boolean | undefined): boolean {
  return !isJson && terminal.isInteractive && !isCi(run.env);
}

/** Turns a usage error into a route, if a person can give what its line lacks. */
export async function withAnswers(run: Run, terminal: ITerminal, action: Action & { kind: "error" }): Promise<Action> {
  const { unfinished, isJson } = action;
  if (!unfinished || !mayAsk(run, terminal, isJson)) return action;
  const texts = await askForMissing(run, terminal, unfinished);
  return texts
    ? { kind: "route", route: unfinished.route.shortened?.whole ?? unfinished.route, texts, reading: unfinished }
    : action;
}
