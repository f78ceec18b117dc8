import { UsageError } from "../../errors.js";
import { usageText } from "../../messages/usage.js";
import { namesMeantBy, readOptionWord } from "../../routing/matching/option-word.js";
import type { Reading } from "../../routing/matching/reading.js";
import { hasCatchAll, negationsOf, type Option } from "../../routing/pattern/pattern.js";
import { type CompiledRoute, spellingsOf } from "../../routing/routes/compiled-route.js";
import { levelsOf } from "../../routing/routes/definitions.js";
import { withDashesOf } from "../../routing/routes/syntax.js";
import { MASK } from "../../routing/values/secrets.js";
import { usageLine, valueNotation } from "./notation.js";
import type { Setting } from "./setting.js";
import { didYouMean, eitherOf, quote } from "./suggest.js";

/** The first unknown option that a plugin would claim if its value were attached, and the word after it. */
export function unjoinedIn({ line, roles }: Reading): { word: string; next: string | undefined } | undefined {
  const at = line.words.findIndex(
    (word, index) => roles[index] === "wrong" && word.startsWith("-") && line.isClaimed(`${word}=`),
  );
  return at < 0 ? undefined : { word: line.words[at] ?? "", next: line.words[at + 1] };
}

/** Whether an option is one of those that a standalone route does without. */
function isLeftOut({ definition }: CompiledRoute, name: string): boolean {
  const options = definition.standalone ? levelsOf(definition).flatMap((level) => level.options ?? []) : [];
  return options.some(({ spec }) => spec.split(/[ ,?=*|]/).includes(name));
}

/** The likeliest reason why a word is no option. `name` is the word without its value. */
function hintFor(
  word: string,
  name: string,
  readings: readonly Reading[],
  { builtIns, isSecretArgument }: Setting,
): string | undefined {
  const joined = readings.map(unjoinedIn).find((found) => found?.word === word);
  if (joined) {
    const value = joined.next && isSecretArgument?.(`${word}=${joined.next}`) ? MASK : joined.next;
    return usageText("joinValue", { example: quote(`${word}=${value ?? usageText("valueSlot")}`) });
  }
  if (builtIns.includes(word)) return `${usageText("onlyAlone", { word: quote(word) })}.`;
  const route = readings[0]?.route;
  if (route && isLeftOut(route, name)) return usageText("notInherited", { option: quote(name) });
  const options = readings.flatMap(({ route }) => route.allOptions).filter((option) => !option.hidden);
  const known = [...options.flatMap((option) => [...option.names, ...negationsOf(option)]), "--help"];
  if (known.includes(name)) return usageText("otherForm", { option: quote(name) });
  const meant = route ? namesMeantBy(route, name) : [];
  if (meant.length > 1) return usageText("didYouMean", { words: eitherOf(meant) });
  const asTyped = (other: string): string => (route ? withDashesOf(route.traits, name, other) : other);
  const suggestion = didYouMean(
    name,
    [...known, ...builtIns.filter((builtIn) => builtIn.startsWith("-"))].map(asTyped),
  );
  return suggestion ?? (route && hasCatchAll(route) ? usageText("dashedValue") : undefined);
}

export function unknownOption(
  word: string,
  readings: readonly Reading[],
  setting: Setting,
  usage?: string,
): UsageError {
  const route = readings[0]?.route;
  const name = word.startsWith("--") || route?.traits.dashesAlike ? (word.split("=", 1)[0] ?? word) : word;
  const isBareFlag = name !== word && route?.traits.hasBareFlags && readOptionWord(route, name) !== undefined;
  if (isBareFlag)
    return new UsageError(usageText("takesNoValue", { option: quote(name) }), { code: "unknown_option", usage });
  const hint = hintFor(word, name, readings, setting);
  return new UsageError(usageText("unknownOption", { option: quote(name) }), { code: "unknown_option", hint, usage });
}

/** The error for an option of another form of the command, beside one that only this form has. */
export function mixedForms(
  word: string,
  { route, texts }: Reading,
  forms: readonly Reading[],
  { program }: Setting,
): UsageError | undefined {
  const given = [...texts.keys()].filter((target) => "names" in target);
  for (const { route: form } of forms) {
    const option = readOptionWord(form, word)?.find(
      ({ option }) => option !== "help" && !route.byName.has(option.names[0]),
    )?.option;
    const rival = given.find(({ names }) => !names.some((name) => form.byName.has(name)));
    if (typeof option !== "object" || option.hidden || form.hidden || !rival) continue;
    return new UsageError(usageText("conflicts", { option: option.names[0], other: rival.names[0] }), {
      code: "conflicting_options",
      usage: usageLine(program, route),
      hint: usageText("otherForm", { option: quote(option.names[0]) }),
    });
  }
  return undefined;
}

export function missingValue(option: Option, word: string | undefined, usage: string | undefined): UsageError {
  const [name] = option.names;
  const hint =
    word === undefined
      ? undefined
      : usageText("notTakenAsValue", { word: quote(word), example: quote(`${name}=${word}`) });
  return new UsageError(usageText("missingValue", { option: name + valueNotation(option) }), {
    code: "missing_value",
    usage,
    hint,
  });
}

/** The error for `-f a.yml logs`, where `logs` has made a flag of a name that takes a value elsewhere. */
export function takenName(readings: readonly Reading[], { program }: Setting): UsageError | undefined {
  for (const { route, position, roles, line, strayWord } of readings) {
    const [name = "", , next = ""] = line.words.slice(roles.length - 2);
    const isFlag = route.byName.get(name)?.flag !== undefined;
    if (strayWord === undefined || roles.length < 2 || !isFlag || !spellingsOf(route, position).includes(next))
      continue;
    const outer = readings.map((other) => other.route.byName.get(name)).find((option) => option?.value);
    const kept = route.inheritedOptions.find(({ key, hidden }) => key === outer?.key && !hidden);
    if (kept)
      return new UsageError(usageText("takesNoValue", { option: quote(name) }), {
        code: "unexpected_argument",
        hint: usageText("didYouMean", { words: quote(kept.names[0]) }),
        usage: usageLine(program, route),
      });
  }
  return undefined;
}
