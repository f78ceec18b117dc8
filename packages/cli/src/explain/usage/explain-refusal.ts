import { showControls } from "@njia/terminal/text";
import { messageOf, UsageError } from "../../errors.js";
import type { Objection, Party } from "../../routing/matching/refusal.js";
import type { Route } from "../../routing/routes/route.js";
import { usageLine } from "./notation.js";
import { didYouMean, pastedDash, quote } from "./suggest.js";

function nameOf({ option: { names, env }, given }: Party): string {
  if (given?.impliedBy) return `${names[0]} (implied by ${given.impliedBy.names[0]})`;
  if (given?.source === "env") return `${names[0]} (from ${env})`;
  return env && !given ? `${names[0]} (or ${env})` : names[0];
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
  const hint = pastedDash(text) ?? didYouMean(text, (isOption ? target.value : target)?.choices ?? []);
  const message = `invalid value ${quote(text)} for ${name}: ${showControls(messageOf(cause))}`;
  return new UsageError(message, { code, usage, hint });
}
