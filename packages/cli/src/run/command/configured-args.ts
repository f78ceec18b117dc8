import { CliError, UsageError } from "../../errors.js";
import { explainRefusal } from "../../explain/usage/explain-refusal.js";
import { usageLine, valueNotation } from "../../explain/usage/notation.js";
import { usageText } from "../../messages/usage.js";
import { type Args, bindArgs } from "../../routing/matching/bind-args.js";
import { addConfigured, type GivenOptions, givenOptions, isLacking } from "../../routing/matching/given-options.js";
import { Refusal } from "../../routing/matching/refusal.js";
import { isFile, type Option } from "../../routing/pattern/pattern.js";
import type { ConfigLink, Typed } from "../../routing/routes/config-link.js";
import { BAD_CONFIG } from "../process/exit-code.js";
import type { Command } from "./command.js";
import { CommandContext } from "./command-context.js";

/** Converts some given options ahead of the others. An input or an output stays a word, so that it is opened once. */
async function bindEarly({ route, options, run }: Command, early: readonly Option[]): Promise<Args> {
  const given: GivenOptions = new Map();
  for (const [option, words] of options) {
    if (!early.includes(option)) continue;
    const value = option.value && isFile(option.value) ? { ...option.value, kind: "string" as const } : option.value;
    given.set({ ...option, value, conflicts: [], requires: [] }, words);
  }
  const only = { ...route, segments: [], rest: undefined, allOptions: [...given.keys()] };
  return bindArgs({ route: only, texts: new Map(), options: given }, run.app.table.types, run);
}

/** Hands the config what was typed, and adds what it has for the other options. */
async function fill(command: Command, link: ConfigLink): Promise<void> {
  const { route, options } = command;
  const linked = route.allOptions.filter(({ config }) => config !== undefined);
  const values = await bindEarly(command, [...linked, ...route.allOptions.filter(({ key }) => key === "configFile")]);
  const typed = linked.flatMap((option): Typed[] => {
    const { words = [], source } = options.get(option) ?? {};
    return words.length > 0
      ? [{ option, words, value: values[option.key], source: source === "env" ? source : "argv" }]
      : [];
  });
  const wanted = linked.filter((option) => !options.has(option));
  addConfigured(route, options, await link.exchange(new CommandContext(command), values.configFile, typed, wanted));
}

/** Asks for a required option that the config has not given, where the app asks. */
async function askOrFail(command: Command, option: Option): Promise<void> {
  const { run, route, texts, options, terminal } = command;
  const asking = run.app.asksForMissing && command.reading ? await import("./ask-missing.js") : undefined;
  if (!option.value || !asking?.mayAsk(run, terminal, command.jsonTerminal !== undefined)) {
    const message = usageText("missingOptionOrKey", {
      option: option.names[0] + valueNotation(option),
      key: option.config,
    });
    throw new UsageError(message, { code: "missing_option", usage: usageLine(run.program, route) });
  }
  texts.set(option, await asking.askFor(run, terminal, option, option.value));
  options.clear();
  for (const [known, given] of givenOptions(route, texts, run.env)) options.set(known, given);
}

/** The arguments of a route whose options have config keys. They are put into `command.args`, by which the plugin knows the command. */
export async function configuredArgs(command: Command, link: ConfigLink): Promise<Args> {
  const { route, options, run } = command;
  try {
    await fill(command, link);
    const lacking = route.allOptions.find((option) => option.config && isLacking(option, options.get(option)));
    if (lacking) return await askOrFail(command, lacking).then(() => configuredArgs(command, link));
    const args = await bindArgs(command, run.app.table.types, command.files ?? run);
    return Object.defineProperties(command.args, Object.getOwnPropertyDescriptors(args));
  } catch (error) {
    const objection = error instanceof Refusal ? error.objection : undefined;
    if (objection?.code !== "invalid_value" || objection.given?.source !== "config") throw error;
    throw new CliError(explainRefusal(objection, route, run.program).message, {
      code: "invalid_config",
      exitCode: BAD_CONFIG,
    });
  }
}
