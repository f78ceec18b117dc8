import { ask } from "@njia/terminal";
import { UsageError } from "../../../errors.js";
import { usageText } from "../../../messages/usage.js";
import { banOnQuestions, deviceOf, hostOf } from "../../../plugin-host.js";
import type { Context } from "../../../routing/routes/context.js";
import { isSecretKey } from "../secret-keys.js";
import type { Origins } from "../sources.js";
import { findKey, unknownKey } from "./find-key.js";
import { subjectOf } from "./subject.js";

/** A script that may be asked nothing has its next command there, and no value. */
async function pipedLine(context: Context<object>): Promise<string | null | undefined> {
  const { terminal } = context;
  return hostOf(context).isInRepl && banOnQuestions(deviceOf(terminal)) ? undefined : terminal.readLine();
}

/** The value for a key that the line gives none: asked for, or read from a pipe. An unknown key is refused first. */
export async function askValue(context: Context<object>, origins: Origins, text: string): Promise<string> {
  const { terminal } = context;
  // In a record it would pass for a key, and what follows the sign may be a secret.
  if (text.includes("=")) throw unknownKey(text, "", []);
  const { key, sources } = subjectOf(text, origins, true);
  const place = key.kind === "setting" ? await findKey(text, key.section, key.words, sources.layers) : undefined;
  if (place?.refusal) throw place.refusal;
  const secret = key.kind === "setting" && isSecretKey(key.section, key.words);
  const value = deviceOf(terminal).input.isTty
    ? await ask(terminal, `${text}:`, { secret, validate: (answer) => answer !== "" || usageText("giveValue") })
    : await pipedLine(context);
  // An empty line is more often a variable that was not set than a value.
  if (!value) throw new UsageError(usageText("missingArgument", { name: "<value>" }), { code: "missing_argument" });
  return value;
}
