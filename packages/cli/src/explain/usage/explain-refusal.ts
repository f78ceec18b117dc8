import { showControls } from "@njia/terminal/text";
import { messageOf, UsageError } from "../../errors.js";
import type { Objection, Party } from "../../routing/matching/refusal.js";
import type { Parameter } from "../../routing/pattern/pattern.js";
import type { Route } from "../../routing/routes/route.js";
import { isSecret, maskValue, withoutValue } from "../../routing/values/secrets.js";
import { usageLine } from "./notation.js";
import { didYouMean, pastedDash, quote } from "./suggest.js";

function nameOf({ option: { names, env }, given }: Party): string {
  if (given?.impliedBy) return `${names[0]} (implied by ${given.impliedBy.names[0]})`;
  if (given?.source === "env") return `${names[0]} (from ${env})`;
  return env && !given ? `${names[0]} (or ${env})` : names[0];
}

/** The reason for a refusal, without the parts that quote the value. */
function reasonWithout(text: string, reason: string, value: Parameter | undefined): string {
  if (value?.kind === "custom") return withoutValue(reason, text) ?? `it is no valid ${value.type}`;
  return /^(?:json|duration|file|dir|input|output)$/.test(value?.kind ?? "")
    ? reason.replace(/ \(.*|, as in .*/s, "")
    : reason;
}

/** Words the error for a bad value, or for options that do not go together. */
export function explainRefusal(objection: Objection, route: Route, program: string): UsageError {
  const { code } = objection;
  const usage = usageLine(program, route);
  if (objection.code !== "invalid_value") {
    const [name, other] = objection.parties.map(nameOf);
    const message = code === "missing_option" ? `${name} requires ${other}` : `${name} cannot be used with ${other}`;
    return new UsageError(message, { code, usage });
  }
  const { target, text, given, cause } = objection;
  const isOption = "names" in target;
  const written = isOption ? target.names[0] : `<${target.name}>`;
  const name = !given ? `${written} (its default)` : isOption ? nameOf({ option: target, given }) : written;
  const value = isOption ? target.value : target;
  const reason = messageOf(cause);
  const isHidden = given?.source === "env" || isSecret(target);
  const shown = isHidden ? "" : ` ${quote(text)}`;
  const slip = isSecret(target) ? undefined : didYouMean(text, value?.choices ?? []);
  const hint = (isHidden ? undefined : pastedDash(text)) ?? slip;
  const said = isHidden || maskValue(text) !== text ? reasonWithout(text, reason, value) : reason;
  return new UsageError(`invalid value${shown} for ${name}: ${showControls(said)}`, { code, usage, hint });
}
