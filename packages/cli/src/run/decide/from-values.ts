import { UsageError } from "../../errors.js";
import { didYouMean, quote } from "../../explain/usage/suggest.js";
import { usageText } from "../../messages/usage.js";
import { missingOption, statedWords } from "../../routing/matching/given-options.js";
import type { Texts } from "../../routing/matching/line.js";
import { addsUp } from "../../routing/matching/reading.js";
import { isList, isOptional, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import type { CallValues } from "../../routing/routes/context.js";
import { literalsOf, parametersOf, type Route } from "../../routing/routes/route.js";
import { wordsFor, wordsOfValue } from "../../routing/values/lists.js";
import type { Run } from "../run.js";
import type { Decision } from "./decision.js";

/** The error for a value whose key the route does not take. */
export function unknownKey(key: string, known: Iterable<string>): UsageError {
  return new UsageError(usageText("unexpectedArgument", { word: quote(key) }), {
    code: "unexpected_argument",
    hint: didYouMean(key, known),
  });
}

function wordsOf(target: Parameter | Option, value: CallValues[string]): readonly string[] | undefined {
  const isOption = "names" in target;
  const parameter = isOption ? target.value : target;
  if (typeof value === "boolean" && isOption && parameter?.optional)
    return value ? statedWords(target, value) : undefined;
  if (typeof value !== "object") return value === undefined ? undefined : [String(value)];
  const takesList = isOption
    ? addsUp(target) || isList(target)
    : target.catchAll || target.commaSeparated || target.kind === "pairs";
  if (!takesList) throw new UsageError(usageText("notAList", { name: quote(target.key) }), { code: "invalid_value" });
  if (isOption) return wordsOfValue(target, value);
  if (value.length > 0) return wordsFor(target, value);
  // An empty word is an empty list of items, and so replaces a default.
  return target.commaSeparated && !target.catchAll ? [""] : undefined;
}

function textsOf(route: CompiledRoute, values: CallValues, run: Run): Texts {
  const targets = new Map([...parametersOf(route), ...route.allOptions].map((target) => [target.key, target]));
  const texts: Map<Parameter | Option, readonly string[]> = new Map();
  for (const [key, value] of Object.entries(values)) {
    const target = targets.get(key);
    if (!target) throw unknownKey(key, targets.keys());
    const words = wordsOf(target, value);
    if (words) texts.set(target, words);
  }
  const missing =
    parametersOf(route).find((parameter) => !isOptional(parameter) && !texts.has(parameter)) ??
    missingOption(route, texts, run.env, run.held);
  if (missing)
    throw new UsageError(usageText("missingArgument", { name: quote(missing.key) }), { code: "missing_argument" });
  return texts;
}

/** The decision for a route with values that never pass through a command line. */
export function decideFromValues(run: Run, wanted: Route, values: CallValues): Decision {
  const routes = run.app.table.all();
  // The table is compiled anew after any change, so an older entry is known by its pattern.
  const route = routes.find((known) => known === wanted) ?? routes.find((known) => known.pattern === wanted.pattern);
  if (!route) throw new TypeError(`${quote(wanted.pattern)} is not a route of this app`);
  const line = { argv: literalsOf(route), claimed: run.claimed };
  try {
    return { ...line, action: { kind: "route", route, texts: textsOf(route, values, run) } };
  } catch (error) {
    return { ...line, action: { kind: "error", error } };
  }
}
