import { showControls } from "@njia/terminal/text";
import { BAD_CONFIG, CliError, messageOf, UsageError } from "../../errors.js";
import { usageText } from "../../messages/usage.js";
import type { Objection, Party } from "../../routing/matching/refusal.js";
import type { Option, Parameter } from "../../routing/pattern/pattern.js";
import type { Route } from "../../routing/routes/route.js";
import { isSecret, maskValue, withoutValue } from "../../routing/values/secrets.js";
import { choicesOf } from "../type-facts.js";
import { usageLine, valueNotation } from "./notation.js";
import { didYouMean, pastedDash, quote } from "./suggest.js";

function nameOf({ target, given }: Party): string {
  if (!("names" in target)) return `<${target.name}>`;
  const { names, env, config } = target;
  if (given?.impliedBy) return usageText("impliedBy", { option: names[0], other: given.impliedBy.names[0] });
  if (given?.source === "env") return usageText("fromVariable", { option: names[0], variable: env });
  if (given?.source === "config") return usageText("fromKey", { option: names[0], key: config });
  return env && !given ? usageText("orVariable", { option: names[0], variable: env }) : names[0];
}

/** An option that has a choice for `--json` conflicts only by its other choices. */
function nameInRule(party: Party): string {
  const choice = "names" in party.target && party.target.jsonValue && party.given?.words.at(-1);
  return choice ? `${nameOf(party)} ${showControls(choice)}` : nameOf(party);
}

/** The reason for a refusal, without the parts that quote the value. */
export function discreetReason(text: string, cause: unknown, value: Parameter | undefined): string {
  if (value?.kind === "custom")
    return withoutValue(messageOf(cause), text) ?? usageText("notOfType", { type: value.type });
  return Object(cause).discreet ?? messageOf(cause);
}

/** The error for a required option that no source has given. */
export function explainLack(lacking: Option, usage: string): UsageError {
  const { names, env, config } = lacking;
  const option = names[0] + valueNotation(lacking);
  const message = config
    ? usageText("missingOptionOrKey", { option, key: config })
    : env
      ? usageText("missingOptionOrVariable", { option, variable: env })
      : usageText("missingOption", { option });
  return new UsageError(message, { code: "missing_option", usage });
}

/** Words the error for a bad value, or for options that do not go together. */
export function explainRefusal(objection: Objection, route: Route, program: string): CliError {
  const usage = usageLine(program, route);
  if (objection.code === "lacking") return explainLack(objection.option, usage);
  if (objection.code === "none_given") {
    const { kind, members } = objection.requirement;
    const names = members.map((target) => nameOf({ target, given: undefined })).join(", ");
    return new UsageError(usageText(kind === "exactlyOne" ? "missingOneOf" : "missingAnyOf", { names }), {
      code: "missing_option",
      usage,
    });
  }
  const { code } = objection;
  if (objection.code !== "invalid_value") {
    const [name, other] = objection.parties.map(nameInRule);
    const message =
      code === "missing_option"
        ? usageText("requires", { option: name, other })
        : usageText("conflicts", { option: name, other });
    return new UsageError(message, { code, usage });
  }
  const { target, text, given, cause } = objection;
  const isOption = "names" in target;
  const written = isOption ? target.names[0] : `<${target.name}>`;
  const name = !given ? usageText("itsDefault", { name: written }) : isOption ? nameOf({ target, given }) : written;
  const value = isOption ? target.value : target;
  const isHidden = (given !== undefined && given.source !== "argv") || isSecret(target);
  const slip = isSecret(target) ? undefined : didYouMean(text, value && value.kind !== "bool" ? choicesOf(value) : []);
  const hint = (isHidden ? undefined : pastedDash(text)) ?? slip;
  const reason = showControls(
    isHidden || maskValue(text) !== text ? discreetReason(text, cause, value) : messageOf(cause),
  );
  const message = isHidden
    ? usageText("invalidHiddenValue", { name, reason })
    : usageText("invalidValue", { value: quote(text), name, reason });
  if (given?.source === "config") return new CliError(message, { code: "invalid_config", exitCode: BAD_CONFIG });
  return new UsageError(message, { code, usage, hint });
}
