import { showControls } from "@njia/terminal/internal";
import { messageOf, UsageError } from "../errors.js";
import type { Objection } from "../matching/bind-args.js";
import type { Route } from "../table/route.js";
import { usageLine } from "./notation.js";
import { didYouMean, pastedDash, quote } from "./suggest.js";

/** Words the error for a bad value, or for options that do not go together. */
export function explainRefusal(objection: Objection, route: Route, program: string): UsageError {
  const { code } = objection;
  const usage = usageLine(program, route);
  if (objection.code !== "invalid_value") {
    const [name, other] = [objection.option, objection.other].map(({ names, env }) =>
      env ? `${names[0]} (or ${env})` : names[0],
    );
    const message = code === "missing_option" ? `${name} requires ${other}` : `${name} cannot be used with ${other}`;
    return new UsageError(message, { code, usage });
  }
  const { target, text, origin, cause } = objection;
  const isOption = "names" in target;
  const name = isOption ? target.names[0] : `<${target.name}>`;
  const source =
    origin === "default" ? " (its default)" : origin === "variable" && isOption ? ` (from ${target.env})` : "";
  const hint = pastedDash(text) ?? didYouMean(text, (isOption ? target.value : target)?.choices ?? []);
  const message = `invalid value ${quote(text)} for ${name}${source}: ${showControls(messageOf(cause))}`;
  return new UsageError(message, { code, usage, hint });
}
